import type { Card, IncomingCard } from '@/types/card';
import { BATCH_SIZE } from './cards';
import type { Catalogue, Stored } from './index';
import { cardsInBatches } from './whole';

interface StoredAll extends Stored {
  read: number;
}

/** Imports any number of cards in constant memory. A crash loses the last batch at most. */
export async function importInBatches(
  catalogue: Catalogue,
  cards: AsyncIterable<IncomingCard> | Iterable<IncomingCard>,
): Promise<StoredAll> {
  const sum: StoredAll = { read: 0, added: 0, changed: 0 };
  const batch: IncomingCard[] = [];
  const flush = async (): Promise<void> => {
    const { added, changed } = await catalogue.store(batch, 'import');
    sum.added += added;
    sum.changed += changed;
    sum.read += batch.splice(0).length;
  };
  for await (const card of cards) if (batch.push(card) === BATCH_SIZE) await flush();
  if (batch.length > 0) await flush();
  return sum;
}

/** Every card, in the order in which they were first stored. */
export function allCards(catalogue: Catalogue): AsyncGenerator<Card> {
  return cardsInBatches(catalogue.cardsAfter);
}
