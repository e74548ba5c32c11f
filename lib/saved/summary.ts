import type { SaveFailure, Summary } from '@/types/saved';
import { putBaseline } from './changes';
import { findSaved, readCollection } from './collection';
import { readFigures } from './fields';
import { fieldsOf } from './record';

const TIMEOUT_MS = 20_000;

/** What a search finds now, or null if the server does not say. */
export async function fetchSummary(query: string): Promise<Summary | null> {
  let reply: unknown;
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    reply = await (await fetch(`/api/summary?${query}`, { signal })).json();
  } catch {
    return null;
  }
  const fields = fieldsOf(reply);
  const figures = readFigures(fields);
  return figures && typeof fields.title === 'string' ? { ...figures, title: fields.title } : null;
}

/** If this search is saved, makes its present figures the ones that later ones are compared with. */
export async function markOpened(query: string): Promise<SaveFailure | null> {
  const saved = findSaved(readCollection(), query);
  const summary = saved && (await fetchSummary(saved.query));
  if (!summary) return null;
  const { total, lowest, sample } = summary;
  return putBaseline(saved.id, { total, lowest, sample, openedAt: new Date().toISOString() });
}
