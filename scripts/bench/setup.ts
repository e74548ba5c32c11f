import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { openCatalogue, type Catalogue } from '@/lib/catalogue';
import { allCards } from '@/lib/catalogue/batches';
import { today } from '@/lib/format/days';
import { forEachService } from '@/lib/sources/addresses';
import { demoCards } from '@/lib/sources/demo';
import { writeSnapshot } from '@/lib/sources/snapshot';
import type { Card } from '@/types/card';
import { timeOf } from './figures';
import { stock } from './stock';
import { makeWorkload, type Job } from './workload';

export const ROOT = join(import.meta.dirname, '..');
export const COMMAND = join(ROOT, 'dist/cardsift.js');

/** Set, though empty, so that nothing in the shell or in `.env.local` leads beyond loopback. */
export const ISOLATED = {
  JUSTTCG_API_KEY: '',
  DATABASE_URL: '',
  DATABASE_READ_URL: '',
  SITE_URL: '',
  AUTO_SYNC: '',
  GAMES: '',
  ...forEachService(() => 'http://127.0.0.1:9'),
  no_proxy: '*',
  CARDMARKET: '',
  TCGTRACKING: '',
  HOST: '127.0.0.1',
  CARD_IMAGES: 'off',
  LOG_LEVEL: 'error',
};

export interface Import {
  ms: number;
  peakBytes: number;
}

export interface Bench {
  files: string[];
  /** Folders of collectors' exports, and a data folder whose catalogue to match them against. */
  lists?: string[];
  listsOn?: string;
  /** A bulk file of Scryfall's, or a part of one. */
  scryfall?: string;
  seed: number;
  /** A folder whose catalogue holds the files, with facts, rates and a second market. */
  dataDir: string;
  catalogue: Catalogue;
  /** Each variant with its latest price only. */
  cards: Card[];
  jobs: Job[];
  /** Other searches of the same kinds, to warm up on. */
  warmUp: Job[];
  folder(): string;
}

const REPORT_PEAK = `data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))`;

export function runImport(files: string[], env: Record<string, string>): Promise<Import> {
  return runCommand(['import', ...files], env);
}

export async function runCommand(words: string[], env: Record<string, string>): Promise<Import> {
  const child = spawn(process.execPath, ['--import', REPORT_PEAK, COMMAND, ...words], {
    env: { ...process.env, ...ISOLATED, ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (text: Buffer) => (output.stdout += text));
  child.stderr.on('data', (text: Buffer) => (output.stderr += text));
  const ms = await timeOf(() => once(child, 'close'));
  if (child.exitCode !== 0) throw new Error(`“${words[0]}” failed:\n${output.stderr}`);
  return { ms, peakBytes: Number(output.stdout.trim().split('\n').at(-1)) * 1024 };
}

export async function setUp(
  given: string[],
  seed: number,
  size: number,
  scryfall?: string,
): Promise<Bench> {
  const scratch = mkdtempSync(join(tmpdir(), 'cardsift-bench-'));
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
  const folder = (): string => mkdtempSync(join(scratch, 'part-'));

  const demo = join(scratch, 'demo.ndjson.gz');
  if (given.length === 0) await writeSnapshot(demo, Readable.from(demoCards(today())));
  const files = given.length > 0 ? given : [demo];

  const dataDir = folder();
  await runImport(files, { DATA_DIR: dataDir });
  const catalogue = await openCatalogue(join(dataDir, 'catalogue.sqlite'));
  await stock(catalogue, scryfall);
  const cards: Card[] = [];
  for await (const card of allCards(catalogue)) {
    cards.push({
      ...card,
      cardmarket: undefined,
      variants: card.variants.map((each) => ({ ...each, prices: each.prices.slice(-1) })),
    });
  }
  const [jobs, warmUp] = [makeWorkload(cards, seed, size), makeWorkload(cards, seed + 1, 200)];
  return { files, scryfall, seed, dataDir, catalogue, cards, jobs, warmUp, folder };
}
