import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { storeInBatches } from '@/lib/catalogue/batches';
import { countOf, formatCount } from '@/lib/format/counts';
import { describeProblem, readSnapshot } from '@/lib/sources/snapshot';
import { withProgress, type Progress } from '@/scripts/progress';
import type { Card } from '@/types/card';
import { withSite } from './with-site';

const MOST_PROBLEMS_SHOWN = 20;

interface Problems {
  count: number;
  shown: string[];
}

function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    // The reader will say what is wrong with it.
    return 0;
  }
}

async function* cardsIn(
  files: string[],
  progress: Progress,
  problems: Problems,
): AsyncGenerator<Card> {
  const total = files.reduce((sum, file) => sum + sizeOf(file), 0);
  let before = 0;
  for (const file of files) {
    const show = (bytes: number): void => progress.show(before + bytes, total, basename(file));
    for await (const item of readSnapshot(file, show)) {
      if ('card' in item) yield item.card;
      else if (problems.count++ < MOST_PROBLEMS_SHOWN)
        problems.shown.push(describeProblem(item.problem));
    }
    before += sizeOf(file);
  }
}

/** Imports every good line, and fails afterwards if any was bad. */
export function importSnapshots(files: string[]): Promise<void> {
  return withSite(async ({ catalogue }) => {
    const problems: Problems = { count: 0, shown: [] };
    const { read, added, changed } = await withProgress((progress) =>
      storeInBatches(catalogue, cardsIn(files, progress, problems), 'import'),
    );
    if (added + changed > 0) await catalogue.tidy();
    console.log(
      `Read ${countOf(read, 'card')}: ${formatCount(added)} new, ${formatCount(changed)} changed.`,
    );
    if (problems.count === 0) return;

    for (const problem of problems.shown) console.error(problem);
    const unshown = problems.count - problems.shown.length;
    if (unshown > 0) console.error(`… and ${formatCount(unshown)} more.`);
    throw new Error(
      `${countOf(problems.count, 'problem')}. Every good card was stored; mend the rest and import again.`,
    );
  });
}
