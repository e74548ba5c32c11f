import { statSync } from 'node:fs';
import { join } from 'node:path';
import { openCatalogue } from '@/lib/catalogue';
import { allCards } from '@/lib/catalogue/batches';
import { writeSnapshot } from '@/lib/sources/snapshot';
import type { Card } from '@/types/card';
import { describeSpread, megabytes, ms, race, ratio, say, spreadOf } from './figures';
import { searchOn } from './search';
import { runImport, type Bench } from './setup';

const TIMES = 10;
const NAME_KINDS = ['whole name', 'typo'];

/** Every set printed again under another name, so that each search has ten times the matches. */
async function* reprinted({ catalogue }: Bench): AsyncGenerator<Card> {
  yield* allCards(catalogue);
  for (let copy = 2; copy <= TIMES; copy++) {
    for await (const card of allCards(catalogue)) {
      yield {
        ...card,
        id: `${card.id}-${copy}`,
        ids: {},
        set: { ...card.set, name: `${card.set.name} ${copy}` },
      };
    }
  }
}

export async function benchScale(bench: Bench): Promise<void> {
  const { imported, jobs, warmUp } = bench;
  const folder = bench.folder();
  const file = join(folder, 'large.ndjson.gz');
  say('Cards', String(await writeSnapshot(file, reprinted(bench))));
  const large = await runImport([file], { DATA_DIR: folder });
  say('Import', `${ms(large.ms)}: ${ratio(large.ms, imported.ms)}`);
  say('Its memory', `${megabytes(large.peakBytes)}: ${ratio(large.peakBytes, imported.peakBytes)}`);
  say('The catalogue on disk', megabytes(statSync(join(folder, 'catalogue.sqlite')).size));

  const catalogue = await openCatalogue(join(folder, 'catalogue.sqlite'));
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
