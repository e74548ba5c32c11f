// A saved list's query holds the whole list, and its id is the server's hash of the list and its choices.
import * as z from 'zod/mini';
import { LIST_SUMMARY_PATH } from '@/lib/url/list';
import { MARKETS } from '@/types/money';
import type { ListSummary } from '@/types/saved';
import { fetchJson } from './fetch-json';
import { readListQuery } from './query';
import { countSchema, nameSchema, textSchema, timeSchema } from './record';
import type { SavedItem, SavedKind } from './store';

export const NO_LIST = 'its query holds no list';

const figures = { marketCents: countSchema, cards: countSchema, sample: z.boolean() };
const baselineSchema = z.object({ ...figures, openedAt: timeSchema });
const summarySchema = z.object({
  ...figures,
  cents: countSchema,
  currency: z.string(),
  market: z.enum(MARKETS),
});

export type ListBaseline = z.infer<typeof baselineSchema>;
export type SavedList = SavedItem<ListBaseline>;

export const LISTS: SavedKind<ListBaseline> = {
  noun: 'list',
  plural: 'lists',
  limit: 50,
  // Not the searches' prefix, so that the search page never reads lists. They may be megabytes long.
  prefix: 'cardsift:lists:',
  fieldsSchema: z.object(
    { query: textSchema(readListQuery, NO_LIST), name: nameSchema, savedAt: timeSchema },
    NO_LIST,
  ),
  baselineSchema,
  identify: ({ id }) => id,
};

/** A list's total today, or null if the request fails. */
export function fetchListSummary(params: URLSearchParams): Promise<ListSummary | null> {
  return fetchJson(summarySchema, LIST_SUMMARY_PATH, params);
}
