/** @jest-environment ./__tests__/support/page-environment.mjs */
import { listCards } from '../lib/lists/fixtures';
import { propsOf } from '../support/pages';
import { serve } from '../support/site';

const { generateMetadata } = await import('@/app/list/page');

beforeAll(() => serve(listCards()));

test.each([
  ['2 Ice', '$5.00 for a list of 2 cards'],
  ['2 Ice\n3 Nothing Of The Kind', '$5.00 for 2 of 5 cards'],
])('the title of %j says which cards the total is for', async (cards, title) => {
  const query = String(new URLSearchParams({ cards }));
  expect((await generateMetadata(propsOf(query))).title).toBe(title);
});
