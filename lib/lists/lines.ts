// Puts a price on matched lines.
import type { Catalogue } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { formatDay } from '@/lib/format/days';
import { formatMoney } from '@/lib/format/money';
import { weekBefore } from '@/lib/prices/history';
import { conditionName, isFoil, rankOffers } from '@/lib/prices/offers';
import type { Card, Offer, Variant } from '@/types/card';
import type { LineStatus, PricedLine, Quote, Wanted } from '@/types/list';
import type { Match } from './match';
import { hasFinish, nearestQuote, standInNote } from './variant';

const CARDS_AT_ONCE = 100;

/** The latest point and that of a week before. A collection's whole histories would fill the memory. */
function abridged(variant: Variant): Variant {
  const last = variant.prices.at(-1);
  const before = last && weekBefore(variant.prices, last[0]);
  return { ...variant, prices: [before, last].filter((point) => point !== undefined) };
}

export async function abridgedCards(
  catalogue: Catalogue,
  ids: Iterable<string>,
): Promise<Map<string, Card>> {
  const cards = new Map<string, Card>();
  for (const some of chunks([...new Set(ids)], CARDS_AT_ONCE)) {
    for (const card of await catalogue.cards(some)) {
      cards.set(card.id, { ...card, variants: card.variants.map(abridged) });
    }
  }
  return cards;
}

function quoteOf(offer: Offer): Quote & { offer: Offer } {
  const { variant, condition, price, asking } = offer;
  return {
    offer,
    printing: variant.printing,
    language: variant.language,
    condition,
    cents: price?.cents ?? null,
    day: price?.day ?? null,
    isCurrent: price?.isCurrent ?? false,
    asking: price ? null : (asking?.low ?? null),
  };
}

/** Deck builders mark only foils, so a printing that is named without a finish is the plain one. */
export function wantedOf(wanted: Wanted, isPlaced: boolean, quotes: readonly Quote[]): Wanted {
  const isPlain = isPlaced && !wanted.finish && quotes.some(({ printing }) => !isFoil(printing));
  return isPlain ? { ...wanted, finish: 'normal', isFinishImplied: true } : wanted;
}

export function priceLine(match: Match, card: Card | undefined): PricedLine {
  const { entry, key, reading, isChosen, suggestions } = match;
  const { quantity } = reading;
  const notes = [...entry.doubts, ...match.notes];
  const lineAs = (status: LineStatus, offer: Offer | null = null): PricedLine => ({
    line: entry.line,
    text: entry.text,
    key,
    quantity,
    status,
    card: card ?? null,
    offer,
    total: offer?.price ? offer.price.cents * quantity : null,
    askingTotal: offer?.asking && !offer.price ? offer.asking.low * quantity : null,
    notes,
    printings: match.printings.length,
    isChosen,
    suggestions,
  });
  if (!card) return lineAs('not-found');

  const quotes = rankOffers(card).map(quoteOf);
  const wanted = wantedOf(reading, match.isPlaced, quotes);
  const quote = nearestQuote(quotes, wanted, card.name);
  if (entry.isProxy || !quote || (quote.cents ?? quote.asking) === null) {
    notes.push(entry.isProxy ? 'It is marked as a proxy.' : 'This printing has no price.');
    return lineAs('unpriced');
  }
  const { price, variant } = quote.offer;
  if (!price) {
    const listing = `${formatMoney(quote.asking ?? 0)} (${variant.printing})`;
    notes.push(`It has no market price. The lowest listing asks ${listing}.`);
    return lineAs('unpriced', quote.offer);
  }
  const hasOldPrice = quotes.some(
    (each) => each.cents && !each.isCurrent && hasFinish(wanted.finish, each.printing, card.name),
  );
  const standIn = standInNote(quote, conditionName(variant), wanted, card.name, hasOldPrice);
  if (standIn) notes.push(standIn);
  if (!price.isCurrent) notes.push(`This price was last seen on ${formatDay(price.day)}.`);
  return lineAs(notes.length > 0 ? 'assumed' : 'matched', quote.offer);
}
