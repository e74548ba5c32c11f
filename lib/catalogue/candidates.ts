// Finds the cards that many lines of a list may mean, in one statement and without price histories.
import { sql } from 'kysely';
import { matchAnyInName } from '@/lib/query/tokens';
import { CONDITIONS } from '@/types/card';
import type { Candidate, OfferSummary } from '@/types/list';
import type { Market } from '@/types/money';
import { shelvesOfSet } from './directory';
import type { Predicate, Reader } from './engine';
import type { Context } from './search/conditions';
import { integersIn } from './search/integers';
import type { Shelf } from './shelves';
import type { Tables } from './tables';

export interface CandidateQuery {
  /** `name` takes the keys of base names, `number` those of numbers, and `set` slugs. */
  by: 'id' | 'scryfall' | 'name' | 'number' | 'set';
  values: readonly string[];
  /** With `cardmarket`, its offers come beside TCGplayer's. */
  market?: Market;
}

/** The names with two halves, such as `Fire // Ice`, among all names up to an id. */
export interface SplitNames {
  lastId: number;
  names: readonly string[];
}

const COLUMNS = {
  id: 'cards.id',
  scryfall: 'cards.scryfall_id',
  name: 'names.base_key',
  number: 'cards.number_key',
};

function predicateOf({ isIn, directory }: Context, { by, values }: CandidateQuery): Predicate {
  if (by !== 'set') return isIn(sql.ref(COLUMNS[by]), values);
  const shelves = values.flatMap((set) => shelvesOfSet(directory, set)).map(({ id }) => id);
  return isIn(sql`offers.shelf`, shelves);
}

export function findCandidates(context: Context, query: CandidateQuery): Promise<Candidate[]> {
  return candidatesWhere(context, predicateOf(context, query), query.market);
}

/** Looks for the cards that a text may mean, though not all of its words fit them. */
export interface NearQuery {
  /** The keys of base names and of numbers. */
  names: readonly string[];
  numbers: readonly string[];
  /** Each brings the cards with that word in their name, unless it has more than `most`. */
  words: readonly string[];
  most: number;
  market?: Market;
}

export interface NearCards {
  candidates: Candidate[];
  /** How many cards have each word in their name, counted up to just over `most`. */
  counts: Map<string, number>;
}

export async function findNearCards(context: Context, query: NearQuery): Promise<NearCards> {
  const { db, isIn, matching } = context;
  const { names, numbers, words, most } = query;
  const counts = new Map<string, number>();
  const keys: number[] = [];
  for (const word of words) {
    const { rows } = await sql<{ cards: string | null }>`
      select string_agg(cast(card as text), ',') as cards from (
        ${matching(matchAnyInName([word]))} limit ${most + 1}) as found`.execute(db);
    const cards = integersIn(rows[0]?.cards);
    counts.set(word, cards.length);
    if (cards.length <= most) keys.push(...cards);
  }
  const near = sql<boolean>`cards.key in (
    select key from cards where ${isIn(sql`key`, keys)}
    union select key from cards where ${isIn(sql`number_key`, numbers)}
    union select card from offers where name_id in (
      select id from names where ${isIn(sql`base_key`, names)}))`;
  return { candidates: await candidatesWhere(context, near, query.market), counts };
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

async function candidatesWhere(
  context: Context,
  which: Predicate,
  market?: Market,
): Promise<Candidate[]> {
  const { db, directory } = context;
  const rows = await db
    .selectFrom('offers')
    .innerJoin('cards', 'cards.key', 'offers.card')
    .innerJoin('names', 'names.id', 'offers.name_id')
    .select(['cards.id', 'cards.number', 'cards.rarity', 'cards.kind', 'cards.scryfall_id'])
    .select(['names.name', 'names.game', 'names.key', 'names.base_key'])
    .select(['offers.shelf', 'offers.cents', 'offers.day', 'offers.is_current', 'offers.asking'])
    .where(which)
    .orderBy('cards.id')
    .orderBy('offers.rank')
    .execute();

  const printings = new Map<string, Candidate>();
  for (const row of rows) {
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
    const held: Candidate = printings.get(id) ?? {
      id,
      game,
      name,
      number,
      rarity,
      kind,
      set,
      key,
      baseKey,
      scryfall,
      quotes: [],
    };
    printings.set(id, held);
    held.quotes.push(...quoteOf(shelf, row));
  }
  if (market === 'cardmarket') await addCardmarketPrices(context, printings);
  return [...printings.values()];
}

/** Names are only ever added, so only those after `held.lastId` are loaded. */
export async function currentSplitNames({ db }: Reader, held: SplitNames): Promise<SplitNames> {
  const last = await db.selectFrom('names').select('id').orderBy('id', 'desc').limit(1).execute();
  const lastId = last[0]?.id ?? 0;
  if (lastId === held.lastId) return held;
  const rows = await db
    .selectFrom('names')
    .select('name')
    .where('id', '>', held.lastId)
    .where('name', 'like', '% // %')
    .where('name', 'not like', '%Token%')
    .execute();
  const added = rows.map(({ name }) => name);
  return { lastId, names: added.length ? [...held.names, ...added] : held.names };
}
