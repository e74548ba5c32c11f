import { sql } from 'kysely';
import type { StoredCard } from '@/lib/catalogue/cards';
import type { Writer } from '@/lib/catalogue/engine';
import { LEADS_ALWAYS, leadsOf, variantFacets } from '@/lib/catalogue/shelves';
import type { Tables } from '@/lib/catalogue/tables';
import { fullSlug } from '@/lib/format/slug';
import { isRebound } from '@/lib/prices/history';
import { rankOffers } from '@/lib/prices/offers';
import type { Offer } from '@/types/card';
import { intern } from './intern';
import { updatePopularity } from './names';

type ShelfFacts = Omit<
  Tables['shelves'],
  'id' | 'key' | 'size' | 'value' | 'days' | 'rules' | 'profiles' | 'revision'
>;

interface Entry {
  stored: StoredCard;
  rank: number;
  offer: Offer | undefined;
  shelf: ShelfFacts;
  shelfKey: string;
}

function entriesOf(stored: StoredCard): Entry[] {
  const { card, setId } = stored;
  const offers = rankOffers(card);
  const facets = offers.map(variantFacets);
  // A card without variants still needs one row, to be found and counted.
  return (facets.length > 0 ? facets : [null]).map((own, rank) => {
    const shelf: ShelfFacts = {
      set_id: setId,
      rarity: card.rarity && fullSlug(card.rarity),
      kind: card.kind,
      printing: own?.printing ?? null,
      condition: offers[rank]?.condition ?? null,
      language: own?.language ?? null,
      leads: own ? leadsOf(own, facets.slice(0, rank)) : LEADS_ALWAYS,
    };
    const shelfKey = Object.values(shelf).join('/');
    return { stored, rank, offer: offers[rank], shelf, shelfKey };
  });
}

/** The first spelling seen of each rarity, printing and language is the one shown. */
async function storeLabels({ db }: Writer, cards: readonly StoredCard[]): Promise<void> {
  const labels = {
    rarity: new Set<string>(),
    printing: new Set<string>(),
    language: new Set<string>(),
  };
  for (const { card } of cards) {
    if (card.rarity) labels.rarity.add(card.rarity);
    for (const { printing, language } of card.variants) {
      labels.printing.add(printing);
      labels.language.add(language);
    }
  }
  for (const [facet, names] of Object.entries(labels)) {
    for (const label of names) {
      await db
        .insertInto('labels')
        .values({ facet, value: fullSlug(label), label })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    }
  }
}

async function recountShelves(writer: Writer, ids: number[], revision: number): Promise<void> {
  await sql`
    update shelves set revision = ${revision}, (size, value, days) = (
      select coalesce(sum(size), 0), coalesce(sum(value), 0), string_agg(day || ',' || size, ',')
      from (select day, count(*) as size, sum(cents) as value
        from offers where shelf = shelves.id group by day) as by_day),
      (rules, profiles) = (
        select string_agg(cast(rules as text), ','), string_agg(cast(profile as text), ',')
        from offers where shelf = shelves.id and profile is not null)
    where ${writer.isIn(sql`id`, ids)}`.execute(writer.db);
}

/** Replaces these cards' rows in the search index, and takes out those of the removed cards. */
export async function storeOffers(
  writer: Writer,
  cards: readonly StoredCard[],
  removedKeys: readonly number[],
  revision: number,
): Promise<void> {
  const { db, isIn } = writer;
  const keys = [...cards.map(({ key }) => key), ...removedKeys];
  const removed = await db
    .deleteFrom('offers')
    .where(isIn(sql`card`, keys))
    .returning(['shelf', 'name_id'])
    .execute();

  const entries = cards.flatMap(entriesOf);
  const held = await db
    .selectFrom('shelves')
    .select(['key', 'id'])
    .where(isIn(sql`key`, [...new Set(entries.map(({ shelfKey }) => shelfKey))]))
    .execute();
  const shelves = await intern(writer, 'shelves', {
    items: entries,
    held: held.map(({ key, id }) => [key, id]),
    keyOf: ({ shelfKey }) => shelfKey,
    rowOf: ({ shelf, shelfKey: key }, id) => ({
      id,
      key,
      ...shelf,
      size: 0,
      value: 0,
      days: null,
      rules: null,
      profiles: null,
      revision,
    }),
  });
  const facts = await db
    .selectFrom('card_facts')
    .innerJoin('rule_index', 'rule_index.id', 'card_facts.rules')
    .select(['card', 'rules', 'profile'])
    .where(isIn(sql`card`, keys))
    .execute();
  const factsByCard = new Map(facts.map((row) => [row.card, row]));
  const rows = entries.map((entry): Tables['offers'] => {
    const { price, asking, variant } = entry.offer ?? {};
    const { cents = null, day = null, weekChange = null, isCurrent = false } = price ?? {};
    return {
      card: entry.stored.key,
      rank: entry.rank,
      shelf: shelves.idOf(entry),
      name_id: entry.stored.nameId,
      cents,
      day,
      week_change: weekChange === null ? null : Math.round(weekChange * 100),
      is_mover: Number(weekChange !== null && !isRebound(variant?.prices ?? [])),
      is_current: Number(isCurrent),
      asking: price ? null : (asking?.low ?? null),
      rules: factsByCard.get(entry.stored.key)?.rules ?? null,
      profile: factsByCard.get(entry.stored.key)?.profile ?? null,
    };
  });
  await writer.insert('offers', rows);

  const touched = [...removed, ...rows];
  await recountShelves(writer, [...new Set(touched.map((row) => row.shelf))], revision);
  await updatePopularity(writer, [...new Set(touched.map((row) => row.name_id))]);
  await storeLabels(writer, cards);
}

/** Brings the offers of these cards in step with their facts, when nothing else of them has changed. */
export async function updateOfferFacts(
  writer: Writer,
  keys: readonly number[],
  revision: number,
): Promise<void> {
  if (keys.length === 0) return;
  const { rows } = await sql<{ shelf: number }>`
    update offers set (rules, profile) = (
      select f.rules, r.profile from card_facts as f join rule_index as r on r.id = f.rules
      where f.card = offers.card)
    where ${writer.isIn(sql`card`, keys)} returning shelf`.execute(writer.db);
  await recountShelves(writer, [...new Set(rows.map(({ shelf }) => shelf))], revision);
}
