import { existsSync, realpathSync, statSync } from 'node:fs';
import { isBackup } from '@/lib/backup/read';
import { writeBackup } from '@/lib/backup/write';
import { countOf } from '@/lib/format/counts';
import { codeOf } from '@/lib/format/errors';
import { collectionsLocation, isUncreated } from '@/lib/site/collections';
import { noCollections, withCollections } from './with-collections';

const FAULTS = new Map([
  ['ENOENT', 'there is no such folder'],
  ['ENOTDIR', 'there is no such folder'],
  ['EACCES', 'there is no permission to write there'],
  ['EROFS', 'the disk is read-only'],
  ['ABORT_ERR', 'the backup was stopped before its end'],
]);

/** Follows a link. Only a backup is replaced, so a slip of the hand cannot cost a database or a snapshot. */
async function targetOf(file: string): Promise<string> {
  if (!existsSync(file)) return file;
  const held = statSync(file);
  if (held.isFile() && (held.size === 0 || (await isBackup(file)))) return realpathSync(file);
  throw new Error(
    `Nothing was written: ${file} exists, and is no backup of collections. Name another file.`,
  );
}

/** Turns a signal to stop into a failure, after which the unfinished file is removed. */
function untilStopped(): AbortSignal {
  const stopping = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stopping.abort());
  return stopping.signal;
}

export async function backUp(file: string): Promise<void> {
  const nothing = new Error(`Nothing was written. ${noCollections()}`);
  if (isUncreated(collectionsLocation())) throw nothing;
  const target = await targetOf(file);
  const written = await withCollections(({ database }) =>
    writeBackup(database, target, { isGzip: /\.gz$/i.test(file), signal: untilStopped() }),
  ).catch((error: unknown) => {
    const fault = FAULTS.get(codeOf(error));
    throw fault ? new Error(`Cannot write ${file}: ${fault}.`) : error;
  });
  if (written.length === 0) throw nothing;
  const holdings = written.reduce((sum, { size }) => sum + size, 0);
  console.log(
    `Wrote ${countOf(written.length, 'collection')} with ${countOf(holdings, 'holding')} to ${file}.`,
  );
}
