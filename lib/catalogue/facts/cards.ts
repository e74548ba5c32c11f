// Gives cards their facts: those that came with them, or better ones from a link.
import { sql } from 'kysely';
import { loadFactRows } from '@/lib/catalogue/cards';
import type { Reader, Writer } from '@/lib/catalogue/engine';
import type { Tables } from '@/lib/catalogue/tables';
import { plainCase } from '@/lib/query/facts/values';
import { baseName, keyOf } from '@/lib/query/fold';
import type { Card } from '@/types/card';
import type { Facts, VersionFacts, Rules } from '@/types/facts';
import { noteFacts, rulesRow, storeRules, type RulesRow } from './rules';

/** A card's facts as they are to be stored. */
export interface FactsDraft {
  key: number;
  name: string;
  rules: RulesRow;
  source: string;
  /** The version's own facts. */
  json: string;
  scryfallId?: string | null;
}

/** They know one game well, where TCGplayer has old wordings and gaps. */
const BEST_SOURCES = ['scryfall', 'ygoprodeck'];

export function versionJson({ artist, flavor, traits }: VersionFacts): string {
  return JSON.stringify({ artist, flavor, traits });
}

export function draftOf(
  key: number,
  { game, name }: Pick<Card, 'game' | 'name'>,
  facts: Facts,
): FactsDraft {
  const rules = rulesRow(game, baseName(name), facts);
  return { key, name, rules, source: facts.source, json: versionJson(facts) };
}

/** The drafts that would change what is held. Of two for one card, the later stands unless its source is worse. */
export async function changedFacts(
  reader: Reader,
  drafts: readonly FactsDraft[],
): Promise<FactsDraft[]> {
  if (drafts.length === 0) return [];
  const rows = await loadFactRows(
    reader,
    drafts.map(({ key }) => key),
  );
  const held = new Map(rows.map((row) => [row.card, row]));
  const changed = new Map<number, FactsDraft>();
  for (const draft of drafts) {
    const was = held.get(draft.key);
    const source = changed.get(draft.key)?.source ?? was?.source ?? '';
    if (BEST_SOURCES.includes(source) && !BEST_SOURCES.includes(draft.source)) continue;
    const isSame =
      was?.rules === draft.rules.json && was.json === draft.json && was.source === draft.source;
    if (isSame) changed.delete(draft.key);
    else changed.set(draft.key, draft);
  }
  return [...changed.values()];
}

function otherNames({ name, rules }: FactsDraft): string | null {
  const { faces }: Rules = JSON.parse(rules.json);
  const names = faces.flatMap((face) => (face.name && !name.includes(face.name) ? face.name : []));
  return names.join(' ') || null;
}

/** Returns the keys of the cards that have further names now, which the text index needs. */
export async function writeFacts(writer: Writer, drafts: readonly FactsDraft[]): Promise<number[]> {
  if (drafts.length === 0) return [];
  const { db, isIn } = writer;
  const idOf = await storeRules(
    writer,
    drafts.map(({ rules }) => rules),
  );
  const rows = drafts.map((draft): Tables['card_facts'] => {
    const { artist, flavor, traits }: VersionFacts = JSON.parse(draft.json);
    return {
      card: draft.key,
      rules: idOf(draft.rules),
      source: draft.source,
      json: draft.json,
      artist: artist ? keyOf(artist) : null,
      flavor: flavor ? plainCase(flavor) : null,
      traits: traits ? ` ${plainCase(traits.join(' '))} ` : null,
      other_names: otherNames(draft),
    };
  });
  await db
    .deleteFrom('card_facts')
    .where(
      isIn(
        sql`card`,
        rows.map(({ card }) => card),
      ),
    )
    .execute();
  await writer.insert('card_facts', rows);
  await noteFacts(
    writer,
    drafts.flatMap(({ rules: { game } }, at) =>
      (['artist', 'flavor', 'traits'] as const)
        .filter((fact) => rows[at]?.[fact])
        .map((fact) => [game, fact] as const),
    ),
  );
  for (const { key, scryfallId } of drafts) {
    if (!scryfallId) continue;
    await db.updateTable('cards').set({ scryfall_id: scryfallId }).where('key', '=', key).execute();
  }
  return rows.filter((row) => row.other_names).map(({ card }) => card);
}
