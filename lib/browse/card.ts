import 'server-only';
import { wantSetsOf } from '@/lib/live/wanted-sets';
import { shownOffers } from '@/lib/prices/convert';
import { otherMarket } from '@/lib/prices/pricing';
import type { CardDetail } from '@/types/answer';
import type { Card } from '@/types/card';
import type { Visitor } from '@/types/live';
import { DEFAULT_PRICE_VIEW } from '@/types/money';
import { labelsOf } from '@/lib/search/run';
import type { Site } from '@/lib/site/site';

const VERSIONS_SHOWN = 12;

/** The card at an address, as the catalogue holds it. */
export async function findCard({ catalogue }: Site, id: string): Promise<Card | null> {
  return /^[\w.~-]{1,300}$/.test(id) ? catalogue.card(id) : null;
}

/** Fetches the card's longer history if that is due, then answers from the catalogue. */
export async function answerCard(
  site: Site,
  id: string,
  visitor: Visitor,
  view = DEFAULT_PRICE_VIEW,
): Promise<CardDetail | null> {
  const { catalogue, live } = site;
  const held = await findCard(site, id);
  if (!held) return null;
  void wantSetsOf(site, visitor, [held]);
  const delay = (await live?.refreshCard(visitor, held)) ?? null;
  const card = (live && (await catalogue.card(id))) ?? held;

  const pricing = await catalogue.pricing(view);
  const { cards, total } = await catalogue.versionsOf(card, VERSIONS_SHOWN + 1, pricing.market);
  const listings = cards
    .filter((other) => other.id !== card.id)
    .slice(0, VERSIONS_SHOWN)
    .map((other) => ({ card: other, offer: shownOffers(other, pricing)[0]?.[0] ?? null }));
  const gameName = (await labelsOf(catalogue))('game', card.game);
  return {
    card,
    gameName,
    offers: shownOffers(card, pricing),
    otherOffers: shownOffers(card, pricing, otherMarket(pricing.market)),
    pricing,
    versions: { listings, total: total - 1 },
    delay,
  };
}
