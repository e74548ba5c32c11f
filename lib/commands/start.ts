import cluster from 'node:cluster';
import { once } from 'node:events';
import type { Server } from 'node:http';
import { setFlagsFromString } from 'node:v8';
import { countOf } from '@/lib/format/counts';
import { codeOf } from '@/lib/format/errors';
import { localUrl, settings, siteUrl } from '@/lib/settings';
import { startWorkers } from '@/lib/site/cluster';
import { createSiteServer } from '@/lib/site/server';
import { currentSite, type Site } from '@/lib/site/site';
import { describeLan, lanSettings } from './lan';
import { openSite } from './with-site';

/** How long requests under way may take to finish after a signal to stop. */
const GRACE_MS = 5000;

async function listen(server: Server, host: string, port: number): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const code = codeOf(error);
    if (code === 'EADDRINUSE')
      throw new Error(`Port ${port} is taken. Choose another with --port or PORT.`);
    throw new Error(`Cannot listen on ${host}, port ${port} (${code}). Check HOST and PORT.`);
  }
  const address = server.address();
  return typeof address === 'object' && address ? address.port : port;
}

function stopOnSignal(server: Server): void {
  for (const signal of ['SIGTERM', 'SIGINT']) {
    // Not `once`: on Ctrl-C a worker gets both the terminal's signal and its parent's.
    process.on(signal, () => {
      if (!server.listening) return;
      server.close(() => process.exit(0));
      setInterval(() => server.closeIdleConnections(), 100);
      setTimeout(() => server.closeAllConnections(), GRACE_MS);
    });
  }
}

async function describe({ catalogue, live, isDemo }: Site): Promise<string> {
  const { AUTO_SYNC } = settings();
  const cards = countOf((await catalogue.overview()).cards, 'card');
  if (isDemo && AUTO_SYNC) return 'the demo until the first real cards arrive';
  if (isDemo) return `the demo: ${cards} with sample prices. For real ones, start it with --sync`;
  return [cards, live && 'with live prices from JustTCG', AUTO_SYNC && 'kept up to date']
    .filter(Boolean)
    .join(', ');
}

async function serve(): Promise<number> {
  const server = await createSiteServer();
  const port = await listen(server, settings().HOST, settings().PORT);
  stopOnSignal(server);
  return port;
}

export async function start(options: {
  port?: number;
  sync?: boolean;
  lan?: boolean;
  workers: number;
}): Promise<void> {
  // On a large machine V8 lets a heap grow to four times what is in use before it collects garbage.
  setFlagsFromString('--heap-growing-percent=10');
  if (options.port !== undefined) process.env.PORT = String(options.port);
  if (options.sync) process.env.AUTO_SYNC = 'on';
  if (options.lan) Object.assign(process.env, lanSettings(process.env));
  // Opened first, so that a catalogue that cannot be used stops the start, not the first visitor.
  await openSite();
  const serves = await describe(await currentSite());
  const port =
    options.workers > 1 && cluster.isPrimary ? await startWorkers(options.workers) : await serve();
  if (cluster.isPrimary)
    console.log(`Cardsift is at ${localUrl(settings().HOST, port)} and serves ${serves}.`);
  if (cluster.isPrimary && options.lan) console.log(describeLan(siteUrl(), process.stdout.isTTY));
}
