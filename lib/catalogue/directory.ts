import { unslug } from '@/lib/format/slug';
import type { Named } from '@/lib/query/values';
import { CONDITION_NAMES, KIND_NAMES } from '@/types/card';
import { KNOWN_GAMES } from '@/types/game';
import { byFacet, FACET_KEYS, isFacetKey, type FacetKey } from '@/types/search';
import type { Snapshot } from './engine';
import type { Shelf } from './shelves';
import type { Tables } from './tables';

/** The catalogue's small tables in memory, as they stood at one revision. */
export interface Directory {
  revision: number;
  shelves: ReadonlyMap<number, Shelf>;
  /** How many offers stand on them. */
  offers: number;
  lastNameId: number;
  sets: ReadonlyMap<string, Tables['sets']>;
  /** The games that a source has listed. */
  games: readonly Tables['games'][];
  values: Record<FacetKey, ReadonlyMap<string, Named>>;
  lookalikes: readonly string[];
}

export function labelOf(
  directory: Pick<Directory, 'values'>,
  facet: FacetKey,
  value: string,
): string {
  return directory.values[facet].get(value)?.label ?? unslug(value);
}

function nameValues(
  sets: Tables['sets'][],
  games: Tables['games'][],
  labels: Tables['labels'][],
): Directory['values'] {
  const values = byFacet(() => new Map<string, Named>());
  const put = (facet: FacetKey, value: string, label: string, code?: string | null): void => {
    values[facet].set(value, { value, label, code });
  };
  for (const { slug, name, code, game } of sets) {
    put('set', slug, name, code);
    put('game', game, unslug(game));
  }
  for (const { id, name } of [...games, ...KNOWN_GAMES]) put('game', id, name);
  for (const { facet, value, label } of labels) if (isFacetKey(facet)) put(facet, value, label);
  for (const [value, label] of Object.entries(CONDITION_NAMES)) put('condition', value, label);
  for (const [value, label] of Object.entries(KIND_NAMES)) put('kind', value, label);
  return values;
}

/** One string for each value, however many shelves have it. They are then compared at a glance. */
function shared(values: Directory['values'], facets: Shelf['facets']): Shelf['facets'] {
  for (const facet of FACET_KEYS) {
    facets[facet] = values[facet].get(facets[facet] ?? '')?.value ?? facets[facet];
  }
  return facets;
}

/** Brings a directory up to date, which costs nothing when nothing was written meanwhile. */
export async function currentDirectory(
  { db, revision }: Snapshot,
  last: Directory | null,
): Promise<Directory> {
  if (last?.revision === revision) return last;
  // A snapshot older than the directory, as from a restored backup, cannot build on it.
  const held = last && last.revision < revision ? last : null;

  const sets = await db.selectFrom('sets').selectAll().execute();
  const games = await db.selectFrom('games').selectAll().orderBy('id').execute();
  const labels = await db.selectFrom('labels').selectAll().execute();
  const lookalikes = await db
    .selectFrom('names')
    .select('lookalike')
    .distinct()
    .where('lookalike', 'is not', null)
    .execute();
  const lastName = await db
    .selectFrom('names')
    .select('id')
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
  const changed = await db
    .selectFrom('shelves')
    .selectAll()
    .where('revision', '>', held?.revision ?? -1)
    .execute();

  const values = nameValues(sets, games, labels);
  const setsById = new Map(sets.map((set) => [set.id, set]));
  const shelves = new Map(held?.shelves);
  for (const { id, leads, size, value, latest, ...row } of changed) {
    const { game = null, slug: set = null } = setsById.get(row.set_id) ?? {};
    const { rarity, printing, condition, language, kind } = row;
    const facets = shared(values, { game, set, rarity, printing, condition, language, kind });
    if (size > 0) shelves.set(id, { id, facets, leads, size, value, latest });
    else shelves.delete(id);
  }
  return {
    revision,
    shelves,
    offers: [...shelves.values()].reduce((sum, { size }) => sum + size, 0),
    lastNameId: lastName?.id ?? 0,
    sets: new Map(sets.map((set) => [set.slug, set])),
    games,
    values,
    lookalikes: lookalikes.flatMap(({ lookalike }) => lookalike ?? []),
  };
}
