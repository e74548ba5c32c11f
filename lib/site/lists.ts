import { withUpload } from '@/lib/lists/post/address';
import { submissionFromParams, type Submission } from '@/lib/lists/post/submission';
import { isProblem, problem, type ListProblem } from '@/lib/lists/problem';
import { wantSetsOf } from '@/lib/live/wanted-sets';
import type { CardRef } from '@/types/card';
import type { ListAnswer } from '@/types/list';
import type { PriceDelay, Visitor } from '@/types/live';
import { runListJob } from './offload';
import { realSite, type Site } from './site';
import { isOverLimit } from './thread';

/**
 * Prices a list, fetches its stale prices from JustTCG, and prices it again if any came. With
 * `toTheEnd` it waits for every batch that the budget allows, as a command can and a page cannot.
 */
export async function withFreshPrices<T extends { toRefresh: CardRef[] }>(
  site: Site,
  visitor: Visitor,
  price: () => Promise<T>,
  toTheEnd = false,
): Promise<T & { delay: PriceDelay | null }> {
  const { catalogue, live } = site;
  const held = await price();
  const noted = wantSetsOf(site, visitor, held.toRefresh);
  if (toTheEnd) await noted;
  if (!live) return { ...held, delay: null };
  const { revision } = await catalogue.vocabulary();
  const delay = await live.refreshList(visitor, held.toRefresh, toTheEnd);
  const hasChanged = (await catalogue.vocabulary()).revision !== revision;
  return { ...(hasChanged ? await price() : held), delay };
}

/** Uploads are kept beside the real cards, so that they outlast the demo. */
export async function withKeptList(
  sent: Submission | ListProblem,
): Promise<Submission | ListProblem> {
  return withUpload((await realSite()).catalogue.notes, sent);
}

/** Everything that `/list` shows. */
export async function answerList(
  site: Site,
  sent: Submission | ListProblem,
  visitor: Visitor,
): Promise<ListAnswer> {
  const list = isProblem(sent) ? submissionFromParams(new URLSearchParams()) : sent;
  const pricing = await site.catalogue.pricing(list.view);
  const answer = (source: Submission['source']): Promise<ListAnswer> =>
    withFreshPrices(site, visitor, () =>
      runListJob(site, visitor, 'listPage', { ...list, source, pricing }),
    );
  if (isProblem(sent)) return { ...(await answer('')), problem: sent };
  return answer(list.source).catch(async (error: unknown) => {
    if (!isOverLimit(error)) throw error;
    return { ...(await answer('')), problem: problem(error.message) };
  });
}
