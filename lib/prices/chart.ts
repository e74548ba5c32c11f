// Which series a card's page charts, and how its URL names them.
import { fullSlug, slug } from '@/lib/format/slug';
import type { Offer, OfferGroup, PricePoint } from '@/types/card';
import { conditionName, describeSeries, offerKey, sourceName, variantKey } from './offers';
import { summarize, type SeriesSummary } from './series';

/** The `variant` of the URL that charts an offer. Null for the card's own price. */
export function chartKey(groups: readonly OfferGroup[], offer: Offer): string | null {
  const at = groups.findIndex(([first]) => first === offer);
  if (at === 0) return null;
  return at > 0
    ? offerKey(offer)
    : variantKey({ ...offer.variant, source: fullSlug(offer.variant.source) });
}

/** The offer that a URL's `variant` names, and after it the other sources' series of its group. */
export function chartedOffers(groups: readonly OfferGroup[], key: string | null): Offer[] {
  const firsts = groups.map(([first]) => first);
  const chosen =
    firsts.find((offer) => offerKey(offer) === key) ??
    groups.flat().find((offer) => chartKey(groups, offer) === key) ??
    // Older links have the short slug of a printing such as `Foil+`.
    firsts.find((offer) => offerKey(offer, slug) === key) ??
    // Or they say English, for a product whose language has since been corrected.
    firsts.find((offer) => offerKey(offer).replace(/[^_]*$/, 'english') === key) ??
    firsts[0];
  const group = groups.find((each) => chosen && each.includes(chosen)) ?? [];
  return chosen ? [chosen, ...group.filter((offer) => offer !== chosen)] : [];
}

export interface ChartLine {
  /** A word for a tooltip, and a heading. They tell several lines apart. */
  name: string;
  title: string;
  prices: PricePoint[];
  summary: SeriesSummary;
}

/** The lines over one span of days. It ends on the latest price, unless that would leave out the first offer. */
export function chartLines(offers: readonly Offer[], days: number): ChartLine[] {
  const ends = offers.flatMap(
    ({ variant }) => variant.prices.findLast(([, cents]) => cents > 0)?.[0] ?? [],
  );
  const [own = 0] = ends;
  const end = own < Math.max(...ends) - days ? own : Math.max(...ends);
  return offers.flatMap((offer) => {
    const prices = offer.variant.prices.filter(([day]) => day >= end - days && day <= end);
    const summary = summarize(prices);
    const { variant } = offer;
    const name = variant.source === 'cardmarket' ? sourceName(variant) : conditionName(variant);
    return summary ? [{ name, title: describeSeries(variant), prices, summary }] : [];
  });
}
