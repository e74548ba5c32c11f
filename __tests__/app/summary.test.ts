import { NextRequest } from 'next/server';
import { GET } from '@/app/api/summary/route';
import { answerSummary } from '@/lib/search/summary';
import { readSearch } from '@/lib/url/schema';
import { card, sampleCards, trend, variant } from '../support/cards';
import { startJustTcg } from '../support/justtcg-stand-in';
import { ask, serve, siteOf } from '../support/site';

const summaryOf = async (query: string) =>
  (await GET(new NextRequest(`http://127.0.0.1/api/summary?${query}`))).json();

test.each([
  ['q=charizard', 5, 1250],
  ['q=charizard&sort=name-desc&page=9&view=table', 5, 1250],
  ['q=charizard&min=100', 2, 20000],
  ['q=charizard&condition=lp', 1, 30000],
  ['q=charizard&sort=gainers', 2, 20000],
  ['q=sol+ring&unique=names', 1, 125],
  ['q=blastiose', 1, 15000],
  ['q=charizard+winner', 1, null],
  ['q=qqqqqq', 0, null],
])('%s has the %i matches of its page, from %j cents', async (query, total, lowest) => {
  const site = await serve(sampleCards());
  expect(await summaryOf(query)).toMatchObject({ total, lowest, sample: false });
  expect((await ask(site, query)).total).toBe(total);
});

test('the cheapest mover is found though it is last of hundreds, and no other card counts', async () => {
  const movers = Array.from({ length: 300 }, (_, at) => {
    const cents = 777 + at * 3;
    return card('Mew', { variants: [variant(cents, { prices: trend(700, cents) })] });
  });
  await serve([...movers, card('Mew', { cents: 5 })]);
  expect(await summaryOf('sort=gainers')).toMatchObject({ total: 300, lowest: 777 });
});

test('checking a saved search spends no JustTCG request', async () => {
  const standIn = await startJustTcg();
  try {
    await serve(sampleCards(), { JUSTTCG_API_KEY: standIn.key, JUSTTCG_BASE_URL: standIn.url });
    expect(await summaryOf('q=charizard&game=pokemon&max=50')).toEqual({
      title: 'charizard · Pokémon · under $50',
      total: 2,
      lowest: 1250,
      sample: false,
    });
    expect(standIn.requests).toEqual([]);
  } finally {
    await standIn.close();
  }
});

test('the demo’s figures are marked as samples', async () => {
  const demo = { ...(await siteOf([card('Mew')])), isDemo: true };
  expect((await answerSummary(demo, readSearch({ q: 'mew' }).search)).sample).toBe(true);
});
