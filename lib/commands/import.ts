import { basename } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { importInBatches } from '@/lib/catalogue/batches';
import { countOf, formatCount } from '@/lib/format/counts';
import { describeProblem, readAhead } from '@/lib/sources/snapshot';
import { withProgress, type Progress, withSite } from './with-site';
import type { IncomingCard } from '@/types/card';

const MOST_PROBLEMS_SHOWN = 20;

interface Problems {
  count: number;
  shown: string[];
}

async function* cardsIn(
  files: string[],
  progress: Progress,
  problems: Problems,
): AsyncGenerator<IncomingCard> {
  for await (const batch of readAhead(files)) {
    const { done, total, file } = batch.progress;
    progress.show(done, total, basename(file));
    problems.count += batch.problems.length;
    const room = MOST_PROBLEMS_SHOWN - problems.shown.length;
    problems.shown.push(...batch.problems.slice(0, room).map(describeProblem));
    yield* batch.cards;
  }
}

/** Imports every good line, and fails afterwards if any was bad. */
export function importSnapshots(files: string[]): Promise<void> {
  // Collects garbage sooner. It takes a large import from 415 to 330 MB, and is no slower.
  setFlagsFromString('--heap-growing-percent=100');
  return withSite(async ({ catalogue }) => {
    const problems: Problems = { count: 0, shown: [] };
    const { read, added, changed } = await withProgress((progress) =>
      importInBatches(catalogue, cardsIn(files, progress, problems)),
    );
    if (added + changed > 0) await catalogue.tidy();
    console.log(
      `Read ${countOf(read, 'card')}: ${formatCount(added)} new, ${formatCount(changed)} changed.`,
    );
    if (problems.count === 0) return;

    for (const problem of problems.shown) console.error(problem);
    const unshown = problems.count - problems.shown.length;
    if (unshown > 0) console.error(`… and ${formatCount(unshown)} more.`);
    const next =
      read > 0
        ? 'Every good card was stored; mend the rest and import again'
        : 'Nothing was stored';
    throw new Error(`${countOf(problems.count, 'problem')}. ${next}.`);
  });
}
