import { statSync } from 'node:fs';
import { join } from 'node:path';
import { openCatalogue } from '@/lib/catalogue';
import { allCards } from '@/lib/catalogue/batches';
import { writeSnapshot } from '@/lib/sources/snapshot';
import type { Card } from '@/types/card';
import { describeSpread, megabytes, ms, race, ratio, say, spreadOf } from './figures';
import { searchOn } from './search';
import { runImport, type Bench, type Import } from './setup';
import { storeRates } from './stock';

const TIMES = 10;
const NAME_KINDS = ['whole name', 'typo'];

/** Moves each letter along the alphabet, which makes new words of the same lengths and frequencies. */
function rotate(text: string, by: number): string {
  return text.replace(/[a-z]/gi, (letter) => {
    const first = letter < 'a' ? 65 : 97;
    return String.fromCharCode(first + ((letter.charCodeAt(0) - first + by) % 26));
  });
}

/** Of every three copies, one is a reprint, one has new names, and one is of new games too. */
async function* multiplied({ catalogue }: Bench, times: number): AsyncGenerator<Card> {
  yield* allCards(catalogue);
  for (let copy = 2; copy <= times; copy++) {
    for await (const card of allCards(catalogue)) {
      yield {
        ...card,
        id: `${card.id}-${copy}`,
        ids: {},
        name: copy % 3 === 0 ? card.name : rotate(card.name, copy),
        ...(copy % 3 === 2 && { game: `${card.game}-${copy}`, gameName: undefined }),
        set: { ...card.set, name: `${card.set.name} ${copy}` },
      };
    }
  }
}

async function importTimes(bench: Bench, times: number): Promise<Import & { folder: string }> {
  const folder = bench.folder();
  const file = join(folder, 'cards.ndjson.gz');
  const cards = await writeSnapshot(file, multiplied(bench, times), { hasEuroPrices: true });
  say('Cards', String(cards));
  return { ...(await runImport([file], { DATA_DIR: folder })), folder };
}

export async function benchScale(bench: Bench): Promise<void> {
  const { jobs, warmUp } = bench;
  const imported = await importTimes(bench, 1);
  const { folder, ...large } = await importTimes(bench, TIMES);
  say('Import', `${ms(large.ms)}: ${ratio(large.ms, imported.ms)}`);
  say('Its memory', `${megabytes(large.peakBytes)}: ${ratio(large.peakBytes, imported.peakBytes)}`);
  say('The catalogue on disk', megabytes(statSync(join(folder, 'catalogue.sqlite')).size));

  const catalogue = await openCatalogue(join(folder, 'catalogue.sqlite'));
  await storeRates(catalogue);
  const contenders = [searchOn(bench.catalogue), searchOn(catalogue)];
  await race(warmUp, contenders);
  const [before = [], after = []] = await race(jobs, contenders);
  await catalogue.close();
  const parts = {
    'Name search': (_: number, at: number) => NAME_KINDS.includes(jobs[at]?.kind ?? ''),
    'Any search': () => true,
  };
  for (const [label, belongs] of Object.entries(parts)) {
    const [small, big] = [spreadOf(before.filter(belongs)), spreadOf(after.filter(belongs))];
    say(label, `${describeSpread(big)}: ${ratio(big.p95, small.p95)} at p95`);
  }
}
