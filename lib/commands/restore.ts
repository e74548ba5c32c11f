import { existsSync, statSync } from 'node:fs';
import { readBackup } from '@/lib/backup/read';
import type { CollectionStore } from '@/lib/collection/store';
import { restoreCollection, type RestoreOutcome } from '@/lib/collection/store/copies';
import { countOf, formatCount } from '@/lib/format/counts';
import { messageOf } from '@/lib/format/errors';
import { withCollections } from './with-collections';

export interface RestoreOptions {
  only?: string;
  replace?: boolean;
}

/** Reads all of it first, so that nothing is taken from a file that is cut off or damaged. */
async function checkFile(file: string, only?: string): Promise<void> {
  if (existsSync(file) && !statSync(file).isFile())
    throw new Error(`${file} is a folder or a pipe. Name the backup’s own file.`);
  let hasWanted = only === undefined;
  for await (const { id } of readBackup(file)) hasWanted ||= id === only;
  if (!hasWanted) throw new Error(`${file} has no collection ${only}.`);
}

/** A transaction for each, so that the site's other owners wait for one collection at most. */
async function restoreEach(
  store: CollectionStore,
  file: string,
  { only, replace = false }: RestoreOptions,
): Promise<Record<RestoreOutcome, number>> {
  const counts = { restored: 0, same: 0, left: 0, replaced: 0 };
  for await (const copy of readBackup(file)) {
    if (only !== undefined && copy.id !== only) continue;
    const outcome = await store.database.write(copy.id, (transaction) =>
      restoreCollection(transaction, copy, replace),
    );
    counts[outcome]++;
    if (outcome !== 'left') continue;
    const [held] = await store.collections(copy.id);
    const sizes = `${countOf(held?.size ?? 0, 'holding')} here, ${formatCount(copy.holdings.length)} in the backup`;
    console.error(`${copy.id} differs: ${sizes}.`);
  }
  return counts;
}

export async function restore(file: string, options: RestoreOptions): Promise<void> {
  await checkFile(file, options.only).catch((error: unknown) => {
    throw new Error(`${messageOf(error)} Nothing was restored.`);
  });
  const { restored, replaced, same, left } = await withCollections((store) =>
    restoreEach(store, file, options),
  );
  const read = countOf(restored + replaced + same + left, 'collection');
  console.log(
    `Read ${read}: ${formatCount(restored)} restored, ${formatCount(replaced)} replaced, ${formatCount(same)} the same already.`,
  );
  if (left > 0)
    throw new Error(
      `Left ${countOf(left, 'collection')} untouched, since what is here may be newer. ` +
        'To take the backup’s instead, add --replace, and for a single one --only ID.',
    );
}
