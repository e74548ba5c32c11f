// The one table of a search's URL keys, for the nuqs hooks, the links and the server's zod schema.
import { readAmount, shortAmount } from '@/lib/format/money';
import { CONDITIONS, DEFAULT_SHARES, KINDS } from '@/types/card';
import { DEFAULT_PRICE_VIEW, MARKETS } from '@/types/money';
import { byFacet, MAX_TEXT_LENGTH, SORTS, UNIQUES, VIEWS } from '@/types/search';
import type { FacetKey, Search } from '@/types/search';
import { all, first, last, readKeys, type Format, type KeyTable } from './codec';

export type SearchKeys = Omit<Search, 'path'>;

const MAX_PAGE = 1_000_000;
const MAX_FACET_VALUES = 100;

export function oneOf<T extends string>(values: readonly T[]): Format<T> {
  return {
    read: (raw) => values.find((value) => value === raw.trim().toLowerCase()) ?? null,
    write: String,
    expects: `one of ${values.join(', ')}`,
  };
}

/** Spaces and control characters as a search box would show them. */
export function tidyText(raw: string): string {
  return raw
    .replace(/\p{Cs}/gu, '\uFFFD')
    .replace(/[\s\p{Cc}]/gu, ' ')
    .trim();
}

const text: Format<string> = {
  read: (raw) => (tidyText(raw).length <= MAX_TEXT_LENGTH ? tidyText(raw) : null),
  write: tidyText,
  expects: `${MAX_TEXT_LENGTH} characters at most`,
};

const flag: Format<boolean> = {
  read: (raw) => (/^[01]$/.test(raw.trim()) ? raw.trim() === '1' : null),
  write: (value) => (value ? '1' : '0'),
  expects: '1 or 0',
};

const slug: Format<string> = {
  read: (raw) => /^[a-z0-9-]{1,200}$/.exec(raw.trim().toLowerCase())?.[0] ?? null,
  write: String,
  expects: 'a slug of letters, digits and hyphens',
};

const amount: Format<number> = {
  read: readAmount,
  write: shortAmount,
  expects: 'an amount, such as 5 or 1.50',
};

const currency: Format<string> = {
  read: (raw) => /^[A-Z]{3}$/.exec(raw.trim().toUpperCase())?.[0] ?? null,
  write: (code) => code.toLowerCase(),
  expects: 'a currency’s code, such as eur',
};

const page: Format<number> = {
  read(raw) {
    const number = /^\d+$/.test(raw.trim()) ? Number(raw) : 0;
    return number >= 1 && number <= MAX_PAGE ? number : null;
  },
  write: String,
  expects: 'a whole number from 1 to a million',
};

const CLOSED_FACETS: Partial<Record<FacetKey, Format<string>>> = {
  condition: oneOf(CONDITIONS),
  kind: oneOf(KINDS),
};

/** A facet's values once each, in a fixed order. */
export function inOrder(values: readonly string[]): string[] {
  return [...new Set(values)].sort().slice(0, MAX_FACET_VALUES);
}

const shares = last<string, string>(
  { read: (raw) => raw.trim().slice(0, 100) || null, write: String },
  Object.values(DEFAULT_SHARES).join(),
);

export const URL_KEYS = {
  q: first(text, ''),
  verbatim: first(flag, false),
  ...byFacet((facet) => all(CLOSED_FACETS[facet] ?? slug, inOrder)),
  binder: all(slug, inOrder),
  min: first(amount, null),
  max: first(amount, null),
  sort: first(oneOf(SORTS), null),
  unique: first(oneOf(UNIQUES), 'prints'),
  view: first(oneOf(VIEWS), 'grid'),
  page: first(page, 1),
  currency: first(currency, null),
  market: first(oneOf(MARKETS), DEFAULT_PRICE_VIEW.market),
  shares: {
    ...shares,
    // A form has a field for each condition, so it sends the key four times.
    parse: (raws: readonly string[]) =>
      shares.parse(raws.length < 4 ? raws : [raws.slice(-4).join()]),
  },
} satisfies KeyTable<SearchKeys>;

export const EMPTY_SEARCH: Search = readKeys<SearchKeys>(URL_KEYS, new URLSearchParams());
