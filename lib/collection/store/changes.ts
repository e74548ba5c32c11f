// The one way in which holdings change: whole or not at all, once for each token, and with a record to undo it by.
import { sql } from 'kysely';
import { Refusal } from '@/lib/collection/refusal';
import { formatCount } from '@/lib/format/counts';
import { DAY_MS } from '@/lib/format/days';
import { LIMITS, type AppliedChange, type Change, type Difference } from '@/types/collection';
import { deletedCollection, loadCollections } from './access';
import { deleteHoldings, insertHoldings, loadBinders, loadHoldings } from './holdings';
import { Ledger } from './ledger';
import type { CollectionTables, Transaction } from './tables';

/** How long a change can be undone, and a retry is recognised. */
const KEPT_MS = 7 * DAY_MS;
/** Of the changes to more holdings than this, only the last few can be undone. */
const LARGE = { size: 1000, kept: 3 };

/** Names one request. It is forgotten after `lastsMs`, so that the same can be asked anew. */
export interface Token {
  value: string;
  lastsMs?: number;
}

type Row = CollectionTables['collection_changes'];

export async function findChanges(
  { db }: Transaction,
  collection: string,
  where: Partial<Pick<Row, 'revision' | 'token' | 'file'>>,
  limit = 1,
): Promise<AppliedChange[]> {
  const rows = await db
    .selectFrom('collection_changes')
    .select(['revision', 'label', 'at', 'size', 'holding'])
    .select(
      sql<number>`cast(differences is not null and token not like 'undo:%' and not exists (
      select 1 from collection_changes as later where later.collection = ${collection}
        and later.token = 'undo:' || collection_changes.revision) as integer)`.as('undoable'),
    )
    .where((row) => row.and({ collection, ...where }))
    .orderBy(where.token ? 'at' : 'revision', 'desc')
    .limit(limit)
    .execute();
  return rows.map(({ holding, undoable, ...row }) => ({
    ...row,
    holding: JSON.parse(holding),
    canUndo: undoable === 1,
  }));
}

/** Null if the record no longer reaches back that far. */
async function differencesBetween(
  { db }: Transaction,
  collection: string,
  [from, to]: [number, number],
): Promise<Difference[] | null> {
  const rows = await db
    .selectFrom('collection_changes')
    .select('differences')
    .where('collection', '=', collection)
    .where((row) => row.between('revision', from + 1, to))
    .orderBy('revision')
    .execute();
  const kept = rows.flatMap(({ differences }) => differences ?? []);
  return kept.length === to - from ? kept.flatMap((json): Difference[] => JSON.parse(json)) : null;
}

/** What has changed since a revision. Where that is unknown, every holding comes as new, and `isWhole` says so. */
export async function changesSince(
  transaction: Transaction,
  collection: string,
  known: number | null,
): Promise<{ revision: number; isWhole: boolean; differences: Difference[] }> {
  const [{ revision } = { revision: 0 }] = await loadCollections(transaction, collection);
  const differences =
    known === null ? null : await differencesBetween(transaction, collection, [known, revision]);
  if (differences) return { revision, isWhole: false, differences };
  const all = await loadHoldings(transaction, collection);
  return { revision, isWhole: true, differences: all.map((holding) => [null, holding]) };
}

/** An import's row stays for good, to tell when its file comes again. */
async function forgetOldChanges({ db }: Transaction, { collection, at, size }: Row): Promise<void> {
  const old = sql<boolean>`collection = ${collection} and at < ${at - KEPT_MS}`;
  const emptying = db.updateTable('collection_changes').set({ differences: null });
  await db.deleteFrom('collection_changes').where(old).where('file', 'is', null).execute();
  await emptying.where(old).where('differences', 'is not', null).execute();
  if (size <= LARGE.size) return;
  const large = sql<boolean>`collection = ${collection} and size > ${LARGE.size}`;
  const latest = db
    .selectFrom('collection_changes')
    .select('revision')
    .where(large)
    .orderBy('revision', 'desc');
  await emptying.where(large).where('revision', 'not in', latest.limit(LARGE.kept)).execute();
}

async function commit(
  transaction: Transaction,
  collection: string,
  ledger: Ledger,
  { label, file, add, token }: Change & { token: string },
): Promise<AppliedChange> {
  const { db } = transaction;
  const [held] = await loadCollections(transaction, collection);
  if (!held) throw deletedCollection();
  const differences = ledger.differences();
  const gone = differences.flatMap(([before]) => before?.id ?? []);
  const come = differences.flatMap(([, after]) => after ?? []);
  const size = held.size + come.length - gone.length;
  if (size > LIMITS.holdings)
    throw new Refusal(
      `A collection can have ${formatCount(LIMITS.holdings)} holdings, and this would make ${formatCount(size)}.`,
      422,
    );
  await deleteHoldings(transaction, collection, gone);
  await insertHoldings(transaction, collection, come);
  const binders = (await loadBinders(transaction, collection)).size;
  if (binders > LIMITS.binders)
    throw new Refusal(
      `A collection can have ${LIMITS.binders} binders, and this would make ${binders}.`,
      422,
    );

  const [revision, at, holding] = [held.revision + 1, Date.now(), ledger.first];
  const hasUsedBinder =
    add || differences.some(([before, after]) => before && after && before.binder !== after.binder);
  const last_binder = (hasUsedBinder && holding?.binder) || held.lastBinder;
  await db
    .updateTable('collections')
    .set({ revision, size, last_binder })
    .where('id', '=', collection)
    .execute();
  const row: Row = {
    collection,
    revision,
    token,
    at,
    label,
    size: differences.length,
    file: file ?? null,
    holding: JSON.stringify(holding),
    differences: JSON.stringify(differences),
  };
  await db.insertInto('collection_changes').values(row).execute();
  await forgetOldChanges(transaction, row);
  return { revision, label, at, holding, size: row.size, canUndo: !token.startsWith('undo:') };
}

/** The change that was made for this token, if one was. */
export async function changeFor(
  transaction: Transaction,
  collection: string,
  { value, lastsMs = KEPT_MS }: Token,
): Promise<AppliedChange | null> {
  const [earlier] = await findChanges(transaction, collection, { token: `change:${value}` });
  return earlier && Date.now() - earlier.at < lastsMs ? earlier : null;
}

export async function applyChange(
  transaction: Transaction,
  collection: string,
  change: Change,
  token: Token,
): Promise<AppliedChange> {
  const earlier = await changeFor(transaction, collection, token);
  if (earlier) return earlier;
  const ledger = new Ledger(transaction, collection);
  await ledger.apply(change);
  return commit(transaction, collection, ledger, { ...change, token: `change:${token.value}` });
}

export async function undoChange(
  transaction: Transaction,
  collection: string,
  revision: number,
): Promise<AppliedChange> {
  const token = `undo:${revision}`;
  const [earlier] = await findChanges(transaction, collection, { token });
  if (earlier) return earlier;
  const [change] = await findChanges(transaction, collection, { revision });
  const differences = await differencesBetween(transaction, collection, [revision - 1, revision]);
  if (!change?.canUndo || !differences) throw new Refusal('That change is too old to undo.', 410);
  const ledger = new Ledger(transaction, collection);
  await ledger.undo(differences);
  await transaction.db
    .updateTable('collection_changes')
    .set({ file: null })
    .where((row) => row.and({ collection, revision }))
    .execute();
  return commit(transaction, collection, ledger, { label: `Undone: ${change.label}`, token });
}
