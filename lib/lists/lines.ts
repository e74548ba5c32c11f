import type { Catalogue } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { formatDay } from '@/lib/format/days';
import { formatMoney } from '@/lib/format/money';
import { weekBefore } from '@/lib/prices/history';
import { conditionName, isFoil, rankOffers } from '@/lib/prices/offers';
import type { Card, Offer, Variant } from '@/types/card';
import type { LineStatus, PricedLine, OfferSummary, WantedVariant } from '@/types/list';
import type { Match } from './match';
import { hasFinish, closestOffer, substitutionNote } from './variant';

const CARDS_AT_ONCE = 100;

/** Keeps only the latest price and the one a week before, so a large list fits in memory. */
function trimHistory(variant: Variant): Variant {
  const last = variant.prices.at(-1);
  const before = last && weekBefore(variant.prices, last[0]);
  return { ...variant, prices: [before, last].filter((point) => point !== undefined) };
}

export async function loadTrimmedCards(
  catalogue: Catalogue,
  ids: Iterable<string>,
): Promise<Map<string, Card>> {
  const cards = new Map<string, Card>();
  for (const some of chunks([...new Set(ids)], CARDS_AT_ONCE)) {
    for (const card of await catalogue.cards(some)) {
      cards.set(card.id, { ...card, variants: card.variants.map(trimHistory) });
    }
  }
  return cards;
}

function summarizeOffer(offer: Offer): OfferSummary & { offer: Offer } {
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

/** Deck builders mark only foils, so a specific printing with no finish means non-foil. */
export function wantedOf(
  wanted: WantedVariant,
  isSpecific: boolean,
  quotes: readonly OfferSummary[],
): WantedVariant {
  const isPlain = isSpecific && !wanted.finish && quotes.some((each) => !isFoil(each.printing));
  return isPlain ? { ...wanted, finish: 'normal', isFinishImplied: true } : wanted;
}

export function priceLine(match: Match, card: Card | undefined): PricedLine {
  const { entry, key, parse, isChosen, suggestions } = match;
  const { quantity } = parse;
  const notes = [...entry.warnings, ...match.notes];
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
    printingCount: match.printings.length,
    isChosen,
    suggestions,
  });
  if (!card) return lineAs('not-found');

  const quotes = rankOffers(card).map(summarizeOffer);
  const wanted = wantedOf(parse, match.isSpecific, quotes);
  const closest = closestOffer(quotes, wanted, card.name);
  if (entry.isProxy || !closest || (closest.cents ?? closest.asking) === null) {
    notes.push(entry.isProxy ? 'It is marked as a proxy.' : 'This printing has no price.');
    return lineAs('unpriced');
  }
  const { price, variant } = closest.offer;
  if (!price) {
    const listing = `${formatMoney(closest.asking ?? 0)} (${variant.printing})`;
    notes.push(`It has no market price. The lowest listing asks ${listing}.`);
    return lineAs('unpriced', closest.offer);
  }
  const hasOldPrice = quotes.some(
    (each) => each.cents && !each.isCurrent && hasFinish(wanted.finish, each.printing, card.name),
  );
  const grade = conditionName(variant);
  const note = substitutionNote(closest, grade, wanted, card.name, hasOldPrice);
  if (note) notes.push(note);
  if (!price.isCurrent) notes.push(`This price was last seen on ${formatDay(price.day)}.`);
  return lineAs(notes.length > 0 ? 'assumed' : 'matched', closest.offer);
}
