import { parseFeed } from '@rowanmanning/feed-parser';
import { NextRequest } from 'next/server';
import { card, LAST_DAY, variant } from '@/__tests__/support/cards';
import { storeRates } from '@/__tests__/support/euros';
import { startJustTcg } from '@/__tests__/support/justtcg-stand-in';
import { serve } from '@/__tests__/support/site';
import { GET } from '@/app/feed.xml/route';
import { dayOf } from '@/lib/format/days';
import { MOST_ENTRIES } from '@/lib/feed';

const START = LAST_DAY - 60;
const get = (query: string, headers = {}) =>
  GET(new NextRequest(`http://localhost/feed.xml?${query}`, { headers }));
const read = async (query: string) => parseFeed(await (await get(query)).text());

/** Dollars day by day. 0 is "no price", and null is a day without a word. */
type Days = (number | null)[];
const pricesOf = (days: Days) =>
  days.flatMap((dollars, at) =>
    dollars === null ? [] : [[START + at, Math.round(dollars * 100)]],
  );
const drake = (...series: [Days, object?][]) =>
  card('Drake', {
    ...{ id: '1', number: '4/102' },
    variants: series.map(([days, facts]) => variant(0, { prices: pricesOf(days), ...facts })),
  });

/** Stores the prices a day at a time and polls, as a reader would. Gives each entry when it is first seen. */
async function play(query: string, series: [Days, object?][], eachDay?) {
  const { catalogue } = await serve([]);
  const seen = new Map<string, string>();
  for (let at = 0; at < series[0][0].length; at++) {
    const soFar = series.map(([days, facts]): [Days, object?] => [days.slice(0, at + 1), facts]);
    const known = soFar.filter(([days]) => days.some((dollars) => dollars !== null));
    await catalogue.store([drake(...known)], 'import');
    await eachDay?.(catalogue, at);
    for (const { id, title, updated } of (await read(query)).items) {
      if (!seen.has(id))
        seen.set(id, `${at}/${dayOf(+updated) - START} ${title.replace(/.*\) /, '')}`);
    }
  }
  return [...seen.values()];
}

const FOIL = { printing: 'Foil' };
const NEAR_MINT = { condition: 'nm', source: 'justtcg' };

describe('with a bound', () => {
  const WEEKS = [520, 510, 500, 480, 450, 499, 530, 530, 600, 505, 490, 490, 470, 501, 500, 400];

  test.each(['q=drake+4/102&max=500', 'q=drake+under+$500', 'q=drake+price<%3D500', 'max=500'])(
    '%s has one entry each time that the card comes inside, on that day',
    async (query) => {
      expect(await play(query, [[WEEKS]])).toEqual([
        '2/2 fell to $500.00',
        '10/10 fell to $490.00',
        '14/14 fell to $500.00',
      ]);
    },
  );

  test('a minimum is come inside from below', async () => {
    expect(await play('q=drake&min=525', [[WEEKS]])).toEqual(['6/6 rose to $530.00']);
  });

  // prettier-ignore
  test.each([
    ['the price pauses and comes back inside', 'max=5', [[[4, 4, 0, 0, 4.5]]]],
    ['the cheap finish dies, which leaves the dear one', 'min=5', [[[1, 1, 0, 0]], [[9, 9, 9, 9], FOIL]]],
    ['another source starts inside', 'max=5', [[[9, 9, 9, 9]], [[null, null, 4, 4], NEAR_MINT]]],
    ['a second finish comes inside after the first', 'max=5', [[[4, 4, 4, 4]], [[9, 9, 3, 3], FOIL]]],
    ['a finish that is filtered out comes inside', 'max=5&printing=normal', [[[9, 9, 9]], [[9, 3, 3], FOIL]]],
    ['a finish that the text leaves out comes inside', 'max=5&q=is:foil', [[[9, 3, 3]], [[9, 9, 9], FOIL]]],
    ['only a loosened search finds the card', 'max=5&q=drake+4/102+zebra', [[[9, 3, 3]]]],
  ])('there is no entry when %s', async (_, query, series) => {
    expect(await play(query, series)).toEqual([]);
  });

  test('a filter on the finish follows that finish', async () => {
    const series = [[[1, 1, 1]], [[9, 9, 3], FOIL]];
    expect(await play('max=5&printing=foil', series)).toEqual(['2/2 fell to $3.00']);
  });

  test('a new exchange rate alone makes no entry, and a fall in euros does', async () => {
    const dollarsAEuro = [1, 1, 1.5, 1.5, 1, 1, 1];
    const entries = await play(
      'max=8&currency=eur',
      [[[10, 10, 10, 10, 10, 10, 7]]],
      (catalogue, at) => storeRates(catalogue, { USD: dollarsAEuro[at] }, START + at),
    );
    expect(entries).toEqual(['6/6 fell to €7.00']);
  });
});

