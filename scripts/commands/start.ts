import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { join } from 'node:path';
import { countOf } from '@/lib/format/counts';
import { codeOf } from '@/lib/format/errors';
import { currentSite, type Site } from '@/lib/search/site';
import { localUrl, settings } from '@/lib/settings';
import { loadBuild } from '@/scripts/server/build';
import { around } from '@/scripts/server/handler';
import { withSlowLane } from '@/scripts/server/slow-lane';
import { threadOn } from '@/scripts/threads/searches';
import { openSite } from './with-site';

const SEARCH_THREAD = join(import.meta.dirname, 'search-thread.js');
/** How long requests under way may take to finish after a signal to stop. */
const GRACE_MS = 5000;
/** A list travels in the URL, and again as the referrer. Node's own limit is 16 kB. */
const MOST_HEADER_BYTES = 64 * 1024;

async function listen(server: Server, host: string, port: number): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const code = codeOf(error);
    if (code === 'EADDRINUSE')
      throw new Error(`Port ${port} is taken. Choose another with --port or PORT.`);
    throw new Error(`Cannot listen on ${host}, port ${port} (${code}). Check HOST and PORT.`);
  }
  const address = server.address();
  const bound = typeof address === 'object' && address ? address.port : port;
  return localUrl(host, bound);
}

function stopOnSignal(server: Server): void {
  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.once(signal, () => {
      server.close(() => process.exit(0));
      setInterval(() => server.closeIdleConnections(), 100);
      setTimeout(() => server.closeAllConnections(), GRACE_MS);
    });
  }
}

async function describe({ catalogue, live, isDemo }: Site): Promise<string> {
  const cards = countOf((await catalogue.overview()).cards, 'card');
  if (isDemo)
    return `the demo: ${cards} with sample prices. For real ones, run \`npx cardsift sync tcgcsv\``;
  return live ? `${cards}, with live prices from JustTCG` : cards;
}

export async function start(options: { port?: number }): Promise<void> {
  if (options.port !== undefined) process.env.PORT = String(options.port);
  const { HOST: hostname, PORT: port } = settings();
  // Opened first, so that a catalogue that cannot be used stops the start, not the first visitor.
  await openSite((catalogue, file) => withSlowLane(catalogue, threadOn(SEARCH_THREAD, file)));
  const site = await currentSite();

  const handler = around(await loadBuild(hostname, port));
  const server = createServer({ maxHeaderSize: MOST_HEADER_BYTES }, handler);
  // Longer than a proxy keeps an idle connection, so that it never sends into one that we closed.
  server.keepAliveTimeout = 75_000;
  const url = await listen(server, hostname, port);
  stopOnSignal(server);
  console.log(`Cardsift is at ${url} and serves ${await describe(site)}.`);
}
