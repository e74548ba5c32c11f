import { sql } from 'kysely';
import type { Writer } from '@/lib/catalogue/engine';
import type { Tables } from '@/lib/catalogue/tables';
import { baseName, fold, keyOf } from '@/lib/query/fold';
import { lookalikeSignature } from '@/lib/query/lookalikes';
import type { Card } from '@/types/card';
import { intern } from './intern';

type Named = Pick<Card, 'game' | 'name'>;

/** The words that a typo can be corrected to. */
async function storeWords(writer: Writer, foldedNames: string[]): Promise<void> {
  const all = new Set(foldedNames.flatMap((name) => name.split(' ')));
  const items = [...all].filter((word) => word.length >= 3 && !/\d/.test(word));
  const held = await writer.db
    .selectFrom('words')
    .selectAll()
    .where(writer.isIn(sql`word`, items))
    .execute();
  await intern(writer, 'words', {
    items,
    held: held.map(({ word, id }) => [word, id]),
    keyOf: (word) => word,
    rowOf: (word, id) => ({ id, word }),
  });
}

function nameRow({ game, name }: Named, id: number): Tables['names'] {
  const [key, base] = [keyOf(name), baseName(name)];
  return {
    id,
    game,
    name,
    folded: fold(name),
    key,
    base_key: base === name ? key : keyOf(base),
    lookalike: lookalikeSignature(name),
    fame: 0,
  };
}

/** Stores each name once per game, and returns a function that gives its id. */
export async function storeNames(
  writer: Writer,
  items: readonly Named[],
): Promise<(card: Named) => number> {
  const identity = ({ game, name }: Named): string => `${game}\n${name}`;
  const held = await writer.db
    .selectFrom('names')
    .select(['id', 'game', 'name'])
    .where(writer.isIn(sql`name`, [...new Set(items.map(({ name }) => name))]))
    .execute();
  const { idOf, added } = await intern(writer, 'names', {
    items,
    held: held.map((row) => [identity(row), row.id]),
    keyOf: identity,
    rowOf: nameRow,
  });
  const foldedNames = added.map(({ folded }) => folded);
  await storeWords(writer, foldedNames);
  return idOf;
}

/** Scores each name's popularity (the column `fame`): 3 to 9 points per printing, by its price. */
export async function updatePopularity(writer: Writer, nameIds: readonly number[]): Promise<void> {
  const popularity = sql<number>`(
    select coalesce(sum(case
      when cents >= 100000 then 9 when cents >= 10000 then 7
      when cents >= 1000 then 5 when cents >= 100 then 4 else 3 end), 0)
    from offers where name_id = names.id and rank = 0)`;
  await writer.db
    .updateTable('names')
    .set({ fame: popularity })
    .where(writer.isIn(sql`id`, nameIds))
    .execute();
}
