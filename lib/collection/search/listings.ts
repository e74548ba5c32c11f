// Puts holdings in the form of results, so that the search page's own components show them.
import type { Catalogue } from '@/lib/catalogue';
import { printingsOf } from '@/lib/collection/fields';
import { today } from '@/lib/format/days';
import { inMarket } from '@/lib/prices/convert';
import { variantKey } from '@/lib/prices/offers';
import { searchHref } from '@/lib/url/links';
import type { Card, Day, Offer } from '@/types/card';
import type { Entry, HeldListing, RememberedCard } from '@/types/collection';
import type { Pricing } from '@/types/money';

function asCard({ id, name, game, set, setCode, number }: RememberedCard): Card {
  return {
    id,
    name,
    game,
    number,
    set: { name: set, code: setCode, released: null },
    rarity: null,
    kind: 'single',
    ids: {},
    variants: [],
  };
}

/** The copy's own printing, condition and language, at its own value, with the trend of the price that it rests on. */
function offerOf(
  { stored, valued }: Entry,
  card: Card,
  { market, currency }: Pricing,
  day: Day,
): Offer {
  const { printing, condition, language, quantity } = stored;
  const { offer, total } = valued;
  const series =
    offer &&
    inMarket(card, market).variants.find((each) => variantKey(each) === variantKey(offer.variant));
  const ownPrice =
    total === null
      ? null
      : {
          cents: total / quantity,
          day,
          isCurrent: true,
          weekChange: null,
          ...(currency !== 'USD' && { currency }),
        };
  return {
    variant: {
      printing: printing ?? '',
      condition,
      language,
      source: series?.source ?? '',
      prices: series?.prices ?? [],
    },
    condition,
    price: offer?.price ?? ownPrice,
    asking: offer?.asking ?? null,
  };
}

export async function listingsOf(
  catalogue: Catalogue,
  entries: readonly Entry[],
  pricing: Pricing,
): Promise<HeldListing[]> {
  const loaded = await catalogue.cards(entries.flatMap(({ valued }) => valued.card?.id ?? []));
  // An own price has no date, so it takes its neighbours' and none is shown.
  const day =
    entries.find(({ valued }) => valued.offer?.price)?.valued.offer?.price?.day ?? today();
  return entries.map((entry) => {
    const card = loaded.find(({ id }) => id === entry.valued.card?.id) ?? asCard(entry.stored.card);
    // Without its other prices, since a holding's printing is known and needs no warning of a dearer one.
    const alone = { ...card, variants: [], cardmarket: undefined };
    return {
      key: entry.stored.id,
      ...(!entry.valued.card && { href: searchHref({ q: card.name }) }),
      entry,
      card: alone,
      offer: offerOf(entry, card, pricing, day),
      printings: printingsOf(card),
    };
  });
}
