// A list is matched once, however it is then looked at.
import { card } from '@/__tests__/support/cards';
import { storeRates } from '@/__tests__/support/euros';
import { siteOf } from '@/__tests__/support/site';
import { listPage } from '@/lib/lists/answer';
import { listCsv } from '@/lib/lists/csv';
import { submissionFromParams } from '@/lib/lists/post/submission';
import { listTotals } from '@/lib/lists/summary';

const cards = '2 Drake\n1 Moth';

async function sent(catalogue, keys = {}) {
  const submission = submissionFromParams(new URLSearchParams({ cards, ...keys }));
  return { ...submission, pricing: await catalogue.pricing(submission.view) };
}
const totalOf = async (catalogue, keys = {}) =>
  (await listPage(catalogue, await sent(catalogue, keys))).priced.totals.cents;

test('paging, sorting, another currency, the download and the total look for no card again', async () => {
  const site = await siteOf([card('Drake', { cents: 1000 }), card('Moth', { cents: 200 })]);
  await storeRates(site.catalogue);
  expect(await totalOf(site.catalogue)).toBe(2200);

  const catalogue = { ...site.catalogue, findCandidates: () => Promise.reject(new Error('Asked')) };
  expect(await totalOf(catalogue, { page: '2', sort: 'value' })).toBe(2200);
  expect(await totalOf(catalogue, { currency: 'eur' })).toBe(1760);
  const list = await sent(catalogue);
  expect((await listTotals(catalogue, list)).cents).toBe(2200);
  expect((await listCsv(catalogue, { ...list, choices: list.view })).csv).toContain(',20.00,');
});

test('a new card, another catalogue or another game gives a new answer', async () => {
  const { catalogue } = await siteOf([card('Drake', { cents: 1000 })]);
  const other = await siteOf([card('Drake', { cents: 1 }), card('Moth', { game: 'yugioh' })]);
  expect(await totalOf(catalogue)).toBe(2000);
  await catalogue.store([card('Moth', { cents: 200 })], 'import');
  expect(await totalOf(catalogue)).toBe(2200);
  expect(await totalOf(other.catalogue)).toBe(102);
  expect(await totalOf(other.catalogue, { game: 'yugioh' })).toBe(100);
});
