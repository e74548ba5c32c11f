import type { TcgcsvFault } from '@/__tests__/support/tcgcsv-stand-in';
import { client, DAY, EMBER_NOON, service, valueOf } from './service';

const PRICES = '/tcgplayer/3/301/prices';

const failure = (cause: string, detail: string) => ({
  ok: false,
  failure: expect.objectContaining({ cause, detail: expect.stringContaining(detail) }),
});

test('calls made at once go out one at a time, named, 250 ms after each reply', async () => {
  service.delayMs = 30;
  service.faults.set('/last-updated.txt', 500);
  const tcgcsv = client({ baseUrl: `${service.url}/`, pauseMs: undefined });
  await Promise.all([tcgcsv.lastBuild(), tcgcsv.sets('yugioh'), tcgcsv.cards(EMBER_NOON, DAY)]);

  const { requests } = service;
  expect(requests.map(({ path }) => path)).toEqual([
    '/last-updated.txt',
    '/tcgplayer/2/groups',
    '/tcgplayer/3/301/products',
    PRICES,
  ]);
  for (const [index, { headers, start }] of requests.entries()) {
    expect(headers['user-agent']).toBe('Cardsift/1.2.3');
    if (index > 0) expect(start - (requests[index - 1]?.end ?? NaN)).toBeGreaterThanOrEqual(250);
  }
});

test.each<[TcgcsvFault, string, string]>([
  [403, 'blocked', 'HTTP 403'],
  [429, 'blocked', 'HTTP 429'],
  [404, 'missing', 'HTTP 404'],
  [500, 'outage', 'HTTP 500'],
  ['reset', 'outage', ''],
  ['cut-off', 'outage', ''],
  [
    { body: '{"success":false,"errors":["Busy"],"results":[]}' },
    'outage',
    'the service reports a failure: ["Busy"]',
  ],
  [{ body: '<html>' }, 'malformed', 'the reply is no JSON list'],
  [{ body: '{"results":[{"productId":1,' }, 'malformed', 'the reply is no JSON list'],
  [{ body: '{"success":true}' }, 'malformed', 'the reply is no JSON list'],
  [{ body: '{"results":[{"id":1}]}' }, 'malformed', 'no row has the expected shape'],
])('prices answered with %j fail as %s, and the next try works', async (fault, cause, detail) => {
  const tcgcsv = client();
  service.faults.set(PRICES, fault);
  expect(await tcgcsv.cards(EMBER_NOON, DAY)).toEqual(failure(cause, `${PRICES}: ${detail}`));
  service.faults.clear();
  expect((await valueOf(tcgcsv.cards(EMBER_NOON, DAY))).cards).toHaveLength(4);
});

test('once blocked, the requests that were waiting are not sent', async () => {
  service.faults.set('*', 429);
  const tcgcsv = client();
  const replies = await Promise.all([tcgcsv.sets('pokemon'), tcgcsv.cards(EMBER_NOON, DAY)]);
  expect(replies).toEqual([failure('blocked', '429'), failure('blocked', '429')]);
  expect(service.requests).toHaveLength(1);
});

test('a service that hangs is an outage after the timeout', async () => {
  service.faults.set('*', 'hang');
  expect(await client({ timeoutMs: 50 }).lastBuild()).toEqual(
    failure('outage', 'no reply within 0.05 s'),
  );
});

test('a service that is down is an outage with the reason', async () => {
  await service.close();
  expect(await client().lastBuild()).toEqual(failure('outage', 'ECONNREFUSED'));
});

test('an enormous reply is dropped', async () => {
  service.faults.set('*', { body: ' '.repeat(65 * 2 ** 20) });
  expect(await client().sets('pokemon')).toEqual(failure('malformed', 'over 64 MB'));
});

test.each(['', '<html>1</html>', '2025-09-08T20:07:14'])('%j is no build time', async (body) => {
  service.faults.set('*', { body });
  expect(await client().lastBuild()).toEqual(failure('malformed', 'the reply is no time'));
});

test('a game without a category is missing, and costs no request', async () => {
  expect(await client().sets('chess')).toEqual(failure('missing', 'chess'));
  expect(service.requests).toEqual([]);
});
