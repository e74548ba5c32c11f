import { parse } from 'csv-parse/sync';
import { NextRequest } from 'next/server';
import { card, sampleCards } from '@/__tests__/support/cards';
import { ask, serve } from '@/__tests__/support/site';
import { GET as facetValues } from '@/app/api/filters/[facet]/route';
import { GET as health } from '@/app/api/health/route';
import { GET as suggest } from '@/app/api/suggest/route';
import { GET as exportCsv } from '@/app/export.csv/route';
import { GET as openSearch } from '@/app/opensearch.xml/route';
import robots from '@/app/robots';
import { GET as sitemapIndex } from '@/app/sitemap.xml/route';
import { GET as sitemapFile } from '@/app/sitemaps/[file]/route';
import { feedOf } from '@/lib/feed';
import { EMPTY_SEARCH } from '@/lib/url/keys';
import { currentSite } from '@/lib/site/site';

const request = (query = '') =>
  new NextRequest(`http://127.0.0.1/?${query}`, { headers: { host: 'forged.example' } });
const rowsOf = async (response) => parse(await response.text(), { columns: true });
const withParams = (params) => ({ params: Promise.resolve(params) });

describe('the export', () => {
  test('holds the search as the page shows it, for Excel', async () => {
    await serve(sampleCards());
    const bytes = Buffer.from(
      await (await exportCsv(request('q=charizard&condition=lp'))).arrayBuffer(),
    );
    expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
    expect(String(parse(bytes, { bom: true })[0])).toBe(
      'id,name,game,set,set_code,number,rarity,printing,condition,language,price,price_date,change_7d,source,note,asking_price,currency,market',
    );
    expect(parse(bytes, { columns: true, bom: true })).toMatchObject([
      {
        id: '1',
        name: 'Charizard',
        set: 'Base Set',
        number: '4/102',
        printing: 'Holofoil',
        condition: 'Lightly Played',
        price: '300.00',
        price_date: '2026-06-30',
        source: 'justtcg',
        note: '',
      },
    ]);
    const names = (await rowsOf(await exportCsv(request('q=kongming+or+mace&sort=name-asc')))).map(
      ({ name }) => name,
    );
    expect(names).toEqual(["'+2 Mace", 'Kongming, "Sleeping Dragon"']);
  });

  test('says so when it cuts', async () => {
    await serve(Array.from({ length: 1001 }, () => card('Moss')));
    const response = await exportCsv(request('q=moss'));
    const rows = await rowsOf(response);
    expect(rows).toHaveLength(1000);
    expect(rows[0].note).toContain('first 1,000 of 1,001');
    expect(response.headers.get('content-disposition')).toBe(
      'attachment; filename="cardsift-moss-first-1000-of-1001.csv"',
    );
  });

  test('can be turned off', async () => {
    await serve(sampleCards(), { CSV_EXPORT: 'off' });
    expect((await exportCsv(request('q=mace'))).status).toBe(404);
  });
});

test('a browser can search and get suggestions from its address bar', async () => {
  await serve(sampleCards(), { SITE_URL: 'https://cards.example' });
  expect(await openSearch().text()).toContain('template="https://cards.example/?q={searchTerms}"');
  expect(await (await suggest(request('q=blas'))).json()).toEqual(['blas', ['Blastoise'], ['']]);
});

test('any value of a facet can be listed', async () => {
  await serve(sampleCards());
  expect(
    await (await facetValues(request('q=pikachu'), withParams({ facet: 'set' }))).json(),
  ).toHaveLength(15);
  expect((await facetValues(request(), withParams({ facet: 'colour' }))).status).toBe(404);
});

test('the sitemap lists every card and set, and robots are kept off other searches', async () => {
  await serve(sampleCards(), { SITE_URL: 'https://cards.example' });
  const locations = async (response) =>
    [...(await response.text()).matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => url);
  expect(await locations(await sitemapIndex(request()))).toEqual([
    'https://cards.example/sitemaps/sets.xml',
    'https://cards.example/sitemaps/cards-1.xml',
  ]);
  expect(
    await locations(await sitemapFile(request(), withParams({ file: 'cards-1.xml' }))),
  ).toHaveLength(167);
  expect(await locations(await sitemapFile(request(), withParams({ file: 'sets.xml' })))).toContain(
    'https://cards.example/?set=base-set-pokemon',
  );
  expect((await sitemapFile(request(), withParams({ file: 'cards-2.xml' }))).status).toBe(404);

  const [everyone, previews] = robots().rules;
  const longest = (rules, path) =>
    Math.max(
      0,
      ...rules
        .filter((rule) =>
          new RegExp(`^${rule.replace(/[?.]/g, '\\$&').replace('*', '.*')}`).test(path),
        )
        .map((rule) => rule.length),
    );
  const isOpen = (path) => longest(everyone.allow, path) >= longest(everyone.disallow, path);
  expect(['/', '/cards/1', '/sets', '/?set=a'].filter(isOpen)).toHaveLength(4);
  expect(['/?q=a', '/?set=a&rarity=b', '/cards/1?range=all', '/export.csv'].filter(isOpen)).toEqual(
    [],
  );
  expect(previews).toMatchObject({ userAgent: expect.arrayContaining(['Twitterbot']), allow: '/' });
});

test('health tells the state and no secret, and 503 when the catalogue is gone', async () => {
  const site = await serve(sampleCards(), { JUSTTCG_API_KEY: 'tcg_secret' });
  const body = await (await health(request())).text();
  expect(JSON.parse(body)).toMatchObject({
    status: 'ok',
    cards: 167,
    justtcg: { state: 'ok', day: { used: 0, limit: 100 } },
  });
  expect(body).not.toMatch(/tcg_secret|127\.0\.0\.1|cardsift-/);
  await site.catalogue.close();
  expect((await health(request())).status).toBe(503);
});

test('the demo stands in until real cards arrive, says what it is, and never mixes with them', async () => {
  const real = await serve([]);
  const demo = await currentSite();
  expect(demo.isDemo).toBe(true);
  expect((await real.catalogue.overview()).cards).toBe(0);
  expect((await ask(demo, 'q=charizard')).names[0]).toBe('Charizard');
  const feed = await feedOf(demo, { ...EMPTY_SEARCH, q: 'charizard' });
  expect([feed.title, feed.subtitle]).toEqual([
    'Sample: charizard · Cardsift',
    expect.stringContaining('sample prices'),
  ]);
  const rows = await rowsOf(await exportCsv(request('q=charizard')));
  expect(new Set(rows.map(({ source, note }) => `${source}: ${note}`))).toEqual(
    new Set(['demo: Sample prices from the demo. For real ones, run: npx cardsift sync tcgcsv']),
  );

  await real.catalogue.store([card('Moss')], 'import');
  expect(await (await health(request())).json()).toMatchObject({ demo: false, cards: 1 });
});
