// Cardsift's CSV, and what becomes of it when it is priced again.
import { parse } from 'csv-parse/sync';
import { card, variant } from '@/__tests__/support/cards';
import { storeRates } from '@/__tests__/support/euros';
import { siteOf } from '@/__tests__/support/site';
import { listCsv } from '@/lib/lists/csv';
import { NO_CHOICES } from '@/lib/lists/price';
import { listCards, price } from './fixtures';

let site;
beforeAll(async () => {
  site = await siteOf(listCards());
  await storeRates(site.catalogue);
});

async function csvOf(source: string, choices = {}, on = site) {
  const pricing = await on.catalogue.pricing({ market: 'tcgplayer', currency: 'EUR' });
  const list = { source, choices: { ...NO_CHOICES, ...choices }, isDemo: true, pricing };
  return (await listCsv(on.catalogue, list)).csv;
}
const rowsOf = (csv: string) => parse(csv, { columns: true });

const FILE = `Qty,Name,Condition,Language,Foil,Proxy,Signed
4,Lightning Bolt,,,,,
1,Ice Tunnel,LP,German,,,
1,Ice Tunnel,,,foil,,
1,Ice Tunnel,PSA 9,,,,yes
1,Blastoise,,,,yes,
1,Ice Tunnel,NM,,,,
1,Charizard (Winner),,,,,`;

test('priced again, every row keeps its status, its notes, its condition and its language', async () => {
  const first = await csvOf(FILE);
  expect(rowsOf(first).map((row) => [row.status, row.condition, row.language, row.total])).toEqual([
    ['assumed', 'Market', 'English', '2.56'],
    ['assumed', 'Lightly Played', 'German', '0.26'],
    ['assumed', 'Market', 'English', '0.32'],
    ['assumed', 'Market', 'English', '0.32'],
    ['unpriced', '', '', ''],
    ['matched', 'Near Mint', 'English', '0.32'],
    ['unpriced', '', '', ''],
  ]);
  expect(rowsOf(await csvOf(first))).toEqual(rowsOf(first));
});

test('a condition that has a price by now is no longer a doubt', async () => {
  const variants = [variant(100), variant(80, { condition: 'lp', source: 'justtcg' })];
  const before = await siteOf([card('Moss', { id: '9', variants: variants.slice(0, 1) })]);
  const csv = await csvOf('Moss LP', {}, before);
  const { brief } = await price(await siteOf([card('Moss', { id: '9', variants })]), csv);
  expect([rowsOf(csv)[0].status, brief]).toEqual(['assumed', [[1, '9', 80, 'matched']]]);
});

test('a guess ends when it is accepted or chosen, and not when its note is deleted', async () => {
  const csv = await csvOf('Lightning Bolt');
  const lineOf = async (source, choices) => (await price(site, source, choices)).lines[0];
  const picks = new Map([[(await lineOf(csv)).key, '102']]);
  expect((await lineOf(csv, { picks })).status).toBe('matched');
  expect((await lineOf(csv.replace('assumed', 'matched'))).status).toBe('matched');
  expect((await lineOf('id,name,status\n101,Lightning Bolt,assumed')).status).toBe('assumed');
});

test('the rows follow the sort', async () => {
  const csv = await csvOf('Ice Tunnel\nBlastoise\nCharmander', { sort: 'value' });
  expect(rowsOf(csv).map(({ line }) => line)).toEqual(['2', '3', '1']);
});
