// Runs the built `cardsift` command as an operator would, against loopback only.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { forEachService } from '@/lib/sources/addresses';
import { writeSnapshot } from '@/lib/sources/snapshot';
import type { Card } from '@/types/card';
import { scratchFolder } from './folders';
import { freePort } from './ports.mjs';

export { freePort };

export const ROOT = join(import.meta.dirname, '../..');
export const COMMAND = join(ROOT, 'dist/cardsift.js');

const NEXT = join(ROOT, 'node_modules/next/dist/bin/next');

export const SERVERS = ['next start', 'cardsift start', 'next dev'] as const;

export type Environment = Record<string, string>;

/** Set, though empty, so that a developer's own shell or `.env.local` cannot fill them. */
export const ISOLATED: Environment = {
  JUSTTCG_API_KEY: '',
  ...forEachService(() => 'http://127.0.0.1:9'),
  no_proxy: '*',
  SYNC_CONTACT: '',
  CARDMARKET: '',
  TCGTRACKING: '',
  DATABASE_URL: '',
  DATABASE_READ_URL: '',
  SITE_URL: '',
  HOST: '127.0.0.1',
  CARD_IMAGES: '',
  CSV_EXPORT: '',
  GAMES: '',
  AUTO_SYNC: '',
  TRUST_PROXY: '',
  LOG_LEVEL: 'info',
  NEXT_TELEMETRY_DISABLED: '1',
};

export function launch(args: string[], env: Environment, cwd = scratchFolder(), script = COMMAND) {
  const child = spawn(process.execPath, [script, ...args], {
    cwd,
    env: { ...process.env, ...ISOLATED, npm_lifecycle_event: '', ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const done = once(child, 'close').then(([code]) => ({ code, ...output }));
  return { child, output, done };
}

export const cardsift = (args: string[], env: Environment, cwd?: string) =>
  launch(args, env, cwd).done;

export async function snapshotOf(given: Iterable<Card>): Promise<string> {
  const cards = [...given];
  const file = join(scratchFolder(), 'cards.ndjson');
  await writeSnapshot(
    file,
    (async function* () {
      yield* cards;
    })(),
    { hasEuroPrices: cards.some(({ cardmarket }) => cardmarket) },
  );
  return file;
}

export type RunningSite = Awaited<ReturnType<typeof startSite>>;

/** Serves these cards, by default with plain `next start`. With none, and no key, that is the demo. */
export async function startSite({
  cards,
  env: given = {},
  server = 'next start',
  flags = [],
}: {
  cards?: Card[];
  env?: Environment;
  server?: (typeof SERVERS)[number];
  flags?: string[];
} = {}) {
  const env = { DATA_DIR: scratchFolder(), PORT: String(await freePort()), ...given };
  if (cards) {
    const { code, stderr } = await cardsift(['import', await snapshotOf(cards)], env);
    if (code !== 0) throw new Error(stderr);
  }
  const [program, command] = server.split(' ');
  const { child, output, done } =
    program === 'next'
      ? launch([command, '--hostname', '127.0.0.1'], { NODE_ENV: '', ...env }, ROOT, NEXT)
      : launch([command, ...flags], env);
  const ready = new Promise((resolve) =>
    child.stdout.on('data', () => /Ready in|Cardsift is at/.test(output.stdout) && resolve(null)),
  );
  const ended = await Promise.race([ready, done]);
  if (ended) throw new Error(`The site did not start: ${ended.stderr}`);
  return {
    url: `http://127.0.0.1:${env.PORT}`,
    env,
    output,
    pid: child.pid,
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return done;
    },
  };
}
