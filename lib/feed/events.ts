// What happened to a card's price, read from its history alone. Each event lies within one price
// series, so neither a price that ends nor a change of source is one.
import { atRate } from '@/lib/prices/convert';
import { rankOffers } from '@/lib/prices/offers';
import type { Card, Cents, Day, Offer, PricePoint, Variant } from '@/types/card';
import type { Currency } from '@/types/money';

export interface PriceEvent {
  day: Day;
  variant: Variant;
  /** In the market's own currency. */
  from: PricePoint;
  to: Cents;
}

/** A bound, with the rate from the market's currency to its own on any day. */
export interface DailyBounds {
  min: Cents | null;
  max: Cents | null;
  currency: Currency;
  rateOn(day: Day): number;
}

/** A move is large from a quarter up or a fifth down, which undo each other. */
const LARGE_MOVE = 1.25;
/** And from this amount, since a few cents are a large share of a cheap card. */
const LEAST_MOVE: Cents = 100;
const LASTING_DAYS = 3;

/** The variants that a search's filters let count. */
type Priced = Pick<Card, 'kind' | 'variants'>;

/** The card's price as the price rule gave it on a day. */
function offerOn({ kind, variants }: Priced, day: Day): Offer | undefined {
  const until = variants.map((variant) => ({
    ...variant,
    asking: undefined,
    prices: variant.prices.filter(([then]) => then <= day),
  }));
  return rankOffers({ kind, variants: until })[0];
}

function isPriceOn(card: Priced, { day, variant, to }: PriceEvent): boolean {
  const offer = offerOn(card, day);
  const { printing, source } = offer?.variant ?? {};
  return offer?.price?.cents === to && printing === variant.printing && source === variant.source;
}

const pricedPoints = ({ prices }: Variant): PricePoint[] => prices.filter(([, cents]) => cents > 0);

/** The days on which the card's price came inside the bounds. */
export function crossingsOf(card: Priced, bounds: readonly DailyBounds[]): PriceEvent[] {
  // Both prices are judged at one rate, so that a new rate alone moves nothing. It is that of the
  // day before, which is known by then and never changes.
  const isInside = (cents: Cents, day: Day): boolean =>
    bounds.every(({ min, max, currency, rateOn }) => {
      const shown = atRate(cents, rateOn(day - 1), currency);
      return shown >= (min ?? 0) && shown <= (max ?? Infinity);
    });
  const wasInside = (day: Day): boolean => {
    const price = offerOn(card, day - 1)?.price;
    return !!price && isInside(price.cents, day);
  };
  return card.variants.flatMap((variant) =>
    pricedPoints(variant).flatMap(([day, to], at, points) => {
      const from = points[at - 1];
      if (!from || from[1] === to || !isInside(to, day) || isInside(from[1], day)) return [];
      const event = { day, variant, from, to };
      return isPriceOn(card, event) && !wasInside(day) ? [event] : [];
    }),
  );
}

/** 1 for a large rise, -1 for a large fall, and else 0. */
function directionOf(from: Cents, to: Cents): number {
  const isLarge = Math.max(from, to) >= Math.min(from, to) * LARGE_MOVE;
  return isLarge && Math.abs(to - from) >= LEAST_MOVE ? Math.sign(to - from) : 0;
}

/** The days on which a large move had lasted. Each is measured from the one before. */
export function movesOf(card: Priced): PriceEvent[] {
  return card.variants.flatMap((variant) => {
    const events: PriceEvent[] = [];
    const [first, ...points] = pricedPoints(variant);
    if (!first) return [];
    let from = first;
    let move = { direction: 0, since: 0 };
    for (const [day, to] of points) {
      const direction = directionOf(from[1], to);
      if (direction !== move.direction) move = { direction, since: day };
      if (direction === 0 || day - move.since < LASTING_DAYS) continue;
      events.push({ day, variant, from, to });
      [from, move] = [[day, to], { direction: 0, since: day }];
    }
    return events.filter((event) => isPriceOn(card, event));
  });
}
