// Bundles what Next does not: the command, the benchmark and the worker threads.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** @param {string} name */
const fileOf = (name) => fileURLToPath(import.meta.resolve(name));

const WORKERS = {
  'check-worker': 'lib/site/check-worker.ts',
  'site-worker': 'lib/site/worker.ts',
  'sync-worker': 'lib/site/sync-worker.ts',
  'snapshot-worker': 'lib/sources/snapshot/worker.ts',
};

await build({
  entryPoints: { cardsift: 'scripts/cardsift.ts', bench: 'scripts/bench/index.ts', ...WORKERS },
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  alias: {
    // It guards against browser bundles, and would throw in plain Node too.
    'server-only': './node_modules/server-only/empty.js',
    // Bundled, because loading their many files takes a fifth of a short command's time.
    kysely: fileOf('kysely'),
    zod: fileOf('zod'),
    'read-excel-file/universal': fileOf('read-excel-file/universal'),
  },
});
