import { existsSync, readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** Next's handler for the production build that lies beside `dist/`. */
export async function loadBuild(hostname: string, port: number): Promise<Handler> {
  const dir = join(import.meta.dirname, '..');
  const manifest = join(dir, '.next/required-server-files.json');
  if (!existsSync(manifest))
    throw new Error('The site is not built. `npm start` builds and serves it.');

  // As Next's own standalone server does: with the build's copy of the configuration at hand, Next
  // does not compile next.config.ts, for which it would download TypeScript into an installed package.
  const { config }: { config: object } = JSON.parse(readFileSync(manifest, 'utf8'));
  Object.assign(process.env, {
    NODE_ENV: 'production',
    // Compressing is left to compress.ts.
    __NEXT_PRIVATE_STANDALONE_CONFIG: JSON.stringify({ ...config, compress: false }),
  });

  const { default: next } = await import('next');
  const app = next({ dir, hostname, port });
  await app.prepare();
  return app.getRequestHandler();
}
