import { sql } from 'kysely';
import type { Writer } from '@/lib/catalogue/engine';
import type { Tables } from '@/lib/catalogue/tables';

/** Writers take turns, so the next id is simply one more than the highest. */
export async function nextId(
  { db }: Writer,
  table: keyof Tables,
  column: 'id' | 'key' = 'id',
): Promise<number> {
  const { rows } = await sql<{ highest: number | null }>`
    select max(${sql.ref(column)}) as highest from ${sql.table(table)}`.execute(db);
  return (rows[0]?.highest ?? 0) + 1;
}

interface Interned<Item, Row> {
  idOf(item: Item): number;
  added: Row[];
}

/** Gives each item the id of its row, and inserts the rows that are missing from `held`. */
export async function intern<T extends 'names' | 'shelves' | 'words' | 'rules' | 'profiles', Item>(
  writer: Writer,
  table: T,
  how: {
    items: Iterable<Item>;
    held: Iterable<[key: string, id: number]>;
    keyOf(item: Item): string;
    rowOf(item: Item, id: number): Tables[T];
  },
): Promise<Interned<Item, Tables[T]>> {
  const ids = new Map(how.held);
  const first = await nextId(writer, table);
  const added: Tables[T][] = [];
  for (const item of how.items) {
    const key = how.keyOf(item);
    if (ids.has(key)) continue;
    ids.set(key, first + added.length);
    added.push(how.rowOf(item, first + added.length));
  }
  await writer.insert(table, added);
  return { idOf: (item) => mustGet(ids, how.keyOf(item)), added };
}

function mustGet<K, V>(map: ReadonlyMap<K, V>, key: K): V {
  const value = map.get(key);
  if (value === undefined) throw new Error(`The catalogue has no row for ${String(key)}.`);
  return value;
}
