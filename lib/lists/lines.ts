import type { Catalogue } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { formatDay } from '@/lib/format/days';
import { formatMoney } from '@/lib/format/money';
import { Converter, inMarket } from '@/lib/prices/convert';
import { weekBefore } from '@/lib/prices/history';
import { conditionName, isFoil, rankOffers } from '@/lib/prices/offers';
import { otherMarket } from '@/lib/prices/pricing';
import type { Card, Cents, Offer, Variant } from '@/types/card';
import type { Candidate, OfferSummary, WantedVariant } from '@/types/identify';
import type { PricedLine } from '@/types/list';
import type { Entry } from '@/types/list-file';
import type { Market, Pricing } from '@/types/money';
import type { Match } from './match';
import { readPaid } from './paid';
import {
  closestOffer,
  farDearerUnlimited,
  hasPrinting,
  isFirstEdition,
  substitutionNote,
} from '@/lib/identify/offers';

export const CARDS_AT_ONCE = 100;

/** Keeps only the first price, the latest and the one a week before, so a large list fits in memory. */
function trimHistory(variant: Variant): Variant {
  const last = variant.prices.at(-1);
  const before = last && weekBefore(variant.prices, last[0]);
  const first = variant.prices.find(([, cents]) => cents > 0);
  const prices = [...new Set([first, before, last])].filter((point) => point !== undefined);
  return { ...variant, prices };
}

export async function loadTrimmedCards(
  catalogue: Catalogue,
  ids: Iterable<string>,
): Promise<Map<string, Card>> {
  const cards = new Map<string, Card>();
  for (const some of chunks([...new Set(ids)], CARDS_AT_ONCE)) {
    for (const card of await catalogue.cards(some)) {
      const { variants, cardmarket } = card;
      cards.set(card.id, {
        ...card,
        variants: variants.map(trimHistory),
        ...(cardmarket && {
          cardmarket: { ...cardmarket, variants: cardmarket.variants.map(trimHistory) },
        }),
      });
    }
  }
  return cards;
}

type Quote = OfferSummary & { offer: Offer };

