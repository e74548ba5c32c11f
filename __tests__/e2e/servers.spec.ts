import { card } from '../support/cards';
import { cardsift, snapshotOf, startSite } from '../support/processes';
import { expect, test } from './fixtures';

test('every answer has the security headers, and no cookie', async ({ request }) => {
  for (const path of [
    '/',
    '/?q=char',
    '/cards/1',
    '/cards/nothing',
    '/export.csv?q=char',
    '/api/health',
    '/icon.svg',
  ]) {
    const headers = (await request.get(path)).headers();
    expect(headers, path).toMatchObject({
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'DENY',
    });
    expect(headers['content-security-policy']).toContain("default-src 'self'");
    expect(headers['content-security-policy'].match(/https?:[^ ;]*/g)).toEqual([
      'https://tcgplayer-cdn.tcgplayer.com',
    ]);
    expect(Object.keys(headers).filter((name) => /powered|cookie/.test(name))).toEqual([]);
  }
});

test('links in metadata come from SITE_URL, whatever the request says', async ({ request }) => {
  const site = await startSite({
    cards: [card('Moss', { id: '1' })],
    env: { SITE_URL: 'https://cards.example' },
  });
  const headers = { host: 'forged.example', 'x-forwarded-host': 'forged.example' };
  const paths = [
    '/?q=Moss&utm=x&page=1',
    '/cards/1',
    '/robots.txt',
    '/sitemap.xml',
    '/opensearch.xml',
  ];
  const texts = await Promise.all(
    paths.map(async (path) => (await request.get(site.url + path, { headers })).text()),
  );
  await site.stop();
  expect(texts[0].split('</head>')[0]).toContain(
    '<link rel="canonical" href="https://cards.example/?q=Moss"/>',
  );
  expect(texts.filter((text) => text.includes('https://cards.example/'))).toHaveLength(
    paths.length,
  );
  expect(texts.join()).not.toContain('forged.example');
});

test('with TRUST_PROXY off, `cardsift start` takes no notice of a forwarded address', async ({
  launch,
  request,
}) => {
  const { url } = await launch({ cards: [card('Moss')], server: 'cardsift start' });
  const statuses = [];
  for (let count = 0; count <= 240; count++) {
    const headers = { 'x-forwarded-for': `198.51.100.${count}` };
    statuses.push((await request.get(`${url}/export.csv?q=moss`, { headers })).status());
  }
  expect(statuses.slice(-2)).toEqual([200, 429]);
});

test('a running site leaves the demo when real cards arrive, and stops cleanly', async ({
  request,
}) => {
  const site = await startSite({ server: 'cardsift start' });
  expect(await (await request.get(`${site.url}/?q=charizard`)).text()).toContain(
    'data-notice="demo"',
  );
  await cardsift(['import', await snapshotOf([card('Charizard', { id: '1' })])], site.env);
  const html = await (await request.get(`${site.url}/?q=charizard`)).text();
  expect((await site.stop('SIGTERM')).code).toBe(0);
  expect(html).toContain('data-total="1"');
  expect(html).not.toContain('data-notice="demo"');
});

test('a taken port gets a plain message', async ({ launch }) => {
  // The shared site may have collections, whose daily backup the second start would log.
  const { PORT, DATA_DIR } = (await launch({ cards: [card('Moss')] })).env;
  expect(await cardsift(['start', '--port', PORT], { DATA_DIR })).toMatchObject({
    code: 1,
    stderr: `cardsift: Port ${PORT} is taken. Choose another with --port or PORT.\n`,
  });
});
