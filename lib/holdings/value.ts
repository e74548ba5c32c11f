// What holdings are worth today.
import type { Catalogue } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { Converter } from '@/lib/prices/convert';
import { weekBefore } from '@/lib/prices/history';
import { otherMarket } from '@/lib/prices/pricing';
import type { Card, Cents, Offer, Variant } from '@/types/card';
import type { CardWithoutPrices, Holding, HoldingStatus, ValuedHolding } from '@/types/holding';
import type { Pricing } from '@/types/money';
import { costOf } from './gain';
import { offerFor } from './offer';

export const CARDS_AT_ONCE = 100;
export const PROXY_NOTE = 'It is marked as a proxy.';

/** Keeps only the first price, the latest and the one a week before, so that many fit in memory. */
function trimHistory(variant: Variant): Variant {
  const last = variant.prices.at(-1);
  const before = last && weekBefore(variant.prices, last[0]);
  const first = variant.prices.find(([, cents]) => cents > 0);
  const prices = [...new Set([first, before, last])].filter((point) => point !== undefined);
  return { ...variant, prices };
}

export function withoutPrices(card: Card): CardWithoutPrices {
  const { id, game, name, set, number, rarity, kind, hasPicture, ids } = card;
  return { id, game, name, set, number, rarity, kind, hasPicture, ids };
}

function otherPrice(holding: Holding, card: Card | undefined, pricing: Pricing): Cents | null {
  if (!card || holding.isProxy || holding.exclusion) return null;
  const market = otherMarket(pricing.market);
  const price = offerFor(holding, card, pricing, market).offer?.price;
  return price ? new Converter(pricing, market).now(price.cents) : null;
}

function ownTotals(offer: Offer | null, quantity: number): ValuedHolding['own'] {
  if (!offer?.price) return null;
  const { cents, day, isCurrent } = offer.price;
  const before = isCurrent ? weekBefore(offer.variant.prices, day) : undefined;
  return { now: cents * quantity, weekBefore: before ? before[1] * quantity : null };
}

function statusOf(card: Card | undefined, offer: Offer | null, notes: string[]): HoldingStatus {
  if (!card) return 'not-found';
  if (!offer?.price) return 'unpriced';
  return notes.length > 0 ? 'assumed' : 'matched';
}

function valueOf(
  holding: Holding,
  cards: ReadonlyMap<string | null, Card>,
  pricing: Pricing,
): ValuedHolding {
  const { quantity, exclusion, isProxy, doubts } = holding;
  const card = cards.get(holding.cardId);
  const found = card && !isProxy ? offerFor(holding, card, pricing) : null;
  const own = found?.offer ? { ...found.offer, variant: trimHistory(found.offer.variant) } : null;
  const offer = own && new Converter(pricing).offer(own);
  const said = [exclusion, isProxy ? PROXY_NOTE : null, ...doubts, ...(found?.notes ?? [])];
  const notes = [...new Set(said)].filter((note) => note !== null);
  const total = offer?.price ? offer.price.cents * quantity : null;
  const other = otherPrice(holding, cards.get(holding.otherCardId), pricing);
  const cost = costOf(holding, pricing);
  return {
    holding,
    status: exclusion ? 'excluded' : statusOf(card, offer, notes),
    card: card ? withoutPrices(card) : null,
    offer,
    total: exclusion ? null : total,
    askingTotal: offer?.asking && !offer.price && !exclusion ? offer.asking.low * quantity : null,
    excludedTotal: exclusion ? total : null,
    own: exclusion ? null : ownTotals(own, quantity),
    otherTotal: other && other * quantity,
    cost,
    gain: cost && total !== null && !exclusion ? total - cost.total : null,
    notes,
  };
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
