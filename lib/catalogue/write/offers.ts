import { sql } from 'kysely';
import type { HeldCard } from '@/lib/catalogue/cards';
import type { Writer } from '@/lib/catalogue/engine';
import { LEADS_ALWAYS, leadsOf, variantFacets } from '@/lib/catalogue/shelves';
import type { Tables } from '@/lib/catalogue/tables';
import { slug } from '@/lib/format/slug';
import { rankOffers } from '@/lib/prices/offers';
import type { Price } from '@/types/card';
import { intern } from './intern';
import { updateFame } from './names';

export interface PlacedCard extends HeldCard {
  nameId: number;
  setId: number;
}

type ShelfFacts = Omit<Tables['shelves'], 'id' | 'key' | 'size' | 'value' | 'latest' | 'revision'>;

interface Entry {
  placed: PlacedCard;
  rank: number;
  price: Price | null;
  shelf: ShelfFacts;
  shelfKey: string;
}

function entriesOf(placed: PlacedCard): Entry[] {
  const { card, setId } = placed;
  const offers = rankOffers(card);
  const facets = offers.map(variantFacets);
  // A card without variants still needs one row, to be found and counted.
  return (facets.length > 0 ? facets : [null]).map((own, rank) => {
    const shelf: ShelfFacts = {
      set_id: setId,
      rarity: card.rarity && slug(card.rarity),
      kind: card.kind,
      printing: own?.printing ?? null,
      condition: offers[rank]?.condition ?? null,
      language: own?.language ?? null,
      leads: own ? leadsOf(own, facets.slice(0, rank)) : LEADS_ALWAYS,
    };
    const shelfKey = Object.values(shelf).join('/');
    return { placed, rank, price: offers[rank]?.price ?? null, shelf, shelfKey };
  });
}

/** The first spelling seen of each rarity, printing and language is the one shown. */
async function storeLabels({ db }: Writer, cards: readonly PlacedCard[]): Promise<void> {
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
        .values({ facet, value: slug(label), label })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    }
  }
}

async function recountShelves(writer: Writer, ids: number[], revision: number): Promise<void> {
  await sql`
    update shelves set revision = ${revision}, (size, value, latest) = (
      select count(*), coalesce(sum(cents), 0), max(day) from offers where shelf = shelves.id)
    where ${writer.isIn(sql`id`, ids)}`.execute(writer.db);
}

/** Replaces these cards' rows in the search index. */
export async function storeOffers(
  writer: Writer,
  cards: readonly PlacedCard[],
  revision: number,
): Promise<void> {
  const { db, isIn } = writer;
  const keys = cards.map(({ key }) => key);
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
      latest: null,
      revision,
    }),
  });
  const rows = entries.map((entry): Tables['offers'] => {
    const { cents = null, day = null, weekChange = null } = entry.price ?? {};
    return {
      card: entry.placed.key,
      rank: entry.rank,
      shelf: shelves.idOf(entry),
      name_id: entry.placed.nameId,
      cents,
      day,
      week_change: weekChange === null ? null : Math.round(weekChange * 100),
    };
  });
  await writer.insert('offers', rows);

  const touched = [...removed, ...rows];
  await recountShelves(writer, [...new Set(touched.map((row) => row.shelf))], revision);
  await updateFame(writer, [...new Set(touched.map((row) => row.name_id))]);
  await storeLabels(writer, cards);
}
