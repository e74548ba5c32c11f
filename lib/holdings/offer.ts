// Which of a card's offers prices a holding.
import { formatDay } from '@/lib/format/days';
import { formatMoney } from '@/lib/format/money';
import { fullSlug } from '@/lib/format/slug';
import {
  closestOffer,
  farDearerUnlimited,
  hasPrinting,
  isFirstEdition,
  substitutionNote,
} from '@/lib/identify/offers';
import { atShare, copyPrice, type CopyPrice } from '@/lib/prices/conditions';
import { Converter, inMarket } from '@/lib/prices/convert';
import { conditionName, isFoil, rankOffers } from '@/lib/prices/offers';
import { CONDITION_NAMES, type Card, type Cents, type Offer } from '@/types/card';
import type { Holding, ValuedHolding } from '@/types/holding';
import type { Candidate, OfferSummary, WantedVariant } from '@/types/identify';
import type { Pricing } from '@/types/money';

type Asked = Pick<Holding, 'variant' | 'printing' | 'isSpecific' | 'hasBlankFinish'>;
type Quote = OfferSummary & { offer: Offer };

export function summarizeOffer(offer: Offer): Quote {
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

/** Only those of the chosen printing. Markets name printings differently, so if one lacks it, all. */
function quotesOf(card: Card, { printing }: Asked): Quote[] {
  const all = rankOffers(card).map(summarizeOffer);
  const chosen = all.filter((quote) => printing && fullSlug(quote.printing) === printing);
  return chosen.length > 0 ? chosen : all;
}

/** Deck builders mark only foils, so a specific card with no finish is non-foil, or a holo rare's holo. */
function wantedOf(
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

/** What was taken for granted in pricing a holding by this offer. */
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

function wearNote(
  { offer, basis, share, doubtful }: CopyPrice,
  money: (cents: Cents | null) => string,
): string | null {
  if (doubtful?.price)
    return `Valued as Near Mint: the ${CONDITION_NAMES[doubtful.condition]} price of ${money(doubtful.price.cents)} is above that, and so doubtful.`;
  if (basis !== 'estimate' || !offer.price) return null;
  return `Estimated at ${share}% of the ${CONDITION_NAMES[offer.condition]} price of ${money(offer.price.cents)}.`;
}

export interface HoldingOffer extends Pick<ValuedHolding, 'basis' | 'share'> {
  /** Still in the market's own currency, and at its full price. It has none if there are only listings. */
  offer: Offer | null;
  /** Why there is no price, or what was taken for granted in choosing it. */
  notes: string[];
}

export function offerFor(
  holding: Asked,
  card: Card,
  pricing: Pricing,
  market = pricing.market,
): HoldingOffer {
  const { variant, isSpecific, hasBlankFinish } = holding;
  const converter = new Converter(pricing, market);
  // TCGplayer's offers tell which finishes were printed, whichever market prices them.
  const printed = quotesOf(card, holding);
  const isTrend = market === 'cardmarket';
  const quotes = isTrend ? quotesOf(inMarket(card, market), holding) : printed;
  // Cardmarket's trend blends all languages.
  const asked = isTrend ? { ...variant, language: null } : variant;
  const wanted = wantedOf(asked, isSpecific || hasBlankFinish, {
    quotes: printed,
    rarity: card.rarity,
  });
  const cheapest = closestOffer(quotes, wanted, card.name);
  const unlimited =
    cheapest && isSpecific && !wanted.edition ? farDearerUnlimited(cheapest, quotes) : undefined;
  const closest = unlimited ?? cheapest;
  const money = (cents: Cents | null): string =>
    formatMoney(converter.now(cents ?? 0), converter.currency);
  if (!closest || (closest.cents ?? closest.asking) === null)
    return {
      offer: null,
      basis: null,
      share: 100,
      notes: [`This printing has no price${isTrend ? ' on Cardmarket' : ''}.`],
    };
  if (!closest.offer.price) {
    const note = `It has no market price. The lowest listing asks ${money(closest.asking)} (${closest.printing}).`;
    return { offer: closest.offer, basis: null, share: 100, notes: [note] };
  }
  const copy = copyPrice(
    closest.offer,
    quotes.map(({ offer }) => offer),
    wanted,
    pricing.shares,
  );
  const { offer, basis, share } = copy;
  const wear = wearNote(copy, money);
  const rest = wear ? { ...wanted, condition: null } : wanted;
  const notes = offerNotes(summarizeOffer(offer), quotes, rest, card.name).concat(wear ?? []);
  if (cheapest && unlimited)
    notes.push(
      `The line names no edition, so this is the unlimited one. The 1st Edition is priced at only ${money(cheapest.cents)}.`,
    );
  const { printing } = closest;
  if (hasBlankFinish && !wanted.finish && isFoil(printing) && !/holo/i.test(printing))
    notes.push(`No non-foil price: the ${printing} price stands in.`);
  return { offer, basis, share, notes };
}

/** The printing that a holding is of, even if that has no price. With a doubt if the card has none such. */
export function printingFor(
  holding: Asked,
  card: Card,
  pricing: Pricing,
): { printing: string | null; doubt: string | null } {
  const all = [...new Set(quotesOf(card, holding).map(({ printing }) => printing))];
  const fitting = all.filter((printing) => hasPrinting(holding.variant, printing, card.name));
  const priced = offerFor({ ...holding, isSpecific: true }, card, pricing, 'tcgplayer').offer
    ?.variant.printing;
  const printing =
    fitting.find((each) => each === priced) ?? fitting[0] ?? priced ?? all[0] ?? null;
  const isOther = all.length > 0 && fitting.length === 0;
  return { printing, doubt: isOther ? `It comes only as ${all.join(', ')}.` : null };
}

/** The price of one copy in the page's currency, so that an estimate is its share of the figure shown. */
export function shownOffer(
  { offer, basis, share }: HoldingOffer,
  converter: Converter,
): Offer | null {
  const shown = offer && converter.offer(offer);
  if (!shown?.price || basis !== 'estimate') return shown;
  const cents = atShare(shown.price.cents, share, converter.currency);
  return { ...shown, price: { ...shown.price, cents, isEstimate: true } };
}