test('without a bound, a large move has one entry once it has lasted, and a spike has none', async () => {
  const days = [10, 10, 30, 10, 11, 14, 14, 15, 14, 14, 14, 10, 10, 10, 10, 10, 9];
  expect(await play('q=drake', [[days]])).toEqual(['8/8 rose to $14.00', '14/14 fell to $10.00']);
  expect(await play('q=drake', [[[0.1, 0.3, 0.3, 0.3, 0.3]]])).toEqual([]);
});

const falling = (name: string, id: number) =>
  card(name, {
    id: String(id),
    variants: [variant(0, { prices: pricesOf([9, ...Array(6).fill(9), 4]) })],
  });

test('names stay text, and an entry says what changed, from what, with a link', async () => {
  const names = ['Ash Blossom & Joyous Spring', '<b>Bold</b> ]]> "Move"\u0008'];
  await serve(names.map(falling), { SITE_URL: 'https://cards.example' });
  const response = await get('max=5');
  expect(response.headers.get('content-type')).toBe('application/atom+xml; charset=utf-8');
  const xml = await response.text();
  const feed = parseFeed(xml);
  expect([feed.meta.type, feed.self]).toEqual(['atom', 'https://cards.example/feed.xml?max=5']);
  expect(xml).not.toMatch(/<b>|\]\]>|[\b]/);
  expect(feed.items.map(({ title }) => title)).toEqual([
    'Ash Blossom & Joyous Spring (Base Set) fell to $4.00',
    '<b>Bold</b> ]]> "Move" (Base Set) fell to $4.00',
  ]);
  expect(feed.items[0].url).toBe('https://cards.example/cards/0');
  expect(feed.items[0].description).toContain('from $9.00 on May 7, 2026 to $4.00 on May 8, 2026');
});

test('a poll answers 304 until the feed itself changes', async () => {
  const { catalogue } = await serve([falling('Drake', 1)]);
  const headers = { 'if-none-match': `W/${(await get('q=drake&max=5')).headers.get('etag')}` };
  await catalogue.store([falling('Moth', 2)], 'import');
  expect((await get('q=drake&max=5', headers)).status).toBe(304);
  await catalogue.store([falling('Drake King', 3)], 'import');
  expect((await get('q=drake&max=5', headers)).status).toBe(200);
});

test('a broad search gives few entries, with exports off too, and asks nothing of JustTCG', async () => {
  const justTcg = await startJustTcg();
  const env = { CSV_EXPORT: 'off', JUSTTCG_API_KEY: justTcg.key, JUSTTCG_BASE_URL: justTcg.url };
  await serve(
    Array.from({ length: 400 }, (_, at) => falling('Drake', at)),
    env,
  );
  const feed = await read('q=drake&max=5');
  await justTcg.close();
  expect([feed.items.length, justTcg.requests]).toEqual([MOST_ENTRIES, []]);
  expect(feed.description).toContain('only those likeliest');
});

test.each(['max=cheap', 'max=5&currency=eur', 'q=eur<5', 'market=cardmarket'])(
  '%s is refused, since its alerts would be about something else',
  async (query) => {
    await serve([falling('Drake', 1)]);
    expect((await get(query)).status).toBe(400);
  },
);
