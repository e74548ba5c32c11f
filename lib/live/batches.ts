import { setImmediate as nextTurn } from 'node:timers/promises';
import { BATCH_SIZE } from '@/lib/sources/justtcg';
import type { CardRef } from '@/types/card';
import { idsOf } from './fetcher';
import type { Freshness } from './freshness';

const CHECKED_AT_ONCE = 500;

/** The cards whose prices are due, in full batches, looked for only as far as they are taken. */
export async function* dueBatches(
  freshness: Freshness,
  cards: readonly CardRef[],
): AsyncGenerator<CardRef[]> {
  const waiting: CardRef[] = [];
  for (let at = 0; at < cards.length; at += CHECKED_AT_ONCE) {
    const some = cards.slice(at, at + CHECKED_AT_ONCE);
    const due = new Set(await freshness.due('price', idsOf(some)));
    waiting.push(...some.filter(({ id }) => due.has(id)));
    while (waiting.length >= BATCH_SIZE) yield waiting.splice(0, BATCH_SIZE);
    await nextTurn();
  }
  if (waiting.length > 0) yield waiting;
}
