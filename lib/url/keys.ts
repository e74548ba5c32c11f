// The one declaration of a search's URL keys. The nuqs hooks, the links and the server's zod schema
// are all made from it. It runs in the browser too, so it must not import zod.
import { createMultiParser, createParser } from 'nuqs/server';
import { readAmount, shortAmount } from '@/lib/format/money';
import { CONDITIONS, KINDS } from '@/types/card';
import { DEFAULT_PRICE_VIEW, MARKETS } from '@/types/money';
import {
  byFacet,
  MAX_TEXT_LENGTH,
  SORTS,
  UNIQUES,
  VIEWS,
  type FacetKey,
  type Search,
} from '@/types/search';

export interface UrlKey<T> {
  /** One raw value as its meaning, or null if it is bad. */
  read(raw: string): T | null;
  write(value: T): string;
  /** What a good value is, to finish the sentence "It must be …". */
  expects: string;
}

const MAX_PAGE = 1_000_000;
export const MAX_FACET_VALUES = 100;

function oneOf<T extends string>(values: readonly T[]): UrlKey<T> {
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

const text: UrlKey<string> = {
  read: (raw) => (tidyText(raw).length <= MAX_TEXT_LENGTH ? tidyText(raw) : null),
  write: tidyText,
  expects: `${MAX_TEXT_LENGTH} characters at most`,
};

const flag: UrlKey<boolean> = {
  read: (raw) => (/^[01]$/.test(raw.trim()) ? raw.trim() === '1' : null),
  write: (value) => (value ? '1' : '0'),
  expects: '1 or 0',
};

const slug: UrlKey<string> = {
  read: (raw) => /^[a-z0-9-]{1,200}$/.exec(raw.trim().toLowerCase())?.[0] ?? null,
  write: String,
  expects: 'a slug of letters, digits and hyphens',
};

const amount: UrlKey<number> = {
  read: readAmount,
  write: shortAmount,
  expects: 'an amount, such as 5 or 1.50',
};

const currency: UrlKey<string> = {
  read: (raw) => /^[A-Z]{3}$/.exec(raw.trim().toUpperCase())?.[0] ?? null,
  write: (code) => code.toLowerCase(),
  expects: 'a currency’s code, such as eur',
};

const page: UrlKey<number> = {
  read(raw) {
    const number = /^\d+$/.test(raw.trim()) ? Number(raw) : 0;
    return number >= 1 && number <= MAX_PAGE ? number : null;
  },
  write: String,
  expects: 'a whole number from 1 to a million',
};

const CLOSED_FACETS: Partial<Record<FacetKey, UrlKey<string>>> = {
  condition: oneOf(CONDITIONS),
  kind: oneOf(KINDS),
};

/** In the order of a canonical link. */
export const URL_KEYS = {
  q: text,
  verbatim: flag,
  ...byFacet((facet) => CLOSED_FACETS[facet] ?? slug),
  min: amount,
  max: amount,
  sort: oneOf(SORTS),
  unique: oneOf(UNIQUES),
  view: oneOf(VIEWS),
  page,
  currency,
  market: oneOf(MARKETS),
} satisfies Record<keyof Search, unknown>;

export const EMPTY_SEARCH: Search = {
  q: '',
  verbatim: false,
  ...byFacet((): string[] => []),
  min: null,
  max: null,
  sort: null,
  unique: 'prints',
  view: 'grid',
  page: 1,
  ...DEFAULT_PRICE_VIEW,
};

/** A facet's values once each, in a fixed order. */
export function inOrder(values: readonly string[]): string[] {
  return [...new Set(values)].sort().slice(0, MAX_FACET_VALUES);
}

function single<T>(key: UrlKey<T>): ReturnType<typeof createParser<T>> {
  return createParser({ parse: key.read, serialize: key.write });
}

function repeated(key: UrlKey<string>): ReturnType<typeof createMultiParser<string[]>> {
  return createMultiParser({
    parse: (raws) => inOrder(raws.map(key.read).filter((value) => value !== null)),
    serialize: inOrder,
    eq: (a, b) => a.join() === b.join(),
  });
}

export const searchParsers = {
  q: single(URL_KEYS.q).withDefault(EMPTY_SEARCH.q),
  verbatim: single(URL_KEYS.verbatim).withDefault(EMPTY_SEARCH.verbatim),
  ...byFacet((facet) => repeated(URL_KEYS[facet]).withDefault([])),
  min: single(URL_KEYS.min),
  max: single(URL_KEYS.max),
  sort: single(URL_KEYS.sort),
  unique: single(URL_KEYS.unique).withDefault(EMPTY_SEARCH.unique),
  view: single(URL_KEYS.view).withDefault(EMPTY_SEARCH.view),
  page: single(URL_KEYS.page).withDefault(EMPTY_SEARCH.page),
  currency: single(URL_KEYS.currency),
  market: single(URL_KEYS.market).withDefault(EMPTY_SEARCH.market),
};
