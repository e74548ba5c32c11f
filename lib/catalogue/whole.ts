// Every card, for a snapshot. Only what the sources said is read, so a damaged search index does no harm.
import { sql } from 'kysely';
import type { Card } from '@/types/card';
import { BATCH_SIZE, batchAfter, loadForExport } from './cards';
import type { Engine, Reader } from './engine';

export interface WholeCatalogue {
  count: number;
  hasEuroPrices: boolean;
  /** In the order in which they were first stored. */
  cards: AsyncIterable<Card>;
}

export async function* cardsInBatches(
  loadAfter: (key: number) => Promise<{ key: number; card: Card }[]>,
): AsyncGenerator<Card> {
  for (let lastKey = 0; ;) {
    const batch = await loadAfter(lastKey);
    if (batch.length === 0) return;
    for (const { key, card } of batch) {
      lastKey = key;
      yield card;
    }
  }
}

export async function loadWhole(reader: Reader): Promise<WholeCatalogue> {
  const { count, inEuros } = await reader.db
    .selectFrom('cards')
    .select([sql<number>`count(*)`.as('count'), sql<number>`count(cardmarket_id)`.as('inEuros')])
    .executeTakeFirstOrThrow();
  const cards = cardsInBatches((key) => loadForExport(reader, batchAfter(key)));
  return { count, hasEuroPrices: inEuros > 0, cards };
}

/** Halves a range of keys that cannot be read, until only the cards on damaged pages are left out. */
async function* readableCards(engine: Engine, first: number, last: number): AsyncGenerator<Card> {
  const inRange = sql<boolean>`cards.key between ${first} and ${last}`;
  const batch =
    last - first < BATCH_SIZE &&
    (await engine.read((reader) => loadForExport(reader, inRange)).catch(() => null));
  if (batch) {
    yield* batch.map(({ card }) => card);
  } else if (first < last) {
    const middle = Math.floor((first + last) / 2);
    yield* readableCards(engine, first, middle);
    yield* readableCards(engine, middle + 1, last);
  }
}

/** What can still be read of a damaged catalogue. It is read twice, since the count comes first. */
export async function rescueWhole(engine: Engine): Promise<WholeCatalogue> {
  const { lastKey } = await engine.read(({ db }) =>
    db
      .selectFrom('cards')
      .select(sql<number>`coalesce(max(key), 0)`.as('lastKey'))
      .executeTakeFirstOrThrow(),
  );
  const whole = { count: 0, hasEuroPrices: false, cards: readableCards(engine, 1, lastKey) };
  for await (const card of readableCards(engine, 1, lastKey)) {
    whole.count++;
    whole.hasEuroPrices ||= card.cardmarket !== undefined;
  }
  return whole;
}
