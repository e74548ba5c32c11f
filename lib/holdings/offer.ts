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
import { Converter, inMarket } from '@/lib/prices/convert';
import { conditionName, isFoil, rankOffers } from '@/lib/prices/offers';
import type { Card, Cents, Offer } from '@/types/card';
import type { Holding } from '@/types/holding';
import type { Candidate, OfferSummary, WantedVariant } from '@/types/identify';
import type { Pricing } from '@/types/money';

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
function quotesOf(card: Card, { printing }: Holding): Quote[] {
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

export interface HoldingOffer {
  /** Still in the market's own currency. It has no price if there are only listings. */
  offer: Offer | null;
  /** Why there is no price, or what was taken for granted in choosing it. */
  notes: string[];
}

export function offerFor(
  holding: Holding,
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
      notes: [`This printing has no price${isTrend ? ' on Cardmarket' : ''}.`],
    };
  const { offer } = closest;
  if (!offer.price) {
    const listing = `${money(closest.asking)} (${offer.variant.printing})`;
    return { offer, notes: [`It has no market price. The lowest listing asks ${listing}.`] };
  }
  const notes = offerNotes(closest, quotes, wanted, card.name);
  if (cheapest && unlimited)
    notes.push(
      `The line names no edition, so this is the unlimited one. The 1st Edition is priced at only ${money(cheapest.cents)}.`,
    );
  const { printing } = closest;
  if (hasBlankFinish && !wanted.finish && isFoil(printing) && !/holo/i.test(printing))
    notes.push(`No non-foil price: the ${printing} price stands in.`);
  return { offer, notes };
}
