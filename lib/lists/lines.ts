// Puts a price on matched lines.
import type { Catalogue } from '@/lib/catalogue';
import { conditionName, isFoil, rankOffers } from '@/lib/prices/offers';
import type { Card, Offer } from '@/types/card';
import type { PricedLine, Quote, Wanted } from '@/types/list';
import type { Match } from './match';
import { inChunks } from './pace';
import { nearestQuote, standInNote } from './variant';

const CARDS_AT_ONCE = 100;
/** Enough for the change over a week. Whole histories of a large collection would fill the memory. */
const POINTS_KEPT = 11;

export async function loadCards(
  catalogue: Catalogue,
  ids: Iterable<string>,
): Promise<Map<string, Card>> {
  const cards = new Map<string, Card>();
  for await (const some of inChunks([...new Set(ids)], CARDS_AT_ONCE)) {
    for (const card of await catalogue.cards(some)) {
      const variants = card.variants.map((each) => ({
        ...each,
        prices: each.prices.slice(-POINTS_KEPT),
      }));
      cards.set(card.id, { ...card, variants });
    }
  }
  return cards;
}

function quoteOf(offer: Offer): Quote & { offer: Offer } {
  const { variant, condition, price } = offer;
  return {
    offer,
    printing: variant.printing,
    language: variant.language,
    condition,
    cents: price?.cents ?? null,
  };
}

/** Deck builders mark only foils, so a printing that is named without a finish is the plain one. */
export function wantedOf(wanted: Wanted, isPlaced: boolean, quotes: readonly Quote[]): Wanted {
  const isPlain = isPlaced && !wanted.finish && quotes.some(({ printing }) => !isFoil(printing));
  return isPlain ? { ...wanted, finish: 'normal' } : wanted;
}

export function priceLine(match: Match, card: Card | undefined): PricedLine {
  const { entry, key, reading, isChosen, suggestions } = match;
  const { quantity } = reading;
  const notes = [...entry.doubts, ...match.notes];
  const line = { line: entry.line, text: entry.text, key, quantity, isChosen, suggestions, notes };
  const unpriced = { ...line, offer: null, total: null };
  if (!card) return { ...unpriced, status: 'not-found', card: null, printings: 0 };

  const quotes = rankOffers(card).map(quoteOf);
  const wanted = wantedOf(reading, match.isPlaced, quotes);
  const quote = nearestQuote(quotes, wanted, card.name);
  const known = { card, printings: match.printings().length };
  if (entry.isProxy || !quote?.cents) {
    notes.push(entry.isProxy ? 'It is marked as a proxy.' : 'This printing has no price.');
    return { ...unpriced, ...known, status: 'unpriced' };
  }
  const standIn = standInNote(quote, conditionName(quote.offer.variant), wanted, card.name);
  if (standIn) notes.push(standIn);
  const status = notes.length > 0 ? 'assumed' : 'matched';
  return { ...line, ...known, status, offer: quote.offer, total: quote.cents * quantity };
}
