// The lists that were identified last, so that paging, sorting or another currency matches none again.
import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Catalogue, Vocabulary } from '@/lib/catalogue';
import { listFields } from '@/lib/url/list';
import type { Choices, IdentifiedList } from '@/types/list';
import type { Pricing } from '@/types/money';
import { identifyList, openList } from './price';
import { isProblem, type ListProblem } from './problem';

/** About what a line takes. A list's own length is added, since its lines may point into its text. */
const BYTES_A_LINE = 700;

/** Room for one list of the largest size. A list may be private, so none is kept for long. */
const lists = new LRUCache<string, IdentifiedList>({
  max: 50,
  maxSize: 48 * 2 ** 20,
  ttl: 15 * 60_000,
  ttlAutopurge: true,
});

/** A vocabulary stands for one catalogue at one revision. */
let identifiedBy: Vocabulary | undefined;

export function forgetLists(): void {
  lists.clear();
}

/** Picks are no part of what is kept, so choosing a card matches nothing again either. */
export async function identifiedList(
  catalogue: Catalogue,
  source: string | Uint8Array,
  choices: Choices,
  pricing: Pricing,
): Promise<IdentifiedList | ListProblem> {
  const vocabulary = await catalogue.vocabulary();
  if (vocabulary !== identifiedBy) forgetLists();
  identifiedBy = vocabulary;
  const { game, names, columns, sheet } = choices;
  const fields = listFields({ game, names, columns, sheet, market: pricing.market });
  const key = createHash('sha256')
    .update(JSON.stringify([typeof source, fields]))
    .update(source)
    .digest('hex');
  const held = lists.get(key);
  if (held) return held;

  const read = await openList(catalogue, source, choices);
  if (isProblem(read)) return read;
  const list = await identifyList(catalogue, read, choices, pricing);
  const size = source.length + (list.lines.length + list.skipped.length) * BYTES_A_LINE;
  if (vocabulary === identifiedBy) lists.set(key, list, { size });
  return list;
}
