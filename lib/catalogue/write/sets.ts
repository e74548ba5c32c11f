import { sql } from 'kysely';
import type { Writer } from '@/lib/catalogue/engine';
import type { Tables } from '@/lib/catalogue/tables';
import { remembering } from '@/lib/format/remembering';
import { setSlug } from '@/lib/format/slug';
import type { Card } from '@/types/card';
import { nextId } from './intern';
import type { StoreMode } from './merge';

type SetRow = Tables['sets'];

export interface StoredSets {
  bySlug: Map<string, SetRow>;
  changed: boolean;
  /** Sets whose name or code changed, so that their cards need indexing anew. */
  respelled: number[];
}

const slugsIn = remembering((game: string) => remembering((name: string) => setSlug(name, game)));

export function setSlugOf({ game, set }: Pick<Card, 'game' | 'set'>): string {
  return slugsIn(game)(set.name);
}

function mergeSet(held: SetRow, incoming: SetRow, mode: StoreMode): SetRow {
  const [first, second] = mode === 'import' ? [incoming, held] : [held, incoming];
  return {
    id: held.id,
    slug: held.slug,
    game: held.game,
    name: first.name,
    code: first.code ?? second.code,
    released: first.released ?? second.released,
    justtcg_id: incoming.justtcg_id ?? held.justtcg_id,
  };
}

export async function storeSets(
  writer: Writer,
  cards: readonly Pick<Card, 'game' | 'set'>[],
  mode: StoreMode,
): Promise<StoredSets> {
  const slugs = cards.map(setSlugOf);
  const held = await writer.db
    .selectFrom('sets')
    .selectAll()
    .where(writer.isIn(sql`slug`, [...new Set(slugs)]))
    .execute();
  const bySlug = new Map(held.map((row) => [row.slug, row]));

  const firstNewId = await nextId(writer, 'sets');
  let id = firstNewId;
  for (const [at, { game, set }] of cards.entries()) {
    const slug = slugs[at] ?? '';
    const { name, code, released, justtcgId = null } = set;
    const row = { id, slug, game, name, code, released, justtcg_id: justtcgId };
    const earlier = bySlug.get(slug);
    bySlug.set(slug, earlier ? mergeSet(earlier, row, mode) : row);
    if (!earlier) id++;
  }
  await writer.insert(
    'sets',
    [...bySlug.values()].filter((row) => row.id >= firstNewId),
  );

  const stored: StoredSets = { bySlug, changed: id > firstNewId, respelled: [] };
  for (const before of held) {
    const after = bySlug.get(before.slug) ?? before;
    if (JSON.stringify(after) === JSON.stringify(before)) continue;
    await writer.db.updateTable('sets').set(after).where('id', '=', after.id).execute();
    stored.changed = true;
    if (after.name !== before.name || after.code !== before.code) stored.respelled.push(after.id);
  }
  return stored;
}
