// `next start`, with the little that Next has no setting for. See https://nextjs.org/docs/app/guides/custom-server
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { join } from 'node:path';
import { settings } from '@/lib/settings';

/** A list travels in the URL, and again as the referrer. Node's own limit is 16 kB. */
const MOST_HEADER_BYTES = 64 * 1024;
/** Longer than a proxy keeps an idle connection, so that it never sends into one that we closed. */
const KEEP_ALIVE_MS = 75_000;

export async function createSiteServer(): Promise<Server> {
  const { HOST: hostname, PORT: port, TRUST_PROXY } = settings();
  // scripts/copy-site.mjs puts the build there, so that Next need not load TypeScript.
  const dir = join(process.env.CARDSIFT_HOME ?? process.cwd(), 'dist/site');
  if (!existsSync(join(dir, '.next/BUILD_ID'))) {
    throw new Error('The site is not built. `npm start` builds and serves it.');
  }
  Object.assign(process.env, { NODE_ENV: 'production' });
  const { default: next } = await import('next');
  const app = next({ dir, hostname, port });
  await app.prepare();
  const handle = app.getRequestHandler();

  const options = { maxHeaderSize: MOST_HEADER_BYTES, keepAliveTimeout: KEEP_ALIVE_MS };
  return createServer(options, (request, response) => {
    // Next tells an app the socket's address only in this header, and only if the visitor sent none.
    if (!TRUST_PROXY) delete request.headers['x-forwarded-for'];
    void handle(request, response);
  });
}
