// Finds the cards that descriptions may mean, without price histories.
import { sql } from 'kysely';
import { fullSlug } from '@/lib/format/slug';
import { MAGIC } from '@/lib/games/magic';
import { fromBits } from '@/lib/games/treatments';
import { PLAYED_SOURCE } from '@/lib/prices/offers';
import { keysWithinName } from '@/lib/query/names';
import { matchAnyInName } from '@/lib/query/tokens';
import { CONDITIONS } from '@/types/card';
import type { Candidate, OfferSummary } from '@/types/identify';
import type { Market } from '@/types/money';
import { shelvesOfSet } from './directory';
import type { Predicate, Reader } from './engine';
import type { Context } from './search/conditions';
import type { Shelf } from './shelves';
import type { Tables } from './tables';

export interface CandidateQuery {
  /** `name` takes the keys of base names, `number` those of numbers, `set` slugs, and `word` words of names. */
  by: 'id' | 'scryfall' | 'name' | 'number' | 'set' | 'word';
  values: readonly string[];
  /** With `cardmarket`, its offers come beside TCGplayer's. */
  market?: Market;
}

/** The base keys of names such as `Fire // Ice` by the key of each part, among all names up to an id. */
export interface NamesByPart {
  lastId: number;
  keys: ReadonlyMap<string, readonly string[]>;
}

/** A word that is in the names of more cards says too little about which is meant. */
const MOST_CARDS_WITH_WORD = 400;

const COLUMNS = {
  id: 'cards.id',
  scryfall: 'cards.scryfall_id',
  name: 'names.base_key',
  number: 'cards.number_key',
};

function predicateOf(
  { isIn, matching, directory }: Context,
  { by, values }: CandidateQuery,
): Predicate {
  if (by === 'word') {
    const found = sql`${matching(matchAnyInName(values))} limit ${MOST_CARDS_WITH_WORD + 1}`;
    return sql`cards.key in (with found as (${found})
      select card from found where (select count(*) from found) <= ${MOST_CARDS_WITH_WORD})`;
  }
  if (by !== 'set') return isIn(sql.ref(COLUMNS[by]), values);
  const shelves = values.flatMap((set) => shelvesOfSet(directory, set)).map(({ id }) => id);
  return isIn(sql`offers.shelf`, shelves);
}

type OfferRow = Pick<Tables['offers'], 'cents' | 'day' | 'is_current' | 'asking'>;

/** None for the row of a card without variants. */
function quoteOf(
  shelf: Shelf | undefined,
  { cents, day, is_current, asking }: OfferRow,
): OfferSummary[] {
  const { printing, condition: slug, language } = shelf?.facets ?? {};
  const condition = CONDITIONS.find((each) => each === slug);
  if (!printing || !condition || !language) return [];
  return [{ printing, condition, language, cents, day, isCurrent: is_current === 1, asking }];
}

/**
 * Leaves out the offers that only TCGTracking has. It prices some sets and not others, which must not
 * decide what card a text means.
 */
async function withoutPlayedSeries<Row extends { card: number; shelf: number; rank: number }>(
  { db, isIn, directory }: Context,
  rows: Row[],
): Promise<Row[]> {
  const facetsOf = (row: Row): Partial<Shelf['facets']> =>
    directory.shelves.get(row.shelf)?.facets ?? {};
  const mayBePlayed = (row: Row): boolean =>
    row.rank > 0 && !['nm', 'sealed'].includes(facetsOf(row).condition ?? '');
  const cards = new Set(rows.filter(mayBePlayed).map(({ card }) => card));
  if (cards.size === 0) return rows;
  const others = await db
    .selectFrom('variants')
    .select(['card', 'printing', 'condition', 'language'])
    .where(isIn(sql`card`, [...cards]))
    .where('source', '!=', PLAYED_SOURCE)
    .execute();
  const kept = new Set(
    others.map(({ card, printing, condition, language }) =>
      [card, fullSlug(printing), condition, fullSlug(language)].join(),
    ),
  );
  return rows.filter((row) => {
    const { printing, condition, language } = facetsOf(row);
    return !mayBePlayed(row) || kept.has([row.card, printing, condition, language].join());
  });
}

async function addCardmarketPrices(
  { db, isIn, directory }: Context,
  cards: Map<string, Candidate>,
): Promise<void> {
  for (const card of cards.values()) card.cardmarket = [];
  const rows = await db
    .selectFrom('cardmarket_offers')
    .innerJoin('cards', 'cards.key', 'cardmarket_offers.card')
    .select(['cards.id', 'shelf', 'cents', 'day', 'is_current', 'asking'])
    .where(isIn(sql`cards.id`, [...cards.keys()]))
    .orderBy('rank')
    .execute();
  for (const row of rows)
    cards
      .get(row.id)
      ?.cardmarket?.push(...quoteOf(directory.shelvesByMarket.cardmarket.get(row.shelf), row));
}

export async function findCandidates(
  context: Context,
  query: CandidateQuery,
): Promise<Candidate[]> {
  const { db, directory } = context;
  const rows = await db
    .selectFrom('offers')
    .innerJoin('cards', 'cards.key', 'offers.card')
    .innerJoin('names', 'names.id', 'offers.name_id')
    .select(['cards.id', 'cards.number', 'cards.rarity', 'cards.kind', 'cards.scryfall_id'])
    .select(['names.name', 'names.game', 'names.key', 'names.base_key'])
    .select(['offers.shelf', 'offers.cents', 'offers.day', 'offers.is_current', 'offers.asking'])
    .select(['offers.treatments', 'offers.card', 'offers.rank'])
    .where(predicateOf(context, query))
    .orderBy('cards.id')
    .orderBy('offers.rank')
    .execute();

  const candidates = new Map<string, Candidate>();
  for (const row of await withoutPlayedSeries(context, rows)) {
    const {
      id,
      game,
      name,
      number,
      rarity,
      kind,
      key,
      base_key: baseKey,
      scryfall_id: scryfall,
    } = row;
    const shelf = directory.shelves.get(row.shelf);
    const set = directory.sets.get(shelf?.facets.set ?? '');
    if (!set) continue;
    const held: Candidate = candidates.get(id) ?? {
      id,
      game,
      name,
      number,
      rarity,
      kind,
      set,
      treatments: fromBits(row.treatments),
      key,
      baseKey,
      scryfall,
      quotes: [],
    };
    candidates.set(id, held);
    held.quotes.push(...quoteOf(shelf, row));
  }
  if (query.market === 'cardmarket') await addCardmarketPrices(context, candidates);
  return [...candidates.values()];
}

/** Names are only ever added, so only those after `held.lastId` are loaded. */
export async function currentNamesByPart({ db }: Reader, held: NamesByPart): Promise<NamesByPart> {
  const last = await db.selectFrom('names').select('id').orderBy('id', 'desc').limit(1).execute();
  const lastId = last[0]?.id ?? 0;
  if (lastId === held.lastId) return held;
  const rows = await db
    .selectFrom('names')
    .select(['name', 'base_key'])
    .where('id', '>', held.lastId)
    .where('game', '=', MAGIC.id)
    .where(sql<boolean>`(name like '% // %' or name like '% - %')`)
    .where('name', 'not like', '%Token%')
    .execute();
  const keys = new Map(held.keys);
  for (const { name, base_key: key } of rows) {
    for (const part of keysWithinName(name)) {
      const known = keys.get(part) ?? [];
      if (part !== key && !known.includes(key)) keys.set(part, [...known, key]);
    }
  }
  return { lastId, keys };
}
