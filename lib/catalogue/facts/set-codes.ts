// Scryfall and TCGplayer often give one set different codes. This learns Scryfall's from the linked cards.
import { sql } from 'kysely';
import type { Writer } from '@/lib/catalogue/engine';
import type { Tables } from '@/lib/catalogue/tables';
import { groupBy } from '@/lib/format/group-by';
import { MAGIC } from '@/lib/games/magic';

const LABEL = 'scryfall-set';

/** A set gets the code that most of its cards have at Scryfall, unless TCGplayer uses that code itself. */
export async function noteScryfallSetCodes(writer: Writer): Promise<void> {
  const { db } = writer;
  const { rows } = await sql<{ set_id: number; place: string }>`
    select cards.set_id, link.place from fact_links as link
    join cards on cards.scryfall_id = link.scryfall_id where link.place is not null`.execute(db);
  const sets = await db.selectFrom('sets').select('code').where('game', '=', MAGIC.id).execute();
  const taken = new Set(sets.map(({ code }) => code?.toLowerCase()));

  const labels = [...groupBy(rows, (row) => row.set_id)].flatMap(([set, links]) => {
    const codes = links.map(({ place }) => place.split(' ')[0] ?? '');
    const median = codes.sort()[codes.length >> 1] ?? '';
    const isMost = codes.filter((code) => code === median).length > codes.length / 2;
    return isMost && !taken.has(median) ? { facet: LABEL, value: String(set), label: median } : [];
  });
  await db.deleteFrom('labels').where('facet', '=', LABEL).execute();
  await writer.insert('labels', labels);
}

/** Scryfall's codes, by the id of their set. */
export function scryfallSetCodesIn(labels: readonly Tables['labels'][]): Map<number, string> {
  return new Map(
    labels.filter(({ facet }) => facet === LABEL).map(({ value, label }) => [Number(value), label]),
  );
}
