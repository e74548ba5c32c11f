// Fills dist/site, which `cardsift start` serves and the package holds: the build, and a compiled
// configuration. To read next.config.ts, Next would load TypeScript, and install it if it is missing.
// The compiled copy cannot lie beside next.config.ts, because `next dev` would then prefer it.
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const SITE = 'dist/site';

const manifests = readdirSync('.next').filter((name) => name.endsWith('.json'));
const built = ['BUILD_ID', 'server', 'static', ...manifests].map((name) => join('.next', name));

rmSync(SITE, { recursive: true, force: true });
for (const path of ['public', ...built]) {
  cpSync(path, join(SITE, path), {
    recursive: true,
    filter: (file) => !file.endsWith('.nft.json'),
  });
}
await build({ entryPoints: ['next.config.ts'], outfile: join(SITE, 'next.config.mjs') });