function summarizeOffer(offer: Offer): Quote {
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

/** Deck builders mark only foils, so a specific printing with no finish is non-foil, or a holo rare's holo. */
export function wantedOf(
  wanted: WantedVariant,
  isSpecific: boolean,
  { quotes, rarity }: Pick<Candidate, 'quotes' | 'rarity'>,
): WantedVariant {
  if (!isSpecific || wanted.finish) return wanted;
  const comesAs = (test: (printing: string) => boolean): boolean =>
    quotes.some(({ printing }) => test(printing));
  const isHolo =
    /holo/i.test(rarity ?? '') && comesAs((each) => /(?<!reverse.)holofoil/i.test(each));
  const finish = isHolo ? 'holofoil' : comesAs((each) => !isFoil(each)) && 'normal';
  return finish ? { ...wanted, finish, isFinishImplied: true } : wanted;
}

/** What was taken for granted in pricing a line by this offer. */
function offerNotes(
  taken: Quote,
  quotes: readonly Quote[],
  wanted: WantedVariant,
  name: string,
): string[] {
  const { variant, price } = taken.offer;
  const hasOldPrice = quotes.some(
    (each) => each.cents && !each.isCurrent && hasPrinting(wanted, each.printing, name),
  );
  const isDearer = (test: (printing: string) => boolean): boolean =>
    test(taken.printing) &&
    quotes.some(
      (each) =>
        !test(each.printing) &&
        hasPrinting(wanted, each.printing, name) &&
        (each.cents ?? 0) < (taken.cents ?? 0),
    );
  const isUnasked =
    (!wanted.edition && isDearer(isFirstEdition)) ||
    (!wanted.finish && isDearer((printing) => /reverse/i.test(printing)));
  return [
    substitutionNote(taken, conditionName(variant), wanted, name, hasOldPrice),
    isUnasked && `The line does not say “${taken.printing}”, but only that has a current price.`,
    price?.isCurrent === false && `This price was last seen on ${formatDay(price.day)}.`,
  ].filter((note) => typeof note === 'string');
}

/** The offer is still in the market's own currency. */
function priceOwned(
  match: Match,
  card: Card | undefined,
  market: Market,
  converter: Converter,
): Pick<PricedLine, 'status' | 'offer' | 'notes'> {
  const { entry } = match;
  const { variant, isSpecific = false } = match.card;
  const notes = [...new Set([...entry.warnings, ...match.notes])];
  if (!card) return { status: 'not-found', offer: null, notes };

  // TCGplayer's offers tell which finishes were printed, whichever market prices them.
  const printed = rankOffers(card).map(summarizeOffer);
  const isTrend = market === 'cardmarket';
  const quotes = isTrend ? rankOffers(inMarket(card, market)).map(summarizeOffer) : printed;
  // Cardmarket's trend blends all languages.
  const asked = isTrend ? { ...variant, language: null } : variant;
  const wanted = wantedOf(asked, isSpecific || entry.hasBlankFinish === true, {
    quotes: printed,
    rarity: card.rarity,
  });
  const cheapest = closestOffer(quotes, wanted, card.name);
  const unlimited =
    cheapest && isSpecific && !wanted.edition ? farDearerUnlimited(cheapest, quotes) : undefined;
  const closest = unlimited ?? cheapest;
  const money = (cents: Cents | null): string =>
    formatMoney(converter.now(cents ?? 0), converter.currency);
  if (entry.isProxy || !closest || (closest.cents ?? closest.asking) === null) {
    const noPrice = `This printing has no price${isTrend ? ' on Cardmarket' : ''}.`;
    notes.push(entry.isProxy ? 'It is marked as a proxy.' : noPrice);
    return { status: 'unpriced', offer: null, notes };
  }
  const { offer } = closest;
  if (!offer.price) {
    const listing = `${money(closest.asking)} (${offer.variant.printing})`;
    notes.push(`It has no market price. The lowest listing asks ${listing}.`);
    return { status: 'unpriced', offer, notes };
  }
  notes.push(...offerNotes(closest, quotes, wanted, card.name));
  if (cheapest && unlimited)
    notes.push(
      `The line names no edition, so this is the unlimited one. The 1st Edition is priced at only ${money(cheapest.cents)}.`,
    );
  const { printing } = closest;
  if (entry.hasBlankFinish && !wanted.finish && isFoil(printing) && !/holo/i.test(printing))
    notes.push(`No non-foil price: the ${printing} price stands in.`);
  return { status: notes.length > 0 ? 'assumed' : 'matched', offer, notes };
}

export const anchorOf = ({ line, part }: Entry): string =>
  part ? `${line}.${part}` : String(line);

function otherUnitPrice(match: Match, card: Card | undefined, pricing: Pricing): Cents | null {
  if (!card) return null;
  const market = otherMarket(pricing.market);
  const converter = new Converter(pricing, market);
  const price = priceOwned(match, card, market, converter).offer?.price;
  return price ? converter.now(price.cents) : null;
}

function ownTotals(offer: Offer | null, quantity: number): PricedLine['own'] {
  if (!offer?.price) return null;
  const { cents, day, isCurrent } = offer.price;
  const before = isCurrent ? weekBefore(offer.variant.prices, day) : undefined;
  return { now: cents * quantity, weekBefore: before ? before[1] * quantity : null };
}

export function priceLine(
  match: Match,
  cards: ReadonlyMap<string, Card>,
  pricing: Pricing,
): PricedLine {
  const [card, otherCard] = [match.card.printing, match.card.otherPrinting].map((each) =>
    each ? cards.get(each.id) : undefined,
  );
  const { entry, key, quantity, isChosen } = match;
  const { line, text } = entry;
  const converter = new Converter(pricing);
  const { status, notes, ...priced } = priceOwned(match, card, pricing.market, converter);
  const offer = priced.offer && converter.offer(priced.offer);
  const exclusion =
    entry.exclusion ?? match.card.exclusion ?? (quantity === 0 ? 'The line has no copies.' : null);
  const total = offer?.price ? offer.price.cents * quantity : null;
  const paid = entry.paid ? readPaid(entry.paid, pricing) : null;
  const other = exclusion ? null : otherUnitPrice(match, otherCard, pricing);
  return {
    line,
    anchor: anchorOf(entry),
    text,
    key,
    quantity,
    status: exclusion ? 'excluded' : status,
    card: card ?? null,
    offer,
    total: exclusion ? null : total,
    askingTotal: offer?.asking && !offer.price && !exclusion ? offer.asking.low * quantity : null,
    excludedTotal: exclusion ? total : null,
    own: exclusion ? null : ownTotals(priced.offer, quantity),
    otherTotal: other && other * quantity,
    paid,
    gain: paid?.cents && total !== null && !exclusion ? total - paid.cents * quantity : null,
    notes: exclusion ? [exclusion, ...notes] : notes,
    hasOnlyUsualNote:
      match.card.isUsualChoice === true && status === 'assumed' && !exclusion && notes.length === 1,
    printingCount: match.printings.length,
    isChosen,
    suggestions: match.card.missed?.atNumber ? [match.card.missed.atNumber] : [],
  };
}
