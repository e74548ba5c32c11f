// The jobs of an import. Each runs on a thread from the file to the commit, so it holds up no page.
import type { Catalogue, Location } from '@/lib/catalogue';
import { planImport, type ImportRequest } from '@/lib/collection/files/import';
import { isRefusal } from '@/lib/collection/refusal';
import type { Token } from '@/lib/collection/store';
import { problem, type ListProblem } from '@/lib/lists/problem';
import type { AppliedChange, ImportSummary } from '@/types/collection';
import { collectionStore } from './collections';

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
  {
    into,
    token,
    ...request
  }: ImportRequest & { into: { location: Location; id: string }; token: Token },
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
