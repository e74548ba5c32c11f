// The work that may be too long for the main thread. Its input and output must be plain data.
import type { Catalogue } from '@/lib/catalogue';
import type { ResultRange } from '@/lib/catalogue/search/listings';
import { listPage } from '@/lib/lists/answer';
import { listCsv } from '@/lib/lists/csv';
import { listTotals } from '@/lib/lists/summary';
import type { Selection } from '@/types/search';
import { changeMany, previewImport, runImport } from './collection-jobs';

const JOBS = {
  search: (catalogue: Catalogue, input: { selection: Selection; window: ResultRange }) =>
    catalogue.search(input.selection, input.window),
  checkWords: (catalogue: Catalogue, { text }: { text: string }) => catalogue.checkWords(text),
  listPage,
  listCsv,
  listTotals,
  previewImport,
  runImport,
  changeMany,
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[1];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export function runJob<Name extends JobName>(
  catalogue: Catalogue,
  name: Name,
  input: JobInput<Name>,
): Promise<JobOutput<Name>> {
  // TypeScript cannot follow one name through a table's input and output.
  const job = JOBS[name] as (
    catalogue: Catalogue,
    input: JobInput<Name>,
  ) => Promise<JobOutput<Name>>;
  return job(catalogue, input);
}
