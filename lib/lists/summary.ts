import type { Catalogue } from '@/lib/catalogue';
import type { Totals } from '@/types/list';
import type { Pricing } from '@/types/money';
import { findGameId } from './game';
import type { Submission } from './post/submission';
import { openList, priceList } from './price';
import { isProblem, type ListProblem } from './problem';

/** A list's totals alone, for the page of saved lists. */
export async function listTotals(
  catalogue: Catalogue,
  { source, view, pricing }: Submission & { pricing: Pricing },
): Promise<Totals | ListProblem> {
  const list = await openList(catalogue, source, view);
  if (isProblem(list)) return list;
  const game = findGameId(await catalogue.vocabulary(), view.game ?? '');
  return (await priceList(catalogue, list, { ...view, game }, pricing)).totals;
}
