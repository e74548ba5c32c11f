import type { Card } from '@/types/card';
import type { Catalogue, Stored } from './index';
import type { StoreMode } from './write/merge';

/** Large enough to be quick, and small enough that the site's own writes get a turn. */
const BATCH_SIZE = 2000;

export interface StoredAll extends Stored {
  read: number;
}

/** Stores any number of cards in constant memory. A crash loses the last batch at most. */
export async function storeInBatches(
  catalogue: Catalogue,
  cards: AsyncIterable<Card> | Iterable<Card>,
  mode: StoreMode,
): Promise<StoredAll> {
  const sum: StoredAll = { read: 0, added: 0, changed: 0 };
  const batch: Card[] = [];
  const flush = async (): Promise<void> => {
    const { added, changed } = await catalogue.store(batch, mode);
    sum.added += added;
    sum.changed += changed;
    sum.read += batch.splice(0).length;
  };
  for await (const card of cards) if (batch.push(card) === BATCH_SIZE) await flush();
  if (batch.length > 0) await flush();
  return sum;
}

/** Every card, in the order in which they were first stored. */
export async function* allCards(catalogue: Catalogue): AsyncGenerator<Card> {
  for (let place = 0; ; place += BATCH_SIZE) {
    const cards = await catalogue.cardsFrom(place, BATCH_SIZE);
    yield* cards;
    if (cards.length < BATCH_SIZE) return;
  }
}
