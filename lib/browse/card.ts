import 'server-only';
import { groupOffers, rankOffers } from '@/lib/prices/offers';
import type { CardDetail } from '@/types/answer';
import type { Card } from '@/types/card';
import type { Visitor } from '@/types/live';
import { labelsOf } from '@/lib/search/run';
import type { Site } from '@/lib/site/site';

const PRINTINGS_SHOWN = 12;

/** The card at an address, as the catalogue holds it. */
export async function findCard({ catalogue }: Site, id: string): Promise<Card | null> {
  return /^[\w.~-]{1,300}$/.test(id) ? catalogue.card(id) : null;
}

/** Fetches the card's longer history if that is due, then answers from the catalogue. */
export async function answerCard(
  site: Site,
  id: string,
  visitor: Visitor,
): Promise<CardDetail | null> {
  const { catalogue, live } = site;
  const held = await findCard(site, id);
  if (!held) return null;
  const delay = (await live?.refreshCard(visitor, held)) ?? null;
  const card = (live && (await catalogue.card(id))) ?? held;

  const { cards, total } = await catalogue.printingsOf(card, PRINTINGS_SHOWN + 1);
  const listings = cards
    .filter((other) => other.id !== card.id)
    .slice(0, PRINTINGS_SHOWN)
    .map((other) => ({ card: other, offer: rankOffers(other)[0] ?? null }));
  const gameName = (await labelsOf(catalogue))('game', card.game);
  return {
    card,
    gameName,
    offers: groupOffers(card),
    printings: { listings, total: total - 1 },
    delay,
  };
}
