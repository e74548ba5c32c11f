import { card, sampleCards, variant } from '@/__tests__/support/cards';
import { unpackBatch, packBatch } from '@/lib/sources/snapshot/transfer';
import { MAX_CENTS } from '@/types/card';

test('cards cross between threads unchanged, the dearest and the oldest too', () => {
  const extremes = [
    variant(0, { prices: [] }),
    variant(0, {
      prices: [
        [-700_000, MAX_CENTS],
        [2_900_000, 0],
      ],
    }),
  ];
  const batch = {
    cards: [card('Moss', { variants: extremes }), card('Tide', { variants: [] }), ...sampleCards()],
    problems: [{ file: 'cards.ndjson', line: null, message: 'the file is empty' }],
    progress: { file: 'cards.ndjson', done: 1, total: 2 },
  };
  expect(unpackBatch(packBatch(batch))).toEqual(batch);
});
