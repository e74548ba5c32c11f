import { sql } from 'kysely';
import type { Writer } from '@/lib/catalogue/engine';
import { memoize } from '@/lib/format/memoize';
import { cardTokens, numberTokens, setTokens } from '@/lib/query/tokens';

const ofNumber = memoize(numberTokens);

/** Indexes, from what is stored, these cards and every card of these sets. */
export async function indexText(
  writer: Writer,
  cardKeys: readonly number[],
  setIds: readonly number[],
): Promise<void> {
  const { db, isIn } = writer;
  const byKey = isIn(sql`cards.key`, cardKeys);
  const rows = await db
    .selectFrom('cards')
    .innerJoin('names', 'names.id', 'cards.name_id')
    .innerJoin('sets', 'sets.id', 'cards.set_id')
    .leftJoin('card_facts', 'card_facts.card', 'cards.key')
    // TCGplayer has no numbers for Magic's oldest sets, and Scryfall has.
    .leftJoin('fact_links', (join) =>
      join
        .on('cards.number', 'is', null)
        .on('fact_links.key', '=', sql<string>`sets.game || ' tcgplayer ' || cards.tcgplayer_id`),
    )
    .select(['other_names', 'place'])
    .select(['cards.key', 'names.name', 'number', 'set_id', 'sets.name as set_name', 'code'])
    .where(setIds.length ? sql<boolean>`(${byKey} or ${isIn(sql`set_id`, setIds)})` : byKey)
    .orderBy('cards.key')
    .execute();
  if (rows.length === 0) return;

  const aliases = await db.selectFrom('set_aliases').selectAll().execute();
  const tokensBySet = new Map<number, string[]>();
  const entries = rows.map((row) => {
    const ofSet =
      tokensBySet.get(row.set_id) ??
      [
        { name: row.set_name, code: row.code },
        ...aliases.filter(({ set_id }) => set_id === row.set_id),
      ].flatMap(setTokens);
    tokensBySet.set(row.set_id, ofSet);
    const others = ofSet.concat(
      ofNumber(row.number ?? /(?<= )\d+$/.exec(row.place ?? '')?.[0] ?? ''),
    );
    return { key: row.key, tokens: cardTokens(row.name, others, row.other_names) };
  });
  await writer.indexText(entries);
}
