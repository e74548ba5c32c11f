// Converts between currencies by the ECB's rates: a current price at the latest, a past one at its day's.
import { stepOf } from '@/lib/format/money';
import type { Asking, Card, Cents, Day, Offer, OfferGroup, PricePoint } from '@/types/card';
import { MARKET_CURRENCIES, type Currency, type Market, type Pricing } from '@/types/money';
import type { RateHistory, Rates } from '@/types/money';
import type { Listing } from '@/types/search';
import { groupOffers } from './offers';

/** The card with one market's variants, for the price rule to choose among. */
export function inMarket<T extends Pick<Card, 'variants' | 'cardmarket'>>(
  card: T,
  market: Market,
): T {
  return market === 'tcgplayer' ? card : { ...card, variants: card.cardmarket?.variants ?? [] };
}

/** Units of `to` for one of `from`. Null if either has no rate. */
export function rateBetween(rates: Rates | null, from: Currency, to: Currency): number | null {
  // A list may name any text as its currency.
  const [source, target] = [from, to].map((currency) =>
    rates && Object.hasOwn(rates.perEuro, currency) ? rates.perEuro[currency] : null,
  );
  return from === to ? 1 : source && target ? target / source : null;
}

/** Rounds to the currency's smallest amount. A price never becomes 0, which means none. */
export function atRate(cents: Cents, rate: number, currency: Currency): Cents {
  const step = stepOf(currency);
  return cents === 0 ? 0 : Math.max(1, Math.round((cents * rate) / step)) * step;
}

/** The least price that is shown as `shown` or more. So a bound holds exactly at the figure shown. */
export function leastShownAs(shown: Cents, rate: number, currency: Currency): Cents {
  let cents = Math.max(0, Math.floor((shown - stepOf(currency)) / rate));
  while (atRate(cents, rate, currency) < shown) cents++;
  return cents;
}

/** The rate of the day or the latest before it. The euro has no history, and is always 1. */
function perEuroOn(history: RateHistory | undefined, day: Day): number {
  if (!history) return 1;
  let [low, high] = [0, history.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((history[middle]?.[0] ?? 0) <= day) low = middle;
    else high = middle - 1;
  }
  return (history[low]?.[1] ?? 0) / 1e6;
}

/** Shows one market's amounts in a page's currency, or in the market's own if there is no rate. */
export class Converter {
  readonly currency: Currency;
  readonly rate: number;
  private readonly from: Currency;

  constructor(
    private readonly pricing: Pricing,
    market: Market = pricing.market,
  ) {
    this.from = MARKET_CURRENCIES[market];
    const rate = rateBetween(pricing.rates, this.from, pricing.currency);
    [this.rate, this.currency] = rate === null ? [1, this.from] : [rate, pricing.currency];
  }

  get isConverting(): boolean {
    return this.currency !== this.from;
  }

  now(cents: Cents): Cents {
    return this.isConverting ? atRate(cents, this.rate, this.currency) : cents;
  }

  on(day: Day, cents: Cents): Cents {
    return this.isConverting ? atRate(cents, this.rateOn(day), this.currency) : cents;
  }

  rateOn(day: Day): number {
    if (!this.isConverting) return 1;
    const { histories } = this.pricing;
    return perEuroOn(histories[this.currency], day) / perEuroOn(histories[this.from], day);
  }

  series(prices: readonly PricePoint[]): readonly PricePoint[] {
    return this.isConverting ? prices.map(([day, cents]) => [day, this.on(day, cents)]) : prices;
  }

  /** Its 7-day change stays the market's own, so a move of the rate is never a card's. */
  offer(offer: Offer): Offer {
    const { currency } = this;
    if (currency === 'USD' && !this.isConverting) return offer;
    const { variant, price } = offer;
    const listing = ({ day, low, mid }: Asking): Asking => ({
      ...{ day, currency },
      ...{ low: this.now(low), mid: mid && this.now(mid) },
    });
    const asking = offer.asking && listing(offer.asking);
    const ownAsking = variant.asking === offer.asking ? (asking ?? undefined) : undefined;
    return {
      ...offer,
      variant: { ...variant, prices: this.series(variant.prices), asking: ownAsking },
      price: price && { ...price, cents: this.now(price.cents), currency },
      asking,
    };
  }
}

/** A card's offers in one market, in the order of the price rule and in the page's currency. */
export function shownOffers(card: Card, pricing: Pricing, market = pricing.market): OfferGroup[] {
  const converter = new Converter(pricing, market);
  return groupOffers(inMarket(card, market)).map(([first, ...others]) => [
    converter.offer(first),
    ...others.map((offer) => converter.offer(offer)),
  ]);
}

/** Search results, which the catalogue gives in the market's own currency, in the page's. */
export function shownListings(listings: readonly Listing[], pricing: Pricing): Listing[] {
  const converter = new Converter(pricing);
  return listings.map(({ card, offer }) => ({ card, offer: offer && converter.offer(offer) }));
}
