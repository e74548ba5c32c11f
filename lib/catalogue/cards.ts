import { setImmediate as nextTurn } from 'node:timers/promises';
import { sql } from 'kysely';
import { memoize } from '@/lib/format/memoize';
import { slug } from '@/lib/format/slug';
import type { Card, Day, Variant } from '@/types/card';
import type { Market } from '@/types/money';
import type { Predicate, Reader } from './engine';
import { unpackPrices } from './packing';

/** Large enough to be quick, and small enough that the site's own writes get a turn. */
export const BATCH_SIZE = 2000;

export type ShowProgress = (done: number, total: number, detail: string) => void;

/** A card with its internal ids and bookkeeping. */
export interface StoredCard {
  /** The integer that stands for the card in every other table. */
  key: number;
  card: Card;
  nameId: number;
  setId: number;
  owners: string;
  syncedOn: Day | null;
}

const slugOfSetName = memoize(slug);

async function loadVariants(
  reader: Reader,
  keys: number[],
  only?: Market,
): Promise<Record<Market, Map<number, Variant[]>>> {
  const rows = await reader.db
    .selectFrom('variants')
    .select(['card', 'printing', 'condition', 'language', 'source', 'prices', 'market'])
    .select(['asking_day as day', 'asking_low as low', 'asking_mid as mid'])
    .where(reader.isIn(sql`card`, keys))
    .$if(only !== undefined, (query) => query.where('market', '=', only ?? 'tcgplayer'))
    .orderBy('card')
    .orderBy('position')
    .execute();
  const variants = {
    tcgplayer: new Map<number, Variant[]>(),
    cardmarket: new Map<number, Variant[]>(),
  };
  for (const {
    card,
    printing,
    condition,
    language,
    source,
    prices,
    market,
    day,
    low,
    mid,
  } of rows) {
    const variant: Variant = {
      printing,
      condition,
      language,
      source,
      prices: unpackPrices(prices),
    };
    if (day !== null && low !== null) variant.asking = { day, low, mid };
    if (!variants[market].get(card)?.push(variant)) variants[market].set(card, [variant]);
  }
  return variants;
}

/** Whole cards, in the order in which they were first stored. With `only`, one market's prices. */
export async function loadCards(
  reader: Reader,
  which: Predicate,
  only?: Market,
): Promise<StoredCard[]> {
  const rows = await reader.db
    .selectFrom('cards')
    .innerJoin('names', 'names.id', 'cards.name_id')
    .innerJoin('sets', 'sets.id', 'cards.set_id')
    .leftJoin('games', 'games.id', 'sets.game')
    .select([
      'cards.key',
      'cards.id',
      'name_id',
      'set_id',
      'number',
      'rarity',
      'kind',
      'scryfall_id',
    ])
    .select(['cards.tcgplayer_id', 'cards.justtcg_id', 'cards.owners', 'synced_on'])
    .select(['is_presale', 'has_picture', 'cardmarket_id'])
    .select(['names.name', 'sets.game', 'sets.name as set_name', 'sets.code', 'sets.released'])
    .select(['sets.slug', 'sets.justtcg_id as set_justtcg_id', 'sets.tcgplayer_id as group_id'])
    .select('games.name as game_name')
    .where(which)
    .orderBy('cards.key')
    .execute();
  if (rows.length === 0) return [];

  const keys = rows.map((row) => row.key);
  const variants = await loadVariants(reader, keys, only);
  return rows.map((row) => ({
    key: row.key,
    nameId: row.name_id,
    setId: row.set_id,
    owners: row.owners,
    syncedOn: row.synced_on,
    card: {
      id: row.id,
      game: row.game,
      ...(row.game_name !== null && { gameName: row.game_name }),
      name: row.name,
      set: {
        name: row.set_name,
        code: row.code,
        released: row.released,
        ...(row.set_justtcg_id !== null && { justtcgId: row.set_justtcg_id }),
        ...(row.group_id !== null && { tcgplayerId: row.group_id }),
        ...(row.slug !== `${slugOfSetName(row.set_name)}-${row.game}` && { slug: row.slug }),
      },
      number: row.number,
      rarity: row.rarity,
      kind: row.kind,
      ...(row.is_presale === 1 && { isPresale: true }),
      ...(row.has_picture === 0 && { hasPicture: false }),
      ids: {
        ...(row.tcgplayer_id !== null && { tcgplayer: row.tcgplayer_id }),
        ...(row.scryfall_id !== null && { scryfall: row.scryfall_id }),
        ...(row.justtcg_id !== null && { justtcg: row.justtcg_id }),
      },
      variants: variants.tcgplayer.get(row.key) ?? [],
      ...(row.cardmarket_id !== null && {
        cardmarket: { id: row.cardmarket_id, variants: variants.cardmarket.get(row.key) ?? [] },
      }),
    },
  }));
}

/** The cards with these TCGplayer ids. Nearly all have theirs as their address, and an index has the rest. */
export function loadProducts(reader: Reader, products: readonly string[]): Promise<StoredCard[]> {
  return loadCards(
    reader,
    sql`cards.key in (
      select key from cards where ${reader.isIn(sql`id`, products)} union
      select key from cards where ${reader.isIn(sql`tcgplayer_id`, products)} and tcgplayer_id <> id)`,
  );
}

