import type { SaveFailure, Summary } from '@/types/saved';
import { putBaseline } from './changes';
import { findSaved, readCollection } from './collection';
import { readFigures } from './fields';
import { fieldsOf } from './record';

const TIMEOUT_MS = 20_000;

/** A search's current figures, with `lowest` in the market's own currency, or null if the request fails. */
export async function fetchSummary(query: string): Promise<Summary | null> {
  let reply: unknown;
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    reply = await (await fetch(`/api/summary?${query}`, { signal })).json();
  } catch {
    return null;
  }
  const fields = fieldsOf(reply);
  const figures = readFigures({ ...fields, lowest: fields.marketLowest ?? fields.lowest });
  if (!figures || typeof fields.title !== 'string') return null;
  return {
    ...figures,
    title: fields.title,
    ...(fields.market === 'cardmarket' && { market: 'cardmarket' }),
  };
}

/** If this search is saved, stores its current figures as the new baseline. */
export async function markOpened(query: string): Promise<SaveFailure | null> {
  const saved = findSaved(readCollection(), query);
  const summary = saved && (await fetchSummary(saved.query));
  if (!summary) return null;
  const { total, lowest, sample } = summary;
  return putBaseline(saved.id, { total, lowest, sample, openedAt: new Date().toISOString() });
}
