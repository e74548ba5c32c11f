import { Converter } from '@/lib/prices/convert';
import { percentChange } from '@/lib/prices/history';
import { hasCardmarket, otherMarket } from '@/lib/prices/pricing';
import type { HoldingTotals, ValuedHolding } from '@/types/holding';
import type { Pricing } from '@/types/money';
import { totalGain } from './gain';

export function totalsOf(all: readonly ValuedHolding[], pricing: Pricing): HoldingTotals {
  const counts: HoldingTotals['counts'] = {
    matched: 0,
    assumed: 0,
    unpriced: 0,
    'not-found': 0,
    excluded: 0,
  };
  const sum = { cents: 0, marketCents: 0, cards: 0, pricedCards: 0 };
  const week = { before: 0, now: 0, cards: 0 };
  const asking = { cents: 0, cards: 0 };
  const excluded = { cents: 0, cards: 0 };
  const estimated = { cents: 0, cards: 0 };
  const other = { cents: 0, cards: 0, estimated: 0 };
  let days: HoldingTotals['days'] = null;
  for (const valued of all) {
    const { status, offer, total, askingTotal, excludedTotal, own, otherTotal } = valued;
    const { quantity } = valued.holding;
    counts[status]++;
    if (status === 'excluded') {
      excluded.cents += excludedTotal ?? 0;
      excluded.cards += excludedTotal === null ? 0 : quantity;
      continue;
    }
    sum.cards += quantity;
    other.cents += otherTotal ?? 0;
    other.cards += otherTotal === null ? 0 : quantity;
    if (valued.isOtherEstimate) other.estimated += otherTotal ?? 0;
    if (askingTotal !== null) {
      asking.cents += askingTotal;
      asking.cards += quantity;
    }
    if (total === null || !own) continue;
    sum.cents += total;
    sum.marketCents += own.now;
    sum.pricedCards += quantity;
    if (valued.basis === 'estimate') {
      estimated.cents += total;
      estimated.cards += quantity;
    }
    if (!offer?.price) continue;
    const { day } = offer.price;
    days = days ? [Math.min(days[0], day), Math.max(days[1], day)] : [day, day];
    if (own.weekBefore === null) continue;
    week.before += own.weekBefore;
    week.now += own.now;
    week.cards += quantity;
  }
  // The market's own change, so that a move of the exchange rate is no part of it.
  const moved = week.now - week.before;
  const cents = Math.sign(moved) * new Converter(pricing).now(Math.abs(moved));
  const otherCurrency = new Converter(pricing, otherMarket(pricing.market)).currency;
  const change = { cents, percent: percentChange(week.before, week.now) };
  return {
    ...sum,
    currency: pricing.currency,
    other: hasCardmarket(pricing) ? { ...other, currency: otherCurrency } : null,
    gain: totalGain(all, pricing),
    counts,
    days,
    week: week.cards > 0 ? { ...change, cards: week.cards } : null,
    estimated: estimated.cards > 0 ? estimated : null,
    asking: asking.cards > 0 ? asking : null,
    excluded: excluded.cards > 0 ? excluded : null,
  };
}
