import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { OpenCollection } from '@/lib/collection/edits';
import { binderSchema, parse } from '@/lib/collection/fields';
import type { ImportRequest } from '@/lib/collection/files/import';
import { Refusal } from '@/lib/collection/refusal';
import type { Token } from '@/lib/collection/store';
import { findGameId } from '@/lib/lists/game';
import type { Submission } from '@/lib/lists/post/submission';
import { isProblem, type ListProblem } from '@/lib/lists/problem';
import { collectionsLocation } from '@/lib/site/collections';
import type { Imported } from '@/lib/site/collection-jobs';
import { withKeptList } from '@/lib/site/lists';
import { runListJob } from '@/lib/site/offload';
import type { Site } from '@/lib/site/site';
import type { Visitor } from '@/types/live';

const modeSchema = z.enum(['add', 'replace'], '“mode” must be add or replace.');

export function unlessProblem<T>(result: T | ListProblem): T {
  if (isProblem(result)) throw new Refusal(result.message, result.status);
  return result;
}

/** `params` may have `binder` and `mode`. */
export async function importRequestOf(
  { catalogue, isDemo }: Site,
  sent: Submission | ListProblem,
  params: URLSearchParams,
): Promise<ImportRequest> {
  const { source, fileName, view } = unlessProblem(await withKeptList(sent));
  const game = findGameId(await catalogue.vocabulary(), view.game ?? '');
  return {
    source,
    fileName,
    isDemo,
    choices: { ...view, game },
    pricing: await catalogue.pricing(view),
    binder: params.get('binder')?.trim() ? parse(binderSchema, params.get('binder')) : null,
    mode: parse(modeSchema, params.get('mode') ?? 'add'),
  };
}

export async function importInto(
  { collection }: OpenCollection,
  site: Site,
  visitor: Visitor,
  request: ImportRequest,
  token: Token | null,
): Promise<Imported> {
  const into = { location: collectionsLocation(), id: collection.id };
  const input = { ...request, into, token: token ?? { value: randomUUID() } };
  return unlessProblem(await runListJob(site, visitor, 'runImport', input));
}
