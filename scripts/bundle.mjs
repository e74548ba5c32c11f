// Bundles what Next does not: the command, the benchmark and the worker threads.
import { build } from 'esbuild';

const WORKERS = {
  'site-worker': 'lib/site/worker.ts',
  'sync-worker': 'lib/site/sync-worker.ts',
  'snapshot-worker': 'lib/sources/snapshot/worker.ts',
};

/** @returns {Promise<unknown>} */
export function bundle() {
  return build({
    entryPoints: { cardsift: 'scripts/cardsift.ts', bench: 'scripts/bench/index.ts', ...WORKERS },
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    // It guards against browser bundles, and would throw in plain Node too.
    alias: { 'server-only': './node_modules/server-only/empty.js' },
  });
}
