import { priceList as priceFromCatalogue, refreshOrder } from '@/lib/lists/price';
import { withFreshPrices } from '@/lib/site/lists';
import { openLive } from '@/lib/live';
import { card } from '../../support/cards';
import { startJustTcg, stockCard, type JustTcgStandIn } from '../../support/justtcg-stand-in';
import { catalogueOf, visitor } from '../../support/site';
import { read } from './fixtures';

let justTcg: JustTcgStandIn;
afterEach(() => justTcg.close());

function priceList(
  site,
  list,
  { visitor: who = visitor({ maySpend: false }), toTheEnd = false } = {},
) {
  const price = async () => {
    const priced = await priceFromCatalogue(site.catalogue, list);
    return { ...priced, toRefresh: refreshOrder(priced.lines) };
  };
  return withFreshPrices(site, who, price, toTheEnd);
}

/** Cards that the catalogue holds at 1, 2, 3… cents, and JustTCG at five dollars. */
async function staleList(size: number) {
  const ids = Array.from({ length: size }, (_, at) => String(at + 1));
  const cards = ids.map((id) => stockCard({ name: `Sprig ${id}`, tcgplayerId: id, price: 5 }));
  justTcg = await startJustTcg({ cards });
  const catalogue = await catalogueOf(
    ids.map((id) => card(`Sprig ${id}`, { id, cents: Number(id) })),
  );
  const live = openLive(catalogue, { JUSTTCG_API_KEY: justTcg.key, JUSTTCG_BASE_URL: justTcg.url });
  const list = await read(ids.map((id) => `1 Sprig ${id}`).join('\n'));
  return { site: { catalogue, live, isDemo: false }, list };
}

test('45 stale cards cost three requests, and none the next time', async () => {
  const { site, list } = await staleList(45);
  const { totals, delay } = await priceList(site, list, { visitor: visitor(), toTheEnd: true });
  expect([totals.cents, delay]).toEqual([22_500, null]);
  await priceList(site, list, { visitor: visitor() });
  expect(justTcg.requests).toHaveLength(3);
});

test('a page refreshes the hundred dearest lines, and says that more are to come', async () => {
  const { site, list } = await staleList(130);
  const behind: Promise<unknown>[] = [];
  const { delay } = await priceList(site, list, {
    visitor: visitor({ keepAlive: (work) => behind.push(work) }),
  });
  await Promise.all(behind);
  const { lines } = await priceList(site, list);
  expect(delay?.notice).toBe('stale');
  expect(lines.map(({ total }) => total).slice(28, 32)).toEqual([29, 30, 500, 500]);
  expect(justTcg.requests).toHaveLength(5);
});

test('a long list stops at the budget, and keeps the last known prices', async () => {
  const { site, list } = await staleList(230);
  const { lines, delay } = await priceList(site, list, { visitor: visitor(), toTheEnd: true });
  expect(justTcg.requests.map(({ status }) => status)).toEqual(Array(10).fill(200));
  expect([lines[0]?.total, delay?.notice]).toEqual([1, 'stale']);
});

test('a crawler spends nothing', async () => {
  const { site, list } = await staleList(2);
  expect(
    (await priceList(site, list, { visitor: visitor({ maySpend: false }) })).totals.cents,
  ).toBe(3);
  expect(justTcg.requests).toEqual([]);
});
