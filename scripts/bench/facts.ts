// Searches by facts, and Scryfall's sync, at full size. A smaller sample of Scryfall's cards is repeated.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { bulkFileOf, scryfallCards, startScryfall } from '@/__tests__/support/scryfall-stand-in';
import { openCatalogue } from '@/lib/catalogue';
import { importInBatches } from '@/lib/catalogue/batches';
import { MAGIC } from '@/lib/games/magic';
import { baseName, wordsOf } from '@/lib/query/fold';
import { linksOf } from '@/lib/sources/scryfall/facts';
import { wireCard } from '@/lib/sources/scryfall/wire';
import { EMPTY_SEARCH } from '@/lib/url/keys';
import type { Card } from '@/types/card';
import type { CardFace } from '@/types/facts';
import { describeSpread, megabytes, ms, race, ratio, say, spreadOf } from './figures';
import { copyOfData } from './live';
import { searchOn } from './search';
import { runCommand, type Bench } from './setup';
import { seeded, type Job, type Random } from './workload';

const BULK_CARDS = 120_000;
const SEARCHES = 60;

function sampleOf(file: string | undefined): object[] {
  if (!file) return scryfallCards();
  return gunzipSync(readFileSync(file))
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** Gives each name one of the sample's cards, in turn. */
function dealerOf<T>(sample: readonly T[]): (card: Card) => T | undefined {
  const turns = new Map<string, number>();
  return ({ name }) => {
    if (!turns.has(baseName(name))) turns.set(baseName(name), turns.size);
    return sample[(turns.get(baseName(name)) ?? 0) % sample.length];
  };
}

/** Each asks for something of a card that was drawn at random, so common values come up most. */
const KINDS: Record<string, (face: CardFace, random: Random) => string> = {
  type: ({ type }, random) => `t:${random.pick(wordsOf(type))}`,
  colour: ({ colors = [] }, random) => `c:${random.pick(colors.length > 0 ? colors : ['c'])}`,
  stat: ({ stats }, random) =>
    stats?.power
      ? `pow${random.pick(['=', '>='])}${parseInt(stats.power) || 0}`
      : `mv=${stats?.cost}`,
  'rules text': ({ text = 'draw a card' }, random) => {
    const words = text.match(/[a-z]+ [a-z]+/g) ?? ['draw'];
    return `o:"${random.pick(words)}"`;
  },
  'all four': (face, random) =>
    ['type', 'colour', 'stat', 'rules text'].map((kind) => KINDS[kind]?.(face, random)).join(' '),
};

export async function benchFacts(bench: Bench): Promise<void> {
  const sample = sampleOf(bench.scryfall);
  const [magic, others] = [true, false].map((is) =>
    bench.cards.filter(({ game }) => (game === MAGIC.id) === is),
  );
  const pool = magic?.length ? magic : bench.cards;
  const deal = dealerOf(sample);
  const lines = Array.from({ length: BULK_CARDS }, (_, at) => {
    const card = pool[at % pool.length] as Card;
    const product = at < pool.length ? Number(card.ids.tcgplayer) || null : null;
    return { ...deal(card), id: `id-${at}`, name: baseName(card.name), tcgplayer_id: product };
  });
  const standIn = await startScryfall(bulkFileOf(lines));
  const DATA_DIR = copyOfData(bench);
  const synced = await runCommand(['sync', 'scryfall'], {
    DATA_DIR,
    SCRYFALL_BASE_URL: standIn.url,
  });
  await standIn.close();
  say('A bulk file of 120,000 cards', `${ms(synced.ms)}, in ${megabytes(synced.peakBytes)}`);

  const facts = sample.flatMap((each) => linksOf(wireCard.parse(each))[0]?.facts ?? []);
  const dealFacts = dealerOf(facts);
  const catalogue = await openCatalogue(join(DATA_DIR, 'catalogue.sqlite'));
  await importInBatches(
    catalogue,
    (others ?? []).map((card) => ({ ...card, facts: dealFacts(card) })),
  );

  const random = seeded(bench.seed);
  const faces = facts.flatMap((each) => each.faces.slice(0, 1)).filter(({ type }) => type);
  const timeOn = async (jobs: Job[]): Promise<ReturnType<typeof spreadOf>> => {
    await race(jobs.slice(0, 10), [searchOn(catalogue)]);
    return spreadOf((await race(jobs, [searchOn(catalogue)])).flat());
  };
  const name = await timeOn(bench.jobs.filter(({ kind }) => kind === 'whole name'));
  say('A name', describeSpread(name));
  say('The whole workload', describeSpread(await timeOn(bench.jobs)));
  for (const [kind, make] of Object.entries(KINDS)) {
    const job = (): Job => ({
      kind,
      isCommon: false,
      search: { ...EMPTY_SEARCH, q: make(random.pick(faces), random) },
    });
    const spread = await timeOn(Array.from({ length: SEARCHES }, job));
    say(`By ${kind}`, `${describeSpread(spread)}: ${ratio(spread.p95, name.p95)} a name at p95`);
  }
  await catalogue.close();
}
