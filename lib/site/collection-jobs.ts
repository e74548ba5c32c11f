// Imports, and changes to many holdings. Each runs on a thread up to its commit, so it holds up no page.
import type { Catalogue, Location } from '@/lib/catalogue';
import { planImport, type ImportRequest } from '@/lib/collection/files/import';
import { isRefusal } from '@/lib/collection/refusal';
import type { Token } from '@/lib/collection/store';
import { problem, type ListProblem } from '@/lib/lists/problem';
import type { AppliedChange, Change, ImportSummary } from '@/types/collection';
import { collectionStore } from './collections';

/** A collection, as a thread finds it. */
interface Target {
  location: Location;
  id: string;
}

/** An error loses its status on the way from a thread. */
function asProblem(error: unknown): ListProblem {
  if (isRefusal(error)) return problem(error.message, error.status);
  throw error;
}

export function previewImport(
  catalogue: Catalogue,
  request: ImportRequest,
): Promise<ImportSummary | ListProblem> {
  return planImport(catalogue, request).then(({ summary }) => summary, asProblem);
}

export interface Imported {
  summary: ImportSummary;
  applied: AppliedChange;
  /** When the same file was imported before, if it was. */
  earlier: number | null;
}

export async function runImport(
  catalogue: Catalogue,
  { into, token, ...request }: ImportRequest & { into: Target; token: Token },
): Promise<Imported | ListProblem> {
  try {
    const { change, summary } = await planImport(catalogue, request);
    const store = await collectionStore(into.location);
    const [before] = await store.changes(into.id, { file: summary.file });
    const applied = await store.apply(into.id, change, token);
    return {
      summary,
      applied,
      earlier: before && before.revision !== applied.revision ? before.at : null,
    };
  } catch (error) {
    return asProblem(error);
  }
}

export async function changeMany(
  _: Catalogue,
  { into, work }: { into: Target; work: { change: Change; token: Token } | { undo: number } },
): Promise<AppliedChange | ListProblem> {
  const store = await collectionStore(into.location);
  const applied =
    'undo' in work ? store.undo(into.id, work.undo) : store.apply(into.id, work.change, work.token);
  return applied.catch(asProblem);
}
