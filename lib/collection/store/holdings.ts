// Reads and writes the rows of holdings.
import { createHash } from 'node:crypto';
import { sql } from 'kysely';
import { Refusal } from '@/lib/collection/refusal';
import { chunks } from '@/lib/format/chunks';
import { fullSlug } from '@/lib/format/slug';
import type { NewHolding, StoredHolding } from '@/types/collection';
import type { Transaction } from './tables';

const ROWS_AT_ONCE = 500;
/** An imported line may be of any length, but a holding must fit on a line of a backup. */
const MOST_CHARACTERS = 1_000_000;

/** A binder's value in a URL. Names with one slug are one binder. */
export const binderSlug = (name: string): string => fullSlug(name).slice(0, 200);

/** The same for holdings that are alike in everything but the count and the day they were added. */
export function likenessOf(holding: NewHolding): string {
  const { card, printing, condition, language, binder, review } = holding;
  const { grade, paid, ownPrice, paidCurrency, note, isSample } = holding;
  const copy = [
    card.id || card.name,
    printing && fullSlug(printing),
    condition,
    fullSlug(language),
  ];
  const owners = [binderSlug(binder), grade, paid, ownPrice, paidCurrency, note];
  const all = JSON.stringify([copy, owners, isSample, review?.text]);
  return createHash('sha256').update(all).digest('base64url').slice(0, 22);
}

/** Those with one of these values in a column, or all. */
export async function loadHoldings(
  { db, isIn }: Transaction,
  collection: string,
  where?: [column: 'id' | 'likeness' | 'card' | 'binder', values: readonly string[]],
): Promise<StoredHolding[]> {
  if (where?.[1].length === 0) return [];
  const all = db
    .selectFrom('collection_holdings')
    .select('json')
    .where('collection', '=', collection);
  const rows = await (where ? all.where(isIn(sql.ref(where[0]), where[1])) : all).execute();
  return rows.map(({ json }) => JSON.parse(json));
}

export async function countInReview({ db }: Transaction, collection: string): Promise<number> {
  const waiting = db
    .selectFrom('collection_holdings')
    .where((row) => row.and({ collection, card: '' }));
  return (await waiting.select(sql<number>`count(*)`.as('count')).executeTakeFirstOrThrow()).count;
}

/** The lines that wait for review, in the order in which they came. */
export async function loadInReview(
  transaction: Transaction,
  collection: string,
): Promise<StoredHolding[]> {
  const lines = await loadHoldings(transaction, collection, ['card', ['']]);
  return lines.sort((a, b) => a.added - b.added || a.card.name.localeCompare(b.card.name, 'en'));
}

export async function deleteHoldings(
  { db, isIn }: Transaction,
  collection: string,
  ids: readonly string[],
): Promise<void> {
  if (ids.length === 0) return;
  const own = db.deleteFrom('collection_holdings').where('collection', '=', collection);
  await own.where(isIn(sql`id`, ids)).execute();
}

export async function insertHoldings(
  { db }: Transaction,
  collection: string,
  holdings: readonly StoredHolding[],
): Promise<void> {
  for (const some of chunks(holdings, ROWS_AT_ONCE)) {
    const rows = some.map((holding) => ({
      collection,
      id: holding.id,
      likeness: likenessOf(holding),
      card: holding.review ? '' : holding.card.id,
      binder: binderSlug(holding.binder),
      json: JSON.stringify(holding),
    }));
    if (rows.some(({ json }) => json.length > MOST_CHARACTERS))
      throw new Refusal('A line is far too long to be a card. Nothing was changed.', 422);
    await db.insertInto('collection_holdings').values(rows).execute();
  }
}

/** Each binder's name by its slug. It steps along the index, so a large binder costs no more than a small one. */
export async function loadBinders(
  { db }: Transaction,
  collection: string,
): Promise<Map<string, string>> {
  const own = sql`collection_holdings where collection = ${collection}`;
  const { rows } = await sql<{ slug: string; json: string }>`
    with recursive binders (slug) as (
      select min(binder) from ${own}
      union all
      select (select min(binder) from ${own} and binder > slug) from binders where slug is not null)
    select slug, (select json from ${own} and binder = slug limit 1) as json
    from binders where slug is not null`.execute(db);
  return new Map(rows.map(({ slug, json }) => [slug, JSON.parse(json).binder]));
}
