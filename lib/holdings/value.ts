// What holdings are worth today.
import type { Catalogue } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { atShare } from '@/lib/prices/conditions';
import { atRate, Converter, rateBetween } from '@/lib/prices/convert';
import { weekBefore } from '@/lib/prices/history';
import { otherMarket } from '@/lib/prices/pricing';
import type { Card, Cents, Offer } from '@/types/card';
import type { CardWithoutPrices, Holding, HoldingStatus, ValuedHolding } from '@/types/holding';
import { MARKET_CURRENCIES, type Currency, type Pricing } from '@/types/money';
import { costOf } from './gain';
import { offerFor, shownOffer, type HoldingOffer } from './offer';

export const CARDS_AT_ONCE = 100;
export const PROXY_NOTE = 'It is marked as a proxy.';

/** Keeps only the first price, the latest and the one a week before, so that many fit in memory. */
function trimmed(found: HoldingOffer): HoldingOffer {
  if (!found.offer) return found;
  const { variant } = found.offer;
  const last = variant.prices.at(-1);
  const before = last && weekBefore(variant.prices, last[0]);
  const first = variant.prices.find(([, cents]) => cents > 0);
  const prices = [...new Set([first, before, last])].filter((point) => point !== undefined);
  return { ...found, offer: { ...found.offer, variant: { ...variant, prices } } };
}

export function withoutPrices(card: Card): CardWithoutPrices {
  const { id, game, name, set, number, rarity, kind, hasPicture, ids } = card;
  return { id, game, name, set, number, rarity, kind, hasPicture, ids };
}

function inOtherMarket(
  holding: Holding,
  card: Card | undefined,
  pricing: Pricing,
): Pick<ValuedHolding, 'otherTotal' | 'isOtherEstimate'> {
  const market = otherMarket(pricing.market);
  const found =
    card && !holding.isProxy && !holding.exclusion && offerFor(holding, card, pricing, market);
  const price = found && shownOffer(trimmed(found), new Converter(pricing, market))?.price;
  if (!found || !price) return { otherTotal: null, isOtherEstimate: false };
  return {
    otherTotal: price.cents * holding.quantity,
    isOtherEstimate: found.basis === 'estimate',
  };
}

function ownTotals({ offer, share }: HoldingOffer, quantity: number): ValuedHolding['own'] {
  if (!offer?.price) return null;
  const { cents, day, isCurrent } = offer.price;
  const before = isCurrent ? weekBefore(offer.variant.prices, day) : undefined;
  const totalAt = (each: Cents): Cents => atShare(each, share) * quantity;
  return { now: totalAt(cents), weekBefore: before ? totalAt(before[1]) : null };
}

function statusOf(card: Card | undefined, offer: Offer | null, notes: string[]): HoldingStatus {
  if (!card) return 'not-found';
  if (!offer?.price) return 'unpriced';
  return notes.length > 0 ? 'assumed' : 'matched';
}

/** Null without an own price, or without a rate for its currency. */
function atOwnPrice(valued: ValuedHolding, pricing: Pricing): ValuedHolding | null {
  const { ownPrice, quantity } = valued.holding;
  const totalIn = (currency: Currency): Cents | null => {
    const rate = ownPrice && rateBetween(pricing.rates, ownPrice.currency, currency);
    return rate ? atRate(ownPrice.cents, rate, currency) * quantity : null;
  };
  const [total, now] = [totalIn(pricing.currency), totalIn(MARKET_CURRENCIES[pricing.market])];
  if (total === null || now === null) return null;
  const gain = valued.cost && total - valued.cost.total;
  const own = { now, weekBefore: null };
  return {
    ...valued,
    status: 'matched',
    basis: 'own',
    share: 100,
    offer: null,
    askingTotal: null,
    notes: [],
    total,
    own,
    gain,
  };
}

function valueOf(
  holding: Holding,
  cards: ReadonlyMap<string | null, Card>,
  pricing: Pricing,
): ValuedHolding {
  const { quantity, exclusion, isProxy, doubts } = holding;
  const card = cards.get(holding.cardId);
  const found = card && !isProxy ? trimmed(offerFor(holding, card, pricing)) : null;
  const offer = found && shownOffer(found, new Converter(pricing));
  const said = [exclusion, isProxy ? PROXY_NOTE : null, ...doubts, ...(found?.notes ?? [])];
  const notes = [...new Set(said)].filter((note) => note !== null);
  const total = offer?.price ? offer.price.cents * quantity : null;
  const other = inOtherMarket(holding, cards.get(holding.otherCardId), pricing);
  const cost = costOf(holding, pricing);
  const valued: ValuedHolding = {
    holding,
    status: exclusion ? 'excluded' : statusOf(card, offer, notes),
    card: card ? withoutPrices(card) : null,
    offer,
    basis: found?.basis ?? null,
    share: found?.share ?? 100,
    total: exclusion ? null : total,
    askingTotal: offer?.asking && !offer.price && !exclusion ? offer.asking.low * quantity : null,
    excludedTotal: exclusion ? total : null,
    own: exclusion || !found ? null : ownTotals(found, quantity),
    otherTotal: other.otherTotal,
    isOtherEstimate: other.isOtherEstimate,
    cost,
    gain: cost && total !== null && !exclusion ? total - cost.total : null,
    notes,
  };
  if (!holding.ownPrice) return valued;
  const noRate = `This site has no rate for ${holding.ownPrice.currency}, so the own price is not used.`;
  return atOwnPrice(valued, pricing) ?? { ...valued, notes: [...notes, noRate] };
}

/** In their order. Cards come with their whole histories, so only a batch is loaded at a time. */
export async function valueHoldings(
  catalogue: Catalogue,
  holdings: readonly Holding[],
  pricing: Pricing,
): Promise<ValuedHolding[]> {
  const valued: ValuedHolding[] = [];
  for (const some of chunks(holdings, CARDS_AT_ONCE)) {
    const ids = new Set(some.flatMap(({ cardId, otherCardId }) => [cardId, otherCardId]));
    const loaded = await catalogue.cards([...ids].filter((id) => id !== null));
    const cards = new Map(loaded.map((card) => [card.id, card]));
    valued.push(...some.map((holding) => valueOf(holding, cards, pricing)));
  }
  return valued;
}