/** Of each of a game's sets, the first single card that is on Cardmarket and the first that is not. */
export async function loadSampleOfSets(reader: Reader, game: string): Promise<Card[]> {
  const held = await loadCards(
    reader,
    sql`cards.key in (
      select min(key) from cards
      where kind = 'single' and set_id in (select id from sets where game = ${game})
      group by set_id, cardmarket_id is null)`,
  );
  return held.map(({ card }) => card);
}

export async function loadSetSlugs(
  { db, isIn }: Reader,
  ids: readonly string[],
): Promise<string[]> {
  const rows = await db
    .selectFrom('cards')
    .innerJoin('sets', 'sets.id', 'cards.set_id')
    .select('sets.slug')
    .distinct()
    .where(isIn(sql`cards.id`, ids))
    .execute();
  return rows.map(({ slug }) => slug);
}

/** `json` has the card's own facts, and `rules` those that its versions share. */
export function loadFactRows(
  { db, isIn }: Reader,
  keys: readonly number[],
): Promise<{ card: number; source: string; json: string; rules: string }[]> {
  return db
    .selectFrom('card_facts')
    .innerJoin('rules', 'rules.id', 'card_facts.rules')
    .select(['card', 'source', 'card_facts.json', 'rules.json as rules'])
    .where(isIn(sql`card`, keys))
    .execute();
}

/** Adds the facts to cards that were loaded without. */
export async function withFacts(reader: Reader, cards: StoredCard[]): Promise<StoredCard[]> {
  const rows = await loadFactRows(
    reader,
    cards.map(({ key }) => key),
  );
  const byKey = new Map(cards.map(({ key, card }) => [key, card]));
  for (const { card: key, source, json, rules } of rows) {
    const card = byKey.get(key);
    if (card) card.facts = { source, ...JSON.parse(rules), ...JSON.parse(json) };
  }
  return cards;
}

/** Maps each former address among `ids` to the card's current one. */
export async function loadRedirects(
  { db, isIn }: Reader,
  ids: readonly string[],
): Promise<Map<string, string>> {
  const rows = await db
    .selectFrom('card_ids')
    .innerJoin('cards', 'cards.key', 'card_ids.card')
    .select(['card_ids.value', 'cards.id'])
    .where('card_ids.kind', '=', 'address')
    .where(isIn(sql`card_ids.value`, ids))
    .execute();
  return new Map(rows.map(({ value, id }) => [value, id]));
}

/** The card at this address, or the one that used to be there. */
export async function loadCard(reader: Reader, id: string): Promise<Card | null> {
  const [held] = await loadCards(reader, sql`cards.id = ${id}`);
  if (held) return (await withFacts(reader, [held]))[0]?.card ?? null;
  const moved = (await loadRedirects(reader, [id])).get(id);
  return moved === undefined ? null : loadCard(reader, moved);
}

export function batchAfter(key: number): Predicate {
  return sql`cards.key in (select key from cards where key > ${key} order by key limit ${BATCH_SIZE})`;
}

/** Every card in batches, within one transaction. */
export async function* cardBatches(
  reader: Reader,
  show: ShowProgress,
  purpose: string,
): AsyncGenerator<StoredCard[]> {
  const counted = reader.db.selectFrom('cards').select(sql<number>`count(*)`.as('total'));
  const { total } = await counted.executeTakeFirstOrThrow();
  for (let done = 0, key = 0; ;) {
    const batch = await loadCards(reader, batchAfter(key));
    if (batch.length === 0) return;
    yield batch;
    key = batch.at(-1)?.key ?? key;
    show((done += batch.length), total, purpose);
    // SQLite answers at once, so without this no timer or signal would be handled.
    await nextTurn();
  }
}

/** The next batch of cards for a snapshot, with their former addresses and their sets' aliases. */
export async function loadForExport(reader: Reader, which: Predicate): Promise<StoredCard[]> {
  const batch = await withFacts(reader, await loadCards(reader, which));
  const byKey = new Map(batch.map(({ key, card }) => [key, card]));
  const addresses = await reader.db
    .selectFrom('card_ids')
    .selectAll()
    .where('kind', '=', 'address')
    .where(reader.isIn(sql`card`, [...byKey.keys()]))
    .orderBy('value')
    .execute();
  for (const { card: key, value } of addresses) {
    const card = byKey.get(key);
    if (card) card.formerIds = [...(card.formerIds ?? []), value];
  }
  const rows = reader.db.selectFrom('set_aliases').selectAll();
  for (const { set_id, ...alias } of await rows.orderBy('name').orderBy('code').execute()) {
    for (const { setId, card } of batch) {
      if (setId === set_id) card.set.aliases = [...(card.set.aliases ?? []), alias];
    }
  }
  return batch;
}

export async function loadIdRange(
  { db }: Reader,
  offset: number,
  limit: number,
): Promise<string[]> {
  const ids = db.selectFrom('cards').select('id').orderBy('key').limit(limit).offset(offset);
  return (await ids.execute()).map(({ id }) => id);
}
