// Copies whole collections out of the tables for a backup, and back in.
import { isDeepStrictEqual } from 'node:util';
import type { Share, StoredHolding } from '@/types/collection';
import { deleteCollection, loadShares } from './access';
import { insertHoldings, loadHoldings } from './holdings';
import type { Transaction } from './tables';

/** Few enough to hold up no page. */
const ROWS_A_STEP = 500;

/** A collection without its holdings and its recent changes. */
export interface CollectionHead {
  id: string;
  created: number;
  lastBinder: string;
  accessChanged: number;
  keyHashes: string[];
  shares: Share[];
}

export interface CollectionCopy extends CollectionHead {
  holdings: StoredHolding[];
}

export type RestoreOutcome = 'restored' | 'same' | 'left' | 'replaced';

export async function loadHead(
  transaction: Transaction,
  id: string,
): Promise<CollectionHead | null> {
  const { db } = transaction;
  const row = await db
    .selectFrom('collections')
    .select(['id', 'created', 'last_binder as lastBinder', 'access_changed as accessChanged'])
    .where('id', '=', id)
    .executeTakeFirst();
  if (!row) return null;
  const keys = await db
    .selectFrom('collection_keys')
    .select('hash')
    .where('collection', '=', id)
    .execute();
  return {
    ...row,
    keyHashes: keys.map(({ hash }) => hash),
    shares: await loadShares(transaction, id),
  };
}

export async function* holdingsInSteps(
  { db }: Transaction,
  collection: string,
): AsyncGenerator<StoredHolding[]> {
  const inOrder = db
    .selectFrom('collection_holdings')
    .select(['id', 'json'])
    .where('collection', '=', collection)
    .orderBy('id')
    .limit(ROWS_A_STEP);
  for (let after: string | undefined = ''; after !== undefined;) {
    const rows: { id: string; json: string }[] = await inOrder.where('id', '>', after).execute();
    yield rows.map(({ json }) => JSON.parse(json));
    after = rows[ROWS_A_STEP - 1]?.id;
  }
}

async function hasSameHoldings(
  transaction: Transaction,
  { id, holdings }: CollectionCopy,
): Promise<boolean> {
  const held = new Map((await loadHoldings(transaction, id)).map((each) => [each.id, each]));
  return (
    held.size === holdings.length &&
    holdings.every((each) => isDeepStrictEqual(each, held.get(each.id)))
  );
}

/**
 * A server caches a collection by its revision, so this must be one that none has seen, even if the
 * collection was deleted or its database lost. The clock gives that: it outruns any count of changes.
 */
async function unseenRevision({ db }: Transaction, id: string): Promise<number> {
  const held = await db
    .selectFrom('collections')
    .select('revision')
    .where('id', '=', id)
    .executeTakeFirst();
  return Math.max(Date.now(), (held?.revision ?? 0) + 1);
}

export async function restoreCollection(
  transaction: Transaction,
  copy: CollectionCopy,
  mayReplace: boolean,
): Promise<RestoreOutcome> {
  const { db } = transaction;
  const { id, created, lastBinder, holdings } = copy;
  const held = await loadHead(transaction, id);
  // Old keys must not let in a device that was shut out since, nor take the place of the owner's new one.
  const access = held && held.accessChanged >= copy.accessChanged ? held : copy;
  if (access === held && (await hasSameHoldings(transaction, copy))) return 'same';
  if (held && !mayReplace) return 'left';

  const revision = await unseenRevision(transaction, id);
  await deleteCollection(transaction, id);
  await db
    .insertInto('collections')
    .values({
      id,
      revision,
      created,
      size: holdings.length,
      last_binder: lastBinder,
      access_changed: access.accessChanged,
    })
    .execute();
  for (const hash of access.keyHashes)
    await db.insertInto('collection_keys').values({ hash, collection: id }).execute();
  for (const share of access.shares)
    await db
      .insertInto('collection_shares')
      .values({ ...share, collection: id })
      .execute();
  await insertHoldings(transaction, id, holdings);
  return held ? 'replaced' : 'restored';
}
