import type { NamedCells } from '@/lib/format/csv';
import { isoDay } from '@/lib/format/days';
import { plainMoney } from '@/lib/format/money';
import type { Card, Offer } from '@/types/card';
import type { Pricing } from '@/types/money';
import { conditionName } from './offers';

/** A card at a price, by the names of the CSV columns. Each export picks its own from them. */
export function cellsOf(
  card: Omit<Card, 'variants'> | null,
  offer: Offer | null,
  { currency, market }: Pricing,
): NamedCells {
  const price = offer?.price;
  const asking = price ? null : offer?.asking;
  return {
    id: card?.id,
    name: card?.name,
    game: card?.game,
    set: card?.set.name,
    set_code: card?.set.code,
    number: card?.number,
    rarity: card?.rarity,
    printing: offer?.variant.printing,
    condition: offer && conditionName(offer.variant),
    language: offer?.variant.language,
    price: price && plainMoney(price.cents, currency),
    price_date: price && isoDay(price.day),
    change_7d: price?.weekChange,
    source: offer?.variant.source,
    asking_price: asking && plainMoney(asking.low, currency),
    currency,
    market,
  };
}
