import type { Catalogue } from '@/lib/catalogue';
import type { Totals } from '@/types/list';
import type { Pricing } from '@/types/money';
import { identifiedList } from './cache';
import { findGameId } from './game';
import type { Submission } from './post/submission';
import { valueList } from './price';
import { isProblem, type ListProblem } from './problem';

/** A list's totals alone, for the page of saved lists. */
export async function listTotals(
  catalogue: Catalogue,
  { source, view, pricing }: Submission & { pricing: Pricing },
): Promise<Totals | ListProblem> {
  const choices = { ...view, game: findGameId(await catalogue.vocabulary(), view.game ?? '') };
  const list = await identifiedList(catalogue, source, choices, pricing);
  return isProblem(list) ? list : (await valueList(catalogue, list, choices, pricing)).totals;
}
