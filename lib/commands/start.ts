import { once } from 'node:events';
import type { Server } from 'node:http';
import { countOf } from '@/lib/format/counts';
import { codeOf } from '@/lib/format/errors';
import { localUrl, settings } from '@/lib/settings';
import { createSiteServer } from '@/lib/site/server';
import { currentSite, type Site } from '@/lib/site/site';
import { openSite } from './with-site';

/** How long requests under way may take to finish after a signal to stop. */
const GRACE_MS = 5000;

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
  await openSite();
  const site = await currentSite();
  const server = await createSiteServer();
  const url = await listen(server, hostname, port);
  stopOnSignal(server);
  console.log(`Cardsift is at ${url} and serves ${await describe(site)}.`);
}
