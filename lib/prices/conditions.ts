// What a worn copy is worth: a source's price for its condition, or else a share of Near Mint.
import { stepOf } from '@/lib/format/money';
import { fullSlug } from '@/lib/format/slug';
import { isPlayed } from '@/types/card';
import type { Cents, Condition, Offer, PriceBasis, Shares } from '@/types/card';
import type { Currency } from '@/types/money';

export const SHARES_RULE = 'four whole percentages from 1 to 100, such as 82,65,50,45';

export function readShares(text: string): Shares | null {
  const percents = text
    .split(',')
    .map((part) => (/^\s*\d+\s*%?\s*$/.test(part) ? parseInt(part) : 0));
  const [lp = 0, mp = 0, hp = 0, dmg = 0] = percents;
  const isGood = percents.length === 4 && percents.every((each) => each >= 1 && each <= 100);
  return isGood ? { lp, mp, hp, dmg } : null;
}

/** Rounds to the currency's smallest amount. A price never becomes 0, which means none. */
export function atShare(cents: Cents, percent: number, currency: Currency = 'USD'): Cents {
  const step = stepOf(currency);
  return cents && Math.max(1, Math.round((cents * percent) / (100 * step))) * step;
}

function currentOffer(
  offers: readonly Offer[],
  { printing, language }: Pick<Offer['variant'], 'printing' | 'language'>,
  condition: Condition,
): Offer | undefined {
  return offers.find(
    (each) =>
      each.condition === condition &&
      each.price?.isCurrent &&
      fullSlug(each.variant.printing) === fullSlug(printing) &&
      fullSlug(each.variant.language) === fullSlug(language),
  );
}

/** A played price above Near Mint rests on older or fewer sales. */
export function isDoubtful(
  { variant, condition, price }: Offer,
  offers: readonly Offer[],
): boolean {
  const nearMint = isPlayed(condition) && currentOffer(offers, variant, 'nm')?.price;
  return !!nearMint && !!price && price.cents > nearMint.cents;
}

export interface CopyPrice {
  /** The offer that the copy's worth rests on. */
  offer: Offer;
  basis: PriceBasis;
  /** The copy is worth this percentage of the offer's price. It is 100 except in an estimate. */
  share: number;
  /** The offer for its condition, if that was passed over as doubtful. */
  doubtful?: Offer;
}

/** `own` is the printing's price, and `offers` are all of the card's. */
export function copyPrice(
  own: Offer,
  offers: readonly Offer[],
  { condition, language }: { condition: Condition | null; language: string | null },
  shares: Shares,
): CopyPrice {
  if (!isPlayed(condition) || own.condition === 'sealed') {
    const isForCondition =
      condition === 'nm' && own.variant.condition === 'nm' && own.price?.isCurrent;
    return { offer: own, basis: isForCondition ? 'condition' : 'market', share: 100 };
  }
  const wanted = { printing: own.variant.printing, language: language ?? own.variant.language };
  const real = currentOffer(offers, wanted, condition);
  if (real && isDoubtful(real, offers))
    return { offer: own, basis: 'market', share: 100, doubtful: real };
  if (real) return { offer: real, basis: 'condition', share: 100 };
  // Where only a played price is known, that is itself a share of Near Mint.
  const ownShare = isPlayed(own.condition) ? shares[own.condition] : 100;
  return { offer: own, basis: 'estimate', share: Math.round((100 * shares[condition]) / ownShare) };
}
