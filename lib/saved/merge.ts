import { MAX_SAVED, MAX_SAVED_LISTS, type SaveFailure, type SavedList } from '@/types/saved';
import { putBaseline, putSearch } from './changes';
import { readCollection } from './collection';
import type { FileContents, Skipped } from './file';
import { putListBaseline, savedList, saveList } from './lists';
import { identityOf } from './query';

export interface Merged {
  added: number;
  /** Only if the file has lists. */
  addedLists?: number;
  skipped: Skipped[];
}

const SKIP_REASONS: Record<SaveFailure, string> = {
  blocked: 'this browser is blocking storage',
  full: 'this browser’s storage is full',
  newer: 'a newer version of Cardsift has saved it here',
  limit: `${MAX_SAVED} saved searches is the limit`,
  gone: 'it was removed in another tab',
};

function mergeLists(lists: readonly SavedList[], skipped: Skipped[], repeats: Skipped[]): number {
  const reasons = { ...SKIP_REASONS, limit: `${MAX_SAVED_LISTS} saved lists is the limit` };
  let added = 0;
  for (const { id, baseline, ...list } of lists) {
    const what = `“${list.name}”`;
    if (savedList(id)) {
      repeats.push({ what, why: 'already saved' });
      continue;
    }
    const failure = saveList(id, list);
    if (failure) skipped.push({ what, why: reasons[failure] });
    else added++;
    const lost = !failure && baseline && putListBaseline(id, baseline);
    if (lost) skipped.push({ what: `The last figures of ${what}`, why: reasons[lost] });
  }
  return added;
}

/** Adds the searches and lists that are not saved yet. Those that are keep their names and figures. */
export function mergeFile({ entries, lists, skipped }: FileContents): Merged {
  const existing = readCollection()?.searches ?? [];
  const names = new Map(existing.map(({ query, name }) => [identityOf(query), name]));
  const merged: Merged = { added: 0, skipped: [...skipped] };
  const repeats: Skipped[] = [];
  for (const { baseline, ...facts } of entries) {
    const [id, what] = [identityOf(facts.query), `“${facts.name}”`];
    const name = names.get(id);
    if (name !== undefined) {
      repeats.push({ what, why: `already saved${name === facts.name ? '' : ` as “${name}”`}` });
      continue;
    }
    const failure = names.size >= MAX_SAVED ? 'limit' : putSearch(facts);
    if (failure) {
      merged.skipped.push({ what, why: SKIP_REASONS[failure] });
      continue;
    }
    names.set(id, facts.name);
    merged.added++;
    const lost = baseline && putBaseline(id, baseline);
    if (lost) merged.skipped.push({ what: `The last figures of ${what}`, why: SKIP_REASONS[lost] });
  }
  if (lists) merged.addedLists = mergeLists(lists, merged.skipped, repeats);
  // Last, so that they do not bury what needs attention.
  return { ...merged, skipped: [...merged.skipped, ...repeats] };
}
