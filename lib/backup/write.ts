import { randomUUID } from 'node:crypto';
import { open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createGzip } from 'node:zlib';
import { loadCollections } from '@/lib/collection/store/access';
import { holdingsInSteps, loadHead } from '@/lib/collection/store/copies';
import type { Database } from '@/lib/collection/store/database';
import type { Transaction } from '@/lib/collection/store/tables';
import type { Collection } from '@/types/collection';
import { FORMAT, VERSION, type BackupEntry } from './format';

/** Begins the name of a backup that is still being written. */
export const UNFINISHED = '.unfinished-backup-';

const lineOf = (value: object): string => `${JSON.stringify(value)}\n`;

async function* entriesOf(transaction: Transaction, id: string): AsyncGenerator<BackupEntry[]> {
  const head = await loadHead(transaction, id);
  if (!head) throw new Error(`The collection ${id} cannot be read.`);
  const { keyHashes, shares, ...collection } = head;
  yield [
    { type: 'collection', ...collection },
    ...keyHashes.map((hash): BackupEntry => ({ type: 'key', hash })),
    ...shares.map((share): BackupEntry => ({ type: 'share', ...share })),
  ];
  for await (const holdings of holdingsInSteps(transaction, id))
    yield holdings.map((holding) => ({ type: 'holding', holding }));
}

async function* textOf(
  transaction: Transaction,
  collections: readonly Collection[],
): AsyncGenerator<string> {
  yield lineOf({ format: FORMAT, version: VERSION, written: new Date().toISOString() });
  let entries = 0;
  for (const { id, size } of collections) {
    let holdings = 0;
    for await (const some of entriesOf(transaction, id)) {
      entries += some.length;
      holdings += some.filter(({ type }) => type === 'holding').length;
      yield some.map(lineOf).join('');
      // A server that makes its daily backup answers requests in between.
      await nextTurn();
    }
    // What a damaged database gives must not take the place of a good backup.
    if (holdings !== size)
      throw new Error(`The collection ${id} has ${size} holdings, but ${holdings} were read.`);
  }
  yield lineOf({ type: 'end', entries } satisfies BackupEntry);
}

/** Makes a renaming survive a power cut, where the system can. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(() => null);
  await folder?.sync().catch(() => null);
  await folder?.close();
}

/** The file takes its name only once it is whole and on the disk. */
async function replaceFile(
  file: string,
  text: AsyncIterable<string>,
  { isGzip, signal }: Options,
): Promise<void> {
  const unfinished = join(dirname(file), UNFINISHED + randomUUID());
  const output = await open(unfinished, 'wx', 0o600);
  try {
    const save = (data: AsyncIterable<string | Buffer>): Promise<void> =>
      writeFile(output, data, { signal });
    await (isGzip ? pipeline(text, createGzip(), save) : save(text));
    await output.sync();
    await output.close();
    await rename(unfinished, file);
  } catch (error) {
    await output.close();
    await rm(unfinished, { force: true });
    throw error;
  }
  await syncFolder(dirname(file));
}

interface Options {
  isGzip: boolean;
  signal?: AbortSignal;
}

/** Writes the collections as they stood at one moment, and returns them. With none, it writes nothing. */
export function writeBackup(
  database: Database,
  file: string,
  options: Options,
): Promise<Collection[]> {
  return database.read(async (transaction) => {
    const collections = await loadCollections(transaction);
    if (collections.length > 0) await replaceFile(file, textOf(transaction, collections), options);
    return collections;
  });
}
