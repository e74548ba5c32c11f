// The total over time. Only holdings that had a price on the chart's first day count, so that a
// card whose history starts late never looks like a gain.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Catalogue } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { groupBy } from '@/lib/format/group-by';
import { atShare } from '@/lib/prices/conditions';
import { atRate, Converter, inMarket } from '@/lib/prices/convert';
import { percentChange } from '@/lib/prices/history';
import { variantKey } from '@/lib/prices/offers';
import type { Cents, Day, PricePoint } from '@/types/card';
import { RANGE_SPANS, type Range } from '@/types/chart';
import type { ValuedHolding, WorthHistory } from '@/types/holding';
import type { Pricing } from '@/types/money';
import { CARDS_AT_ONCE } from './value';

const MOVERS_SHOWN = 5;

/** All the copies that one price series prices, at one share of it. */
interface Position extends Pick<WorthHistory['movers'][number], 'id' | 'name' | 'detail'> {
  series: string;
  share: number;
  quantity: number;
  worth: Cents;
  firstDay: Day;
  lastDay: Day;
}

function positionsOf(valued: readonly ValuedHolding[]): Position[] {
  const positions = new Map<string, Position>();
  for (const { card, offer, total, share, holding } of valued) {
    if (!card || !offer?.price || total === null) continue;
    const series = variantKey(offer.variant);
    const key = `${card.id} ${series} ${share}`;
    const position = positions.get(key) ?? {
      id: card.id,
      name: card.name,
      series,
      share,
      quantity: 0,
      worth: 0,
      detail: [
        card.set.name,
        card.number,
        offer.variant.printing,
        share !== 100 && `estimated at ${share}%`,
      ]
        .filter(Boolean)
        .join(' · '),
      firstDay: offer.variant.prices[0]?.[0] ?? offer.price.day,
      lastDay: offer.price.day,
    };
    position.quantity += holding.quantity;
    position.worth += total;
    positions.set(key, position);
  }
  return [...positions.values()];
}

/** The first day on which the cards that had a price make up half of today's value. */
function halfCoveredFrom(positions: readonly Position[]): Day {
  let rest = positions.reduce((sum, { worth }) => sum + worth, 0) / 2;
  const oldestFirst = positions.toSorted((a, b) => a.firstDay - b.firstDay);
  return oldestFirst.find(({ worth }) => (rest -= worth) <= 0)?.firstDay ?? Infinity;
}

/** Sums price series day by day. On a day without a price, a series counts at its last one. */
class DailyTotals {
  private readonly sums: Float64Array;
  private readonly hasNews: Uint8Array;
  private readonly rates: number[];

  constructor(
    private readonly start: Day,
    end: Day,
    private readonly converter: Converter,
  ) {
    this.sums = new Float64Array(end - start + 1);
    this.hasNews = new Uint8Array(this.sums.length).fill(1, 0, 1);
    this.rates = Array.from(this.sums, (_, at) => converter.rateOn(start + at));
  }

  /** Returns the price of one copy on the first day and on the last. */
  add(prices: readonly PricePoint[], quantity: number, share: number): [Cents, Cents] {
    const { start, sums, hasNews, rates } = this;
    const { isConverting, currency } = this.converter;
    let [next, own, first, shown] = [0, 0, 0, 0];
    for (let at = 0; at < sums.length; at++) {
      for (let point; (point = prices[next]) && point[0] <= start + at; next++) {
        if (point[1] === 0) continue;
        own = point[1];
        hasNews[at] = 1;
      }
      shown = isConverting ? atRate(own, rates[at] ?? 1, currency) : own;
      if (share !== 100) shown = atShare(shown, share, currency);
      sums[at] = (sums[at] ?? 0) + shown * quantity;
      if (at === 0) first = shown;
    }
    return [first, shown];
  }

  points(): PricePoint[] {
    return [...this.sums].flatMap((sum, at) => (this.hasNews[at] ? [[this.start + at, sum]] : []));
  }
}

/** Null until there are prices from two days. */
export async function historyOf(
  catalogue: Catalogue,
  valued: readonly ValuedHolding[],
  range: Range,
  pricing: Pricing,
): Promise<WorthHistory | null> {
  const all = positionsOf(valued);
  const end = all.reduce((latest, { lastDay }) => Math.max(latest, lastDay), 0);
  const start = Math.max(end - RANGE_SPANS[range].days, halfCoveredFrom(all));
  if (start >= end) return null;

  const daily = new DailyTotals(start, end, new Converter(pricing));
  const covered = { cents: 0, cards: 0 };
  const movers: WorthHistory['movers'] = [];
  const byCard = groupBy(
    all.filter(({ firstDay }) => firstDay <= start),
    ({ id }) => id,
  );
  // The offers hold only a few prices each. Whole histories are loaded a batch at a time.
  for (const ids of chunks([...byCard.keys()], CARDS_AT_ONCE)) {
    await nextTurn();
    for (const card of await catalogue.cards(ids)) {
      const { variants } = inMarket(card, pricing.market);
      for (const { id, name, detail, series, share, quantity, worth } of byCard.get(card.id) ??
        []) {
        const prices = variants.find((variant) => variantKey(variant) === series)?.prices ?? [];
        const [first, last] = daily.add(prices, quantity, share);
        covered.cents += worth;
        covered.cards += quantity;
        const cents = (last - first) * quantity;
        if (cents) movers.push({ id, name, detail, cents, percent: percentChange(first, last) });
      }
    }
  }
  movers.sort((a, b) => Math.abs(b.cents) - Math.abs(a.cents));
  const totals = daily.points();
  return totals.length > 1 ? { totals, covered, movers: movers.slice(0, MOVERS_SHOWN) } : null;
}
