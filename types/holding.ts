// Some copies of a card, and what they are worth. Lists, trades and collections are made of these.
import type { Card, Cents, Day, Offer, PriceBasis, PricePoint } from './card';
import type { WantedVariant } from './identify';
import type { Currency } from './money';

export interface Paid {
  /** Null if what was written is no amount. */
  cents: Cents | null;
  /** How many copies that bought. A price for one would not keep 10.00 for three exact. */
  copies: number;
  currency: Currency;
  /** What was taken for granted in reading it. */
  doubts: string[];
}

/** Some copies of one card in one printing, condition and language. It holds no price. */
export interface Holding {
  /** Null if no card is known for it. */
  cardId: string | null;
  /** The card that the other market prices. Where the cheapest of a name stands in, that differs. */
  otherCardId: string | null;
  /** What to call it where the catalogue lacks its card. */
  name: string;
  quantity: number;
  /** Its printing, condition and language, as far as they are stated. */
  variant: WantedVariant;
  /** The slug of a printing that was chosen among the card's own. It outranks `variant`. */
  printing: string | null;
  /** It is this very card, and not just any of that name. */
  isSpecific: boolean;
  /** Its finish was left blank where others are stated, so it is meant as plain. */
  hasBlankFinish: boolean;
  isProxy: boolean;
  /** Why it is in no total, if it is not owned. */
  exclusion: string | null;
  paid: Paid | null;
  /** The owner's own price for one copy, which stands over any other. */
  ownPrice?: { cents: Cents; currency: Currency };
  /** What was guessed about it, whatever its price. */
  doubts: readonly string[];
}

export type HoldingStatus = 'matched' | 'assumed' | 'unpriced' | 'not-found' | 'excluded';

export type CardWithoutPrices = Omit<Card, 'variants' | 'cardmarket'>;

/** Its amounts are for all its copies, and in the currency that is shown. */
export interface ValuedHolding {
  holding: Holding;
  status: HoldingStatus;
  card: CardWithoutPrices | null;
  /** Its history is cut down to the first price, the latest and the one a week before. */
  offer: Offer | null;
  /** Null without a price. */
  basis: PriceBasis | null;
  /** In an estimate, the offer's price is this percentage of its series' price. Otherwise 100. */
  share: number;
  total: Cents | null;
  /** If it is unpriced, its copies at the lowest listing. That is no part of the total. */
  askingTotal: Cents | null;
  /** If it is excluded, what its copies would cost. */
  excludedTotal: Cents | null;
  /** Its total in the market's own currency, now and a week before. Null where there is no price. */
  own: { now: Cents; weekBefore: Cents | null } | null;
  /** Its total in the other market. Null if that has no price for it, or if the site has one market. */
  otherTotal: Cents | null;
  isOtherEstimate: boolean;
  /** What was paid. Null if that is unknown, or there is no rate for its currency. */
  cost: { each: Cents; total: Cents } | null;
  /** Its total less its cost. Null unless both are known. */
  gain: Cents | null;
  /** Why the status is not `matched`. */
  notes: string[];
}

export interface HoldingTotals {
  cents: Cents;
  currency: Currency;
  /** The same total in the market's own currency. */
  marketCents: Cents;
  /** All owned copies, and the copies included in the total. */
  cards: number;
  pricedCards: number;
  /** How many holdings have each status. */
  counts: Record<HoldingStatus, number>;
  /** Over the copies that also had a price a week before their latest. */
  week: { cents: Cents; percent: number; cards: number } | null;
  /** The days of the oldest and the newest price. */
  days: [Day, Day] | null;
  /** The part of the total that is estimated. */
  estimated: { cents: Cents; cards: number } | null;
  /** The unpriced copies that sellers list, at the lowest listings. */
  asking: { cents: Cents; cards: number } | null;
  /** The copies that are wanted or only considered, and what they would cost. */
  excluded: { cents: Cents; cards: number } | null;
  /** The same holdings in the other market. Null if the site has one market. */
  other: { cents: Cents; currency: Currency; cards: number; estimated: Cents } | null;
  /** Over the priced copies whose cost is known. */
  gain: { paid: Cents; worth: Cents; cards: number; notes: string[] } | null;
}

/** The total over time, of the holdings whose prices reach back to its first day. */
export interface WorthHistory {
  totals: PricePoint[];
  /** What those holdings are worth today, and how many copies they have. */
  covered: { cents: Cents; cards: number };
  /** The ones that changed it most, the largest change first. */
  movers: { id: string; name: string; detail: string; cents: Cents; percent: number }[];
}
