// Facts from Scryfall and YGOPRODeck are kept by their links, so it does not matter which is synced first:
// they or the cards.
import { sql } from 'kysely';
import { BATCH_SIZE, loadCards } from '@/lib/catalogue/cards';
import type { Reader, Writer } from '@/lib/catalogue/engine';
import { updateOfferFacts } from '@/lib/catalogue/write/offers';
import { nextRevision } from '@/lib/catalogue/write/rows';
import { indexText } from '@/lib/catalogue/write/text';
import { MAGIC } from '@/lib/games/magic';
import { classify } from '@/lib/games/treatments';
import { baseName, keyOf } from '@/lib/query/fold';
import { numberKey } from '@/lib/query/numbers';
import type { Card } from '@/types/card';
import type { FactLink } from '@/types/facts';
import { changedFacts, versionJson, writeFacts, type FactsDraft } from './cards';
import { rulesRow, storeRules } from './rules';

const linkKey = (game: string, by: FactLink['by'], value: string): string =>
  `${game} ${by} ${value}`;

export async function storeLinks(writer: Writer, links: readonly FactLink[]): Promise<void> {
  const { db, isIn } = writer;
  const byKey = new Map(links.map((link) => [linkKey(link.game, link.by, link.value), link]));
  const entries = Array.from(byKey, ([key, link]) => ({
    key,
    link,
    rules: rulesRow(link.game, link.name, link.facts),
  }));
  const idOf = await storeRules(
    writer,
    entries.map(({ rules }) => rules),
  );
  await db
    .deleteFrom('fact_links')
    .where(isIn(sql`key`, [...byKey.keys()]))
    .execute();
  await writer.insert(
    'fact_links',
    entries.map(({ key, link: { facts, scryfallId, place }, rules }) => ({
      key,
      rules: idOf(rules),
      source: facts.source,
      json: versionJson(facts),
      scryfall_id: scryfallId ?? null,
      place: place ?? null,
    })),
  );
}

/** The surest first. A token or an art card may borrow the name of a real card, so its name tells nothing. */
function linkKeysOf(card: Card): string[] {
  const { game, ids, number, name, kind } = card;
  const isTokenOrArtCard = classify(card).some((each) => each === 'token' || each === 'art-card');
  const ways: [FactLink['by'], string | null | undefined | false][] = [
    ['tcgplayer', ids.tcgplayer],
    ['scryfall', ids.scryfall],
    ['number', number && numberKey(number)],
    ['name', kind === 'single' && !isTokenOrArtCard && keyOf(baseName(name))],
  ];
  return ways.flatMap(([by, value]) => (value ? linkKey(game, by, value) : []));
}

/** The facts that the links have for these cards. */
export async function linkedFacts(
  { db, isIn }: Reader,
  cards: readonly { key: number; card: Card }[],
): Promise<FactsDraft[]> {
  if (!(await db.selectFrom('fact_links').select('key').limit(1).executeTakeFirst())) return [];
  const keys = cards.map(({ card }) => linkKeysOf(card));
  const rows = await db
    .selectFrom('fact_links as link')
    .innerJoin('rules', 'rules.id', 'link.rules')
    .select(['link.key as link', 'link.source', 'link.json as printing', 'link.scryfall_id'])
    .select(['rules.key', 'rules.game', 'rules.name', 'rules.json'])
    .where(isIn(sql`link.key`, keys.flat()))
    .execute();
  const links = new Map(rows.map((row) => [row.link, row]));
  return cards.flatMap(({ key, card }, at) => {
    const row = keys[at]?.map((each) => links.get(each)).find(Boolean);
    if (!row) return [];
    const rules = { key: row.key, game: row.game, name: row.name, json: row.json };
    const scryfallId = card.ids.scryfall ? null : row.scryfall_id;
    return [{ key, name: card.name, rules, source: row.source, json: row.printing, scryfallId }];
  });
}

/** Applies the links to the next batch of a game's cards. Null once there are no more. */
export async function applyLinks(
  writer: Writer,
  game: string,
  afterKey: number,
): Promise<{ lastKey: number; count: number } | null> {
  const cards = await loadCards(
    writer,
    sql`cards.key in (
      select key from cards where key > ${afterKey} and set_id + 0 in (select id from sets where game = ${game})
      order by key limit ${BATCH_SIZE})`,
  );
  const lastKey = cards.at(-1)?.key;
  if (lastKey === undefined) return null;
  const linked = await linkedFacts(writer, cards);
  const changed = await changedFacts(writer, linked);
  if (changed.length > 0) {
    const revision = await nextRevision(writer);
    const unnumbered = cards.filter(({ card }) => card.number === null).map(({ key }) => key);
    await indexText(writer, [...(await writeFacts(writer, changed)), ...unnumbered], []);
    await updateOfferFacts(
      writer,
      changed.map(({ key }) => key),
      revision,
    );
  }
  return { lastKey, count: linked.length };
}

/** Scryfall's ids for these set codes and numbers. See `placeKey`. */
export async function scryfallIdsAt(
  { db, isIn }: Reader,
  places: readonly string[],
): Promise<Map<string, string>> {
  const found = db.selectFrom('fact_links').select(['place', 'scryfall_id']);
  const rows = await found.where(isIn(sql`place`, places)).execute();
  return new Map(rows.flatMap(({ place, scryfall_id: id }) => (place && id ? [[place, id]] : [])));
}

/** What Scryfall files a TCGplayer product as. */
export interface ScryfallLink {
  id: string;
  name: string;
  /** See `placeKey`. */
  place: string;
  /** How many other cards have that key, as `37†` has that of `37`. */
  others: number;
  /** 1 if Scryfall also has this number with a star, and no product for it: as a rule an old foil. */
  starred: number;
}

/** By TCGplayer's id. */
export async function scryfallLinks(
  { db, isIn }: Reader,
  products: readonly string[],
): Promise<Map<string, ScryfallLink>> {
  const prefix = linkKey(MAGIC.id, 'tcgplayer', '');
  const keys = products.map((product) => prefix + product);
  const { rows } = await sql<ScryfallLink & { key: string }>`
    select link.key, link.scryfall_id as id, rules.name, link.place,
      (select cast(count(*) as integer) from fact_links
        where place = link.place and scryfall_id <> link.scryfall_id) as others,
      (select cast(count(*) as integer) from fact_links
        where place = link.place || '·star' and key not like ${`${prefix}%`}) as starred
    from fact_links as link join rules on rules.id = link.rules
    where link.place is not null and ${isIn(sql`link.key`, keys)}`.execute(db);
  return new Map(rows.map(({ key, ...link }) => [key.slice(prefix.length), link]));
}

/** Yu-Gi-Oh! names by passcode: the catalogue's own where it has the card, as some were renamed. */
export async function namesOfPasscodes(
  { db, isIn }: Reader,
  passcodes: readonly string[],
): Promise<Map<string, string>> {
  const { rows } = await sql<{ value: string; name: string; held: string | null }>`
    select v.value, rules.name,
      (select min(names.name) from offers join names on names.id = offers.name_id
        where offers.rules = v.rules) as held
    from rule_values as v join rules on rules.id = v.rules
    where v.fact = 'passcode' and ${isIn(sql`v.value`, passcodes)}`.execute(db);
  return new Map(rows.map(({ value, name, held }) => [value, held ? baseName(held) : name]));
}
