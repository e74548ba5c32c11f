// A saved list's query holds the whole list, and its id is the server's hash of the list and its choices.
import * as z from 'zod/mini';
import { choiceFields, LIST_SUMMARY_PATH, readListView } from '@/lib/url/list';
import { priceViewFields } from '@/lib/url/price-view';
import type { ListPayload } from '@/types/list';
import { DEFAULT_PRICE_VIEW, MARKETS, type Currency } from '@/types/money';
import type { ListSummary } from '@/types/saved';
import { fetchJson } from './fetch-json';
import { countSchema, itemSchema, timeSchema } from './record';
import type { SavedItem, SavedKind } from './store';

export const NO_LIST = 'its query holds no list';

const figures = { marketCents: countSchema, cards: countSchema, sample: z.boolean() };
const baselineSchema = z.object({ ...figures, openedAt: timeSchema });
const summarySchema = z.object({
  ...figures,
  cents: countSchema,
  estimated: z.optional(countSchema),
  currency: z.string(),
  market: z.enum(MARKETS),
});

export type ListBaseline = z.infer<typeof baselineSchema>;
export type SavedList = SavedItem<ListBaseline>;

function readListQuery(text: string): string | null {
  const params = new URLSearchParams(text);
  return params.get('cards') || params.get('packed') ? text : null;
}

export const LISTS: SavedKind<ListBaseline> = {
  noun: 'list',
  plural: 'lists',
  limit: 50,
  // Not the searches' prefix, so that the search page never reads lists. They may be megabytes long.
  prefix: 'cardsift:lists:',
  fieldsSchema: itemSchema(readListQuery, NO_LIST),
  baselineSchema,
  identify: ({ id }) => id,
};

/** A list's total today, or null if the request fails. */
export function fetchListSummary(params: URLSearchParams): Promise<ListSummary | null> {
  return fetchJson(summarySchema, LIST_SUMMARY_PATH, params);
}

/** The keys that hold the list itself. It comes first in a request, as the server expects. */
const CONTENT_KEYS = ['cards', 'packed', 'file-name'];

/** A saved list's choices, as the list's page writes them. */
export function choicesOf(query: string): URLSearchParams {
  return new URLSearchParams(choiceFields(readListView(new URLSearchParams(query))));
}

/** The list itself, as its query starts. An upload's address would last only a day. */
export function contentOf(payload: ListPayload): string {
  if ('cards' in payload) return String(new URLSearchParams({ cards: payload.cards }));
  const { packed, fileName } = payload;
  return String(new URLSearchParams(fileName ? { packed, 'file-name': fileName } : { packed }));
}

/** The fields that open a saved list in a currency. */
export function listParams(query: string, currency: Currency | null = null): URLSearchParams {
  const params = new URLSearchParams(query);
  return new URLSearchParams([
    ...CONTENT_KEYS.flatMap((key) => params.getAll(key).map((value) => [key, value])),
    ...choicesOf(query),
    ...priceViewFields({ currency }),
  ]);
}

/** Whether opening the list would drop none of its keys. A key at its default needs no field. */
export function hasOnlyListKeys(query: string): boolean {
  const kept = listParams(query);
  return [...new URLSearchParams(query)].every(
    ([key, value]) => kept.has(key) || value === '' || value === DEFAULT_PRICE_VIEW.market,
  );
}
