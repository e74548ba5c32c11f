// Searches by facts, and Scryfall's sync, at full size. A smaller sample of Scryfall's cards is repeated.
import { bulkFileOf, startScryfall } from '@/__tests__/support/scryfall-stand-in';
import { MAGIC } from '@/lib/games/magic';
import { baseName } from '@/lib/query/fold';
import { EMPTY_SEARCH } from '@/lib/url/keys';
import { describeSpread, megabytes, ms, race, ratio, say, spreadOf } from './figures';
import { searchOn } from './search';
import { runCommand, runImport, type Bench } from './setup';
import { dealerOf, scryfallSample } from './stock';
import { FACT_SEARCHES, seeded, type Job } from './workload';

const BULK_CARDS = 120_000;
const SEARCHES = 100;

export async function benchScryfall({ cards, files, folder, scryfall }: Bench): Promise<void> {
  const magic = cards.filter(({ game }) => game === MAGIC.id);
  const pool = magic.length > 0 ? magic : cards;
  const deal = dealerOf(scryfallSample(scryfall));
  const lines = Array.from({ length: BULK_CARDS }, (_, at) => {
    const card = pool[at % pool.length];
    const product = at < pool.length ? Number(card?.ids.tcgplayer) || null : null;
    return {
      ...(card && { ...deal(card), name: baseName(card.name) }),
      id: `id-${at}`,
      tcgplayer_id: product,
    };
  });
  const standIn = await startScryfall(bulkFileOf(lines));
  const DATA_DIR = folder();
  await runImport(files, { DATA_DIR });
  const synced = await runCommand(['sync', 'scryfall'], {
    DATA_DIR,
    SCRYFALL_BASE_URL: standIn.url,
  });
  await standIn.close();
  say('A bulk file of 120,000 cards', `${ms(synced.ms)}, in ${megabytes(synced.peakBytes)}`);
}

export async function benchFacts({ cards, catalogue, seed, warmUp }: Bench): Promise<void> {
  const random = seeded(seed);
  const job = (kind: string, q: string): Job => ({
    kind,
    isCommon: false,
    search: { ...EMPTY_SEARCH, q },
  });
  const faces = cards
    .flatMap(({ facts }) => facts?.faces.slice(0, 1) ?? [])
    .filter(({ type }) => type);
  const round = (): Job[] => [
    job('name', random.pick(cards).name),
    ...Object.entries(FACT_SEARCHES).map(([kind, make]) =>
      job(kind, make(random.pick(faces), random)),
    ),
  ];
  await race([...warmUp, ...Array.from({ length: 10 }).flatMap(round)], [searchOn(catalogue)]);
  const jobs = Array.from({ length: SEARCHES }).flatMap(round);
  const [times = []] = await race(jobs, [searchOn(catalogue)]);
  const spreadFor = (kind: string): ReturnType<typeof spreadOf> =>
    spreadOf(times.filter((_, at) => jobs[at]?.kind === kind));
  say('A name', describeSpread(spreadFor('name')));
  for (const kind of Object.keys(FACT_SEARCHES)) {
    const beside = ratio(spreadFor(kind).p95, spreadFor('name').p95);
    say(`By ${kind}`, `${describeSpread(spreadFor(kind))}: ${beside} a name at p95`);
  }
}
