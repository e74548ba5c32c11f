import { sql } from 'kysely';
import type { StoredCard } from '@/lib/catalogue/cards';
import type { Writer } from '@/lib/catalogue/engine';
import { LEADS_ALWAYS, leadsOf, variantFacets } from '@/lib/catalogue/shelves';
import { OFFER_TABLES, type Tables } from '@/lib/catalogue/tables';
import { fullSlug } from '@/lib/format/slug';
import { classify, toBits } from '@/lib/games/treatments';
import { inMarket } from '@/lib/prices/convert';
import { isRebound } from '@/lib/prices/history';
import { rankOffers } from '@/lib/prices/offers';
import type { Offer } from '@/types/card';
import { MARKETS, type Market } from '@/types/money';
import { updatePopularity } from './names';
import { onShelf, recountShelves, storeShelves, type OnShelf } from './shelves';

interface Entry extends OnShelf {
  stored: StoredCard;
  rank: number;
  offer: Offer | undefined;
  treatments: number;
}

const NO_VARIANT = { printing: null, condition: null, language: null, leads: LEADS_ALWAYS };

function entriesOf(stored: StoredCard, market: Market): Entry[] {
  const { card, setId } = stored;
  const offers = rankOffers(inMarket(card, market));
  const facets = offers.map(variantFacets);
  const treatments = toBits(classify(card));
  // A card without variants still needs one row, to be found and counted.
  return (facets.length > 0 ? facets : [null]).map((own, rank) => {
    const { shelf, shelfKey } = onShelf({
      market,
      set_id: setId,
      rarity: card.rarity && fullSlug(card.rarity),
      kind: card.kind,
      printing: own?.printing ?? null,
      condition: offers[rank]?.condition ?? null,
      language: own?.language ?? null,
      leads: own ? leadsOf(own, facets.slice(0, rank)) : LEADS_ALWAYS,
    });
    return { stored, rank, offer: offers[rank], treatments, shelf, shelfKey };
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
    for (const { printing, language } of [...card.variants, ...(card.cardmarket?.variants ?? [])]) {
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

/** Returns the rows that were taken out and those that were put in. */
async function replaceOffers(
  writer: Writer,
  market: Market,
  { cards, keys, revision }: { cards: readonly StoredCard[]; keys: number[]; revision: number },
): Promise<{ name_id: number }[]> {
  const { db, isIn } = writer;
  const removed = await db
    .deleteFrom(OFFER_TABLES[market])
    .where(isIn(sql`card`, keys))
    .returning(['shelf', 'name_id'])
    .execute();

  const entries = cards.flatMap((card) => entriesOf(card, market));
  const shelfOf = await storeShelves(writer, entries, revision);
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
      shelf: shelfOf(entry),
      name_id: entry.stored.nameId,
      cents,
      day,
      week_change: weekChange === null ? null : Math.round(weekChange * 100),
      is_mover: Number(weekChange !== null && !isRebound(variant?.prices ?? [])),
      is_current: Number(isCurrent),
      asking: price ? null : (asking?.low ?? null),
      rules: factsByCard.get(entry.stored.key)?.rules ?? null,
      profile: factsByCard.get(entry.stored.key)?.profile ?? null,
      treatments: entry.treatments,
    };
  });
  await writer.insert(OFFER_TABLES[market], rows);
  const touched = [...removed, ...rows];
  await recountShelves(writer, market, touched, revision);
  return touched;
}

async function hasCardmarket({ db }: Writer): Promise<boolean> {
  return !!(await db.selectFrom('cardmarket_offers').select('card').limit(1).executeTakeFirst());
}

/** Gives every card a row without a price, so that a search on Cardmarket finds it and says so. */
async function openCardmarket(writer: Writer, revision: number): Promise<void> {
  const cards = await writer.db
    .selectFrom('offers')
    .innerJoin('shelves', 'shelves.id', 'offers.shelf')
    .select([
      'card',
      'name_id',
      'offers.rules',
      'profile',
      'treatments',
      'set_id',
      'rarity',
      'kind',
    ])
    .where('rank', '=', 0)
    .execute();
  const entries = cards.map(({ set_id, rarity, kind, ...row }) => ({
    row,
    ...onShelf({ market: 'cardmarket', set_id, rarity, kind, ...NO_VARIANT }),
  }));
  const shelfOf = await storeShelves(writer, entries, revision);
  const unpriced = {
    cents: null,
    day: null,
    week_change: null,
    is_mover: 0,
    is_current: 0,
    asking: null,
  };
  const rows = entries.map((entry) => ({
    ...entry.row,
    rank: 0,
    shelf: shelfOf(entry),
    ...unpriced,
  }));
  await writer.insert('cardmarket_offers', rows);
  await recountShelves(writer, 'cardmarket', rows, revision);
}

/** Replaces these cards' rows in the search index, and takes out those of the removed cards. */
export async function storeOffers(
  writer: Writer,
  cards: readonly StoredCard[],
  removedKeys: readonly number[],
  revision: number,
): Promise<void> {
  const change = { cards, keys: [...cards.map(({ key }) => key), ...removedKeys], revision };
  const touched = await replaceOffers(writer, 'tcgplayer', change);
  await updatePopularity(writer, [...new Set(touched.map((row) => row.name_id))]);
  await storeLabels(writer, cards);

  if (!(await hasCardmarket(writer))) {
    if (!cards.some(({ card }) => card.cardmarket)) return;
    await openCardmarket(writer, revision);
  }
  await replaceOffers(writer, 'cardmarket', change);
}

/** Brings the offers of these cards in step with their facts, when nothing else of them has changed. */
export async function updateOfferFacts(
  writer: Writer,
  keys: readonly number[],
  revision: number,
): Promise<void> {
  for (const market of keys.length > 0 ? MARKETS : []) {
    const offers = sql.table(OFFER_TABLES[market]);
    const { rows } = await sql<{ shelf: number }>`
      update ${offers} set (rules, profile) = (
        select f.rules, r.profile from card_facts as f join rule_index as r on r.id = f.rules
        where f.card = ${offers}.card)
      where ${writer.isIn(sql`card`, keys)} returning shelf`.execute(writer.db);
    await recountShelves(writer, market, rows, revision);
  }
}
