// Who may open a collection: its keys, which are stored only as hashes, and its shares.
import { createHash, randomBytes } from 'node:crypto';
import { DEFAULT_BINDER, type Collection, type Share } from '@/types/collection';
import { binderSlug } from './holdings';
import type { CollectionTables, Transaction } from './tables';

/** A key is 160 random bits, so a fast hash is enough. */
const hashOf = (key: string): string => createHash('sha256').update(key).digest('base64url');

function collectionOf({ last_binder, ...row }: CollectionTables['collections']): Collection {
  return { ...row, lastBinder: last_binder };
}

export async function addKey({ db }: Transaction, collection: string): Promise<string> {
  const key = randomBytes(20).toString('hex');
  await db
    .insertInto('collection_keys')
    .values({ hash: hashOf(key), collection })
    .execute();
  return key;
}

export async function dropOtherKeys(
  { db }: Transaction,
  collection: string,
  kept: string,
): Promise<void> {
  const own = db.deleteFrom('collection_keys').where('collection', '=', collection);
  await own.where('hash', '!=', hashOf(kept)).execute();
}

/** Returns its key. */
export async function createCollection(transaction: Transaction, id: string): Promise<string> {
  const row = { id, revision: 0, size: 0, last_binder: DEFAULT_BINDER, created: Date.now() };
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
  const row = await transaction.db
    .selectFrom('collection_shares')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst();
  const [collection] = row ? await loadCollections(transaction, row.collection) : [];
  return row && collection ? { share: { id, binder: row.binder }, collection } : null;
}

export function loadShares({ db }: Transaction, collection: string): Promise<Share[]> {
  const own = db.selectFrom('collection_shares').where('collection', '=', collection);
  return own.select(['id', 'binder']).orderBy('binder').execute();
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
  const id = randomBytes(16).toString('hex');
  await transaction.db.insertInto('collection_shares').values({ id, collection, binder }).execute();
  return { id, binder };
}

/** Answers with whether the collection had it. */
export async function endShare(
  { db }: Transaction,
  collection: string,
  id: string,
): Promise<boolean> {
  const own = db.deleteFrom('collection_shares').where((row) => row.and({ collection, id }));
  return (await own.returning('id').execute()).length > 0;
}
