// The keys `currency` and `market`, which every page takes and every link carries on.
import { readAmount, wrongCurrency } from '@/lib/format/money';
import { MARKET_CURRENCIES, type Currency, type PriceView } from '@/types/money';
import type { Ignored } from '@/types/query';
import type { Search } from '@/types/search';
import { writeKeys, type Field } from './codec';
import { URL_KEYS } from './keys';

export function currencyOf({ market, currency }: PriceView): Currency {
  return currency ?? MARKET_CURRENCIES[market];
}

/** The shortest way to ask for these prices. */
export function viewOf({ market, currency }: PriceView): PriceView {
  return { market, currency: currency === MARKET_CURRENCIES[market] ? null : currency };
}

/** With the defaults left out. */
export function priceViewFields(view: Partial<PriceView>): Field[] {
  return writeKeys<PriceView>({ currency: URL_KEYS.currency, market: URL_KEYS.market }, view);
}

/** The keys of a page that stay when it is shown in other prices. */
export function keptParams(query: string, shown: PriceView): URLSearchParams {
  const params = new URLSearchParams(query);
  for (const key of ['currency', 'page']) params.delete(key);
  // A list's amounts paid were taken to be in the currency that it was first shown in.
  if ((params.has('cards') || params.has('upload')) && !params.has('paid_currency'))
    params.set('paid_currency', currencyOf(shown).toLowerCase());
  return params;
}

/** A link that goes on in these prices. One with a price bound is left alone, or it would mean another amount. */
export function withPriceView(href: string, view: PriceView): string {
  const fields = priceViewFields(view);
  if (fields.length === 0 || /[?&](?:min|max|currency|market)=/.test(href)) return href;
  const [, path, query, hash = ''] = /^([^?#]*)(\?[^#]+)?\??(#.*)?$/.exec(href) ?? [];
  return `${path}${query ? `${query}&` : '?'}${new URLSearchParams(fields)}${hash}`;
}

/**
 * `max=£5` is no bound on a page in dollars. `textOf` gives a bound as the URL spells it. The server
 * and the controls both go by this, so that they agree.
 */
export function withoutForeignBounds(
  search: Search,
  textOf: (bound: string) => string | null | undefined,
): { search: Search; ignored: Ignored[] } {
  const read = { search: { ...search }, ignored: [] as Ignored[] };
  for (const bound of ['min', 'max'] as const) {
    const text = textOf(bound) ?? '';
    const reason = readAmount(text) === search[bound] && wrongCurrency(text, currencyOf(search));
    if (!reason) continue;
    read.search[bound] = null;
    read.ignored.push({ text: `${bound}=${text}`, reason });
  }
  return read;
}
