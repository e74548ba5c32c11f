import * as z from 'zod/mini';
import { MARKETS } from '@/types/money';
import type { ShownSearch, Summary } from '@/types/saved';
import { fetchJson } from './fetch-json';
import { identityOf, readSearchQuery } from './query';
import { countSchema, itemSchema, timeSchema } from './record';
import { putBaseline, readSaved, saveItem } from './store';
import type { SavedItem, SavedKind, SaveFailure } from './store';

export const SEARCHES_PREFIX = 'cardsift:saved:';

const priceSchema = z.nullable(z.int().check(z.positive()));
const figures = { total: countSchema, lowest: priceSchema, sample: z.boolean() };
/** `lowest` is in the market's own currency, so that a new exchange rate is no change. */
const baselineSchema = z.object({ ...figures, openedAt: timeSchema });
const summarySchema = z.object({
  ...figures,
  title: z.string(),
  market: z.optional(z.enum(MARKETS)),
  marketLowest: z.optional(priceSchema),
});

export type SearchBaseline = z.infer<typeof baselineSchema>;
export type SavedSearch = SavedItem<SearchBaseline>;

export const SEARCHES: SavedKind<SearchBaseline> = {
  noun: 'search',
  plural: 'searches',
  limit: 200,
  prefix: SEARCHES_PREFIX,
  fieldsSchema: itemSchema(readSearchQuery, 'its query is not a search on this site'),
  baselineSchema,
  identify: ({ query }) => identityOf(query),
};

export function findSearch(items: readonly SavedItem[], query: string): SavedItem | undefined {
  const identity = identityOf(query);
  return items.find((item) => identityOf(item.query) === identity);
}

export function saveSearch({ query, title }: ShownSearch): SaveFailure | null {
  return saveItem(SEARCHES, { id: identityOf(query), query, name: title });
}

/** A search's current figures, with `lowest` in the market's own currency, or null if the request fails. */
export async function fetchSummary(query: string): Promise<Summary | null> {
  const summary = await fetchJson(summarySchema, `/api/summary?${query}`);
  return summary && { ...summary, lowest: summary.marketLowest ?? summary.lowest };
}

/** If this search is saved, stores its current figures as the new baseline. */
export async function markOpened(query: string): Promise<SaveFailure | null> {
  const saved = findSearch(readSaved(SEARCHES).items, query);
  const summary = saved && (await fetchSummary(saved.query));
  if (!summary) return null;
  const { total, lowest, sample } = summary;
  const openedAt = new Date().toISOString();
  return putBaseline(SEARCHES, saved.id, { total, lowest, sample, openedAt });
}
