// The index of rules, read into memory a part at a time as searches need it. Rules change about once
// a week, and the texts of 40,000 are searched in memory five times as fast as in SQL.
import { sql } from 'kysely';
import { cached } from '@/lib/format/cached';
import type { Directory } from '@/lib/catalogue/directory';
import type { Reader } from '@/lib/catalogue/engine';
import type { Fact } from '@/types/facts';
import { integersIn } from './integers';

type Context = Reader & { directory: Directory };

export type TextColumn = 'text' | 'full_text' | 'self_text';

interface RuleIndex {
  /** The catalogue's revision when this was last found up to date. */
  revision: number;
  /** Differs once rules have been added or deleted. A stored rule never changes. */
  fingerprint: string;
  values: Map<Fact, Map<string, number[]>>;
  texts: Map<TextColumn, { id: number; text: string }[]>;
}

/** By a part of the directory that outlives changes of price. */
const slotOf = cached<Directory['values'], { index?: RuleIndex }>(() => ({}));

async function currentIndex({ db, directory }: Context): Promise<RuleIndex> {
  const { revision, values } = directory;
  const slot = slotOf(values);
  const held = slot.index;
  if (held?.revision === revision) return held;
  // A deleted rule's id may be used again, but its key is a hash of what it says.
  const { rows } = await sql`
    select count(*) as size, (select key from rules order by id desc limit 1) as newest
    from rules`.execute(db);
  const fingerprint = JSON.stringify(rows);
  slot.index =
    held?.fingerprint === fingerprint
      ? { ...held, revision }
      : { revision, fingerprint, values: new Map(), texts: new Map() };
  return slot.index;
}

/** The ids of the rules that have each value of a fact. */
export async function rulesByValue(context: Context, fact: Fact): Promise<Map<string, number[]>> {
  const { values } = await currentIndex(context);
  const held = values.get(fact);
  if (held) return held;
  const { rows } = await sql<{ value: string; ids: string }>`
    select value, string_agg(cast(rules as text), ',') as ids
    from rule_values where fact = ${fact} group by value`.execute(context.db);
  const byValue = new Map(rows.map(({ value, ids }) => [value, integersIn(ids)]));
  values.set(fact, byValue);
  return byValue;
}

export async function ruleTexts(
  context: Context,
  column: TextColumn,
): Promise<{ id: number; text: string }[]> {
  const { texts } = await currentIndex(context);
  const held = texts.get(column);
  if (held) return held;
  const { rows } = await sql<{ id: number; text: string }>`
    select id, coalesce(${sql.ref(column)}, text) as text from rule_index`.execute(context.db);
  texts.set(column, rows);
  return rows;
}
