// A holding as a row of Cardsift's own CSV, which has all that is stored of it.
import { remembered } from '@/lib/collection/fields';
import type { NamedCells } from '@/lib/format/csv';
import { plainMoney } from '@/lib/format/money';
import { CONDITION_NAMES } from '@/types/card';
import type { Entry, RememberedCard } from '@/types/collection';
import type { Pricing } from '@/types/money';

export const OWN_COLUMNS =
  `quantity id name game set set_code number printing condition language binder
  grade paid paid_currency own_price note added price total price_basis currency market`.split(
    /\s+/,
  );

/** Stands under `market` for a holding that was made on the demo. */
export const SAMPLE = 'sample';

export interface Prices {
  pricing: Pricing;
  /** False leaves the market's prices out. */
  hasPrices: boolean;
}

/** As the catalogue has it now, or else as the holding remembers it. */
export const cardOf = ({ stored, valued }: Entry): RememberedCard =>
  valued.card ? remembered(valued.card) : stored.card;

export function ownRow(entry: Entry, { pricing, hasPrices }: Prices): NamedCells {
  const { stored, valued } = entry;
  const { quantity, paid, ownPrice } = stored;
  const card = cardOf(entry);
  const money = (cents: number): string => plainMoney(cents, pricing.currency);
  const total = hasPrices ? valued.total : null;
  return {
    quantity,
    id: card.id,
    name: card.name,
    game: card.game,
    set: card.set,
    set_code: card.setCode,
    number: card.number,
    printing: stored.printing,
    condition: CONDITION_NAMES[stored.condition],
    language: stored.language,
    binder: stored.binder,
    grade: stored.grade,
    paid: paid === null ? null : plainMoney(paid),
    paid_currency: stored.paidCurrency,
    own_price: ownPrice === null ? null : plainMoney(ownPrice),
    note: stored.note,
    added: new Date(stored.added).toISOString(),
    price: total === null ? null : money(total / quantity),
    total: total === null ? null : money(total),
    price_basis: valued.basis,
    currency: pricing.currency,
    market: stored.isSample ? SAMPLE : pricing.market,
  };
}
