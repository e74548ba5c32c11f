// Who may open a collection: its keys, which are stored only as hashes, and its shares.
import { createHash, randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { Refusal } from '@/lib/collection/refusal';
import { DEFAULT_BINDER, type Collection, type Share } from '@/types/collection';
import { binderSlug } from './holdings';
import type { CollectionTables, Transaction } from './tables';

/** A key is 160 random bits, so a fast hash is enough. */
const hashOf = (key: string): string => createHash('sha256').update(key).digest('base64url');

function collectionOf(row: CollectionTables['collections']): Collection {
  const { id, revision, size, created } = row;
  return { id, revision, size, created, lastBinder: row.last_binder };
}

export const deletedCollection = (): Refusal =>
  new Refusal('This collection has been deleted.', 401);

/** The time rises even if the clock goes back. Throws if another device has deleted the collection. */
async function noteAccessChange({ db }: Transaction, collection: string): Promise<void> {
  const now = Date.now();
  const later = sql<number>`case when access_changed < ${now} then ${now} else access_changed + 1 end`;
  const { numUpdatedRows } = await db
    .updateTable('collections')
    .set({ access_changed: later })
    .where('id', '=', collection)
    .executeTakeFirstOrThrow();
  if (Number(numUpdatedRows) === 0) throw deletedCollection();
}

export async function addKey(transaction: Transaction, collection: string): Promise<string> {
  await noteAccessChange(transaction, collection);
  const key = randomBytes(20).toString('hex');
  await transaction.db
    .insertInto('collection_keys')
    .values({ hash: hashOf(key), collection })
    .execute();
  return key;
}

export async function dropOtherKeys(
  transaction: Transaction,
  collection: string,
  kept: string,
): Promise<void> {
  // Two devices that shut each other out at once would otherwise leave no key at all.
  if ((await collectionOfKey(transaction, kept))?.id !== collection)
    throw new Refusal('Another device has shut this one out.', 401);
  await noteAccessChange(transaction, collection);
  const own = transaction.db.deleteFrom('collection_keys').where('collection', '=', collection);
  await own.where('hash', '!=', hashOf(kept)).execute();
}

/** Returns its key. */
export async function createCollection(transaction: Transaction, id: string): Promise<string> {
  const row = {
    id,
    revision: 0,
    size: 0,
    last_binder: DEFAULT_BINDER,
    created: Date.now(),
    access_changed: 0,
  };
  await transaction.db.insertInto('collections').values(row).execute();
  return addKey(transaction, id);
}

export async function deleteCollection({ db }: Transaction, id: string): Promise<void> {
  const tables = [
    'collection_keys',
    'collection_shares',
    'collection_holdings',
    'collection_changes',
  ] as const;
  for (const table of tables) await db.deleteFrom(table).where('collection', '=', id).execute();
  await db.deleteFrom('collections').where('id', '=', id).execute();
}

/** The one with this id, or all. */
export async function loadCollections({ db }: Transaction, id?: string): Promise<Collection[]> {
  const all = db.selectFrom('collections').selectAll().orderBy('created');
  return (await (id === undefined ? all : all.where('id', '=', id)).execute()).map(collectionOf);
}

export async function collectionOfKey(
  { db }: Transaction,
  key: string,
): Promise<Collection | null> {
  const row = await db
    .selectFrom('collection_keys')
    .innerJoin('collections', 'collections.id', 'collection')
    .selectAll('collections')
    .where('hash', '=', hashOf(key))
    .executeTakeFirst();
  return row ? collectionOf(row) : null;
}

export async function findShare(
  transaction: Transaction,
  id: string,
): Promise<{ share: Share; collection: Collection } | null> {
  // The id comes from a URL, and PostgreSQL fails on a NUL.
  if (!/^\w+$/.test(id)) return null;
  const row = await transaction.db
    .selectFrom('collection_shares')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst();
  const [collection] = row ? await loadCollections(transaction, row.collection) : [];
  return row && collection ? { share: { id, binder: row.binder }, collection } : null;
}

/** That of everything comes first. Sorted here, because the databases' orders differ. */
export async function loadShares({ db }: Transaction, collection: string): Promise<Share[]> {
  const own = db.selectFrom('collection_shares').where('collection', '=', collection);
  const shares = await own.select(['id', 'binder']).execute();
  return shares.sort((a, b) => (a.binder ?? '').localeCompare(b.binder ?? '', 'en'));
}

/** A binder has one share, so asking again gives the same link. */
export async function addShare(
  transaction: Transaction,
  collection: string,
  binder: string | null,
): Promise<Share> {
  const slugOf = (name: string | null): string | null => name && binderSlug(name);
  const held = (await loadShares(transaction, collection)).find(
    (each) => slugOf(each.binder) === slugOf(binder),
  );
  if (held) return held;
  await noteAccessChange(transaction, collection);
  const id = randomBytes(16).toString('hex');
  await transaction.db.insertInto('collection_shares').values({ id, collection, binder }).execute();
  return { id, binder };
}

/** Answers with whether the collection had it. */
export async function endShare(
  transaction: Transaction,
  collection: string,
  id: string,
): Promise<boolean> {
  if ((await findShare(transaction, id))?.collection.id !== collection) return false;
  await noteAccessChange(transaction, collection);
  await transaction.db.deleteFrom('collection_shares').where('id', '=', id).execute();
  return true;
}
