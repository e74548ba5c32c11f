// Stores the rules that versions share, once each, and indexes them for searches.
import { createHash } from 'node:crypto';
import { sql } from 'kysely';
import { BATCH_SIZE } from '@/lib/catalogue/cards';
import type { Writer } from '@/lib/catalogue/engine';
import type { Tables } from '@/lib/catalogue/tables';
import { intern } from '@/lib/catalogue/write/intern';
import { nextRevision } from '@/lib/catalogue/write/rows';
import { fullSlug } from '@/lib/format/slug';
import { mainTypesOf } from '@/lib/games/facts';
import { statNumber, textsOfRules, valuesOfRules } from '@/lib/query/facts/values';
import type { Fact, Rules, Stat } from '@/types/facts';
import type { FactFacet } from '@/types/search';

export type RulesRow = Omit<Tables['rules'], 'id'>;

/** Keys are named one by one, so that equal rules give equal text. */
export function rulesRow(game: string, name: string, { faces, lists }: Rules): RulesRow {
  const json = JSON.stringify({
    faces: faces.map(({ name, type, text, colors, mana, stats }) => ({
      name,
      type,
      text,
      colors,
      mana,
      stats,
    })),
    lists,
  });
  const key = createHash('sha1').update(`${game}\n${name}\n${json}`).digest('base64url');
  return { key, game, name, json };
}

/** Notes that a game has these facts, and how a type or colour is spelled. */
async function addLabels(
  { db }: Writer,
  labels: ReadonlyMap<string, Tables['labels']>,
): Promise<void> {
  for (const label of labels.values()) {
    await db
      .insertInto('labels')
      .values(label)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}

export function noteFacts(
  writer: Writer,
  facts: Iterable<readonly [game: string, fact: Fact]>,
): Promise<void> {
  const labels = new Map<string, Tables['labels']>();
  for (const [game, fact] of facts) {
    labels.set(`${fact} ${game}`, { facet: 'fact', value: `${fact} ${game}`, label: game });
  }
  return addLabels(writer, labels);
}

function facetsOf(game: string, { faces }: Rules): Record<FactFacet, string[]> {
  const colors = faces.flatMap(({ colors = [] }) => colors);
  const isColorless = colors.length === 0 && faces.some((face) => face.colors);
  return {
    type: faces.flatMap((face) => mainTypesOf(game, face)),
    color: isColorless ? ['Colorless'] : colors,
  };
}

async function indexRules(writer: Writer, rows: readonly Tables['rules'][]): Promise<void> {
  const labels = new Map<string, Tables['labels']>();
  const entries = rows.map(({ id, game, name, json }) => {
    const rules: Rules = JSON.parse(json);
    const profile = Object.entries(facetsOf(game, rules)).map(([facet, names]) => {
      for (const label of names)
        labels.set(facet + label, { facet, value: fullSlug(label), label });
      return [...new Set(names.map(fullSlug))].sort().join();
    });
    const [values, texts] = [valuesOfRules(game, rules), textsOfRules(name, rules)];
    return { id, game, rules, values, texts, profile: profile.join('/') };
  });
  const held = await writer.db.selectFrom('profiles').selectAll().execute();
  const profiles = await intern(writer, 'profiles', {
    items: entries,
    held: held.map(({ key, id }) => [key, id]),
    keyOf: ({ profile }) => profile,
    rowOf: ({ profile }, id) => ({ id, key: profile }),
  });
  await writer.insert(
    'rule_index',
    entries.map((entry) => {
      const { text, full, self } = entry.texts;
      const number = (stat: Stat): number | null => {
        const printed = entry.rules.faces.find(({ stats }) => stats?.[stat])?.stats?.[stat];
        return printed ? Math.min(statNumber(printed), Number.MAX_SAFE_INTEGER) : null;
      };
      return {
        id: entry.id,
        profile: profiles.idOf(entry),
        cost: number('cost'),
        power: number('power'),
        toughness: number('toughness'),
        text,
        full_text: full === text ? null : full,
        self_text: self === text ? null : self,
      };
    }),
  );
  await writer.insert(
    'rule_values',
    entries.flatMap(({ id, values }) =>
      values.map(([fact, value]) => ({ fact, value, rules: id })),
    ),
  );
  await addLabels(writer, labels);
  await noteFacts(
    writer,
    entries.flatMap(({ game, values, texts }) => {
      const facts: Fact[] = texts.full ? ['text', 'fulltext'] : [];
      // A game with formats has an answer to `banned:` too, even if that is no card.
      if (values.some(([fact]) => fact === 'legal')) facts.push('banned', 'restricted');
      return [...facts, ...values.map(([fact]) => fact)].map((fact) => [game, fact] as const);
    }),
  );
}

/** Stores those that are new, and returns a function that gives the id of each. */
export async function storeRules(
  writer: Writer,
  rows: readonly RulesRow[],
): Promise<(row: RulesRow) => number> {
  const held = await writer.db
    .selectFrom('rules')
    .select(['key', 'id'])
    .where(
      writer.isIn(
        sql`key`,
        rows.map(({ key }) => key),
      ),
    )
    .execute();
  const { idOf, added } = await intern(writer, 'rules', {
    items: rows,
    held: held.map(({ key, id }) => [key, id]),
    keyOf: ({ key }) => key,
    rowOf: (row, id) => ({ id, ...row }),
  });
  if (added.length > 0) await indexRules(writer, added);
  return idOf;
}

export async function reindexFacts(writer: Writer): Promise<void> {
  const { db } = writer;
  for (let lastId = 0; ;) {
    const batch = db.selectFrom('rules').selectAll().where('id', '>', lastId);
    const rows = await batch.orderBy('id').limit(BATCH_SIZE).execute();
    if (rows.length === 0) break;
    await indexRules(writer, rows);
    lastId = rows.at(-1)?.id ?? lastId;
  }
  for (const fact of ['artist', 'flavor', 'traits'] as const) {
    const joined = db.selectFrom('card_facts').innerJoin('rules', 'rules.id', 'card_facts.rules');
    const games = await joined.select('game').distinct().where(fact, 'is not', null).execute();
    await noteFacts(
      writer,
      games.map(({ game }) => [game, fact]),
    );
  }
}

/** Deletes the rules that were replaced, as by a new wording or a ban. */
export async function deleteUnusedRules(writer: Writer): Promise<void> {
  const { db, isIn } = writer;
  // Even if none is deleted, new rules may have brought new facts and values.
  await nextRevision(writer);
  const { rows } = await sql<{ id: number }>`
    select id from rules except select rules from card_facts except select rules from fact_links`.execute(
    db,
  );
  const ids = rows.map(({ id }) => id);
  if (ids.length === 0) return;
  await db
    .deleteFrom('rules')
    .where(isIn(sql`id`, ids))
    .execute();
  await db
    .deleteFrom('rule_index')
    .where(isIn(sql`id`, ids))
    .execute();
  await db
    .deleteFrom('rule_values')
    .where(isIn(sql`rules`, ids))
    .execute();
}
