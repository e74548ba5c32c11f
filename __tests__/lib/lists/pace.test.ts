import { inTurn } from '@/lib/lists/pace';

test('a large list waits for the one before, even if that fails, and a deck waits for neither', async () => {
  const order: string[] = [];
  let fail = () => {};
  const first = inTurn(
    1_000_000,
    () => new Promise((_, reject) => (fail = () => reject(new Error('lost')))),
  );
  const second = inTurn(1_000_000, async () => order.push('collection'));
  await inTurn(2000, async () => order.push('deck'));
  expect(order).toEqual(['deck']);
  fail();
  await expect(first).rejects.toThrow('lost');
  await second;
  expect(order).toEqual(['deck', 'collection']);
});
