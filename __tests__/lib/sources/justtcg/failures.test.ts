import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import type { Fault } from '@/__tests__/support/justtcg-stand-in';
import { createJustTcg, type Failure } from '@/lib/sources/justtcg';
import { clientOf, clientServed, failureOf, KEY, valueOf, withStandIn } from './servers';

test.each<[Fault, Failure['cause'], string]>([
  ['reset', 'outage', 'ECONNRESET'],
  ['500', 'outage', 'HTTP 500'],
  ['html-502', 'outage', 'HTTP 502'],
  ['cut-off', 'outage', 'not JSON'],
  ['error-in-200', 'outage', 'Query failed'],
  ['redirect', 'outage', 'HTTP 307'],
  ['huge', 'outage', 'larger than'],
  ['401', 'key', 'The key [key] is not valid'],
  ['429-minute', 'minute', 'RATE_LIMIT_EXCEEDED'],
  ['429-day', 'day', 'DAILY_LIMIT_EXCEEDED'],
  ['429-month', 'month', 'REQUEST_LIMIT_EXCEEDED'],
  ['shared-hosting', 'shared-hosting', 'EXCESSIVE_FREE_TIER_USAGE'],
])('%s is named "%s", is not retried, and passes', async (fault, cause, detail) => {
  const { standIn, client } = await withStandIn();
  standIn.fault = fault;
  const replies = [
    await client.games(),
    await client.sets('pokemon'),
    await client.search({ text: 'pikachu' }, []),
    await client.lookUp([{ tcgplayer: '910001' }], []),
  ];
  for (const reply of replies) {
    expect(failureOf(reply)).toMatchObject({ cause, detail: expect.stringContaining(detail) });
  }
  expect(standIn.requests).toHaveLength(4);
  standIn.fault = null;
  expect(valueOf(await client.games())).toHaveLength(3);
});

test('a server that hangs, before or within the body, is given up on', async () => {
  const limits = { timeoutMs: 100 };
  const { standIn, client } = await withStandIn({}, limits);
  standIn.fault = 'hang';
  const stalled = await clientOf((_request, response) => response.write('{"data":['), limits);
  const expected = { cause: 'outage', detail: 'No complete reply within 100 ms', isTooMuch: true };
  expect(failureOf(await client.games())).toEqual(expected);
  expect(failureOf(await stalled.games())).toEqual(expected);
});

test('a connection that drops within the body is an outage', async () => {
  const client = await clientOf((_request, response) =>
    response.write('{"data":[]}', () => response.destroy()),
  );
  expect(failureOf(await client.games()).detail).toBe('The request failed (ECONNRESET)');
});

test('an address that is none is an outage', async () => {
  const reply = await createJustTcg({ baseUrl: 'not an address', apiKey: KEY }).games();
  expect(failureOf(reply)).toEqual({
    cause: 'outage',
    detail: 'The request failed (ERR_INVALID_URL)',
  });
});

test('a compressed reply is read, and measured by its full size', async () => {
  const zipped = gzipSync(`{"data":[{"id":"a","name":"A"}]${' '.repeat(5000)}}`);
  const serve = (body: Buffer, maxReplyBytes: number) =>
    clientOf((_, response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(body), {
      maxReplyBytes,
    }).then((client) => client.games());
  expect(valueOf(await serve(zipped, 6000))).toEqual([{ id: 'a', name: 'A' }]);
  expect(failureOf(await serve(zipped, 1000)).detail).toBe('The reply is larger than 1000 bytes');
  expect(failureOf(await serve(zipped.subarray(0, 20), 6000)).cause).toBe('outage');
});

test.each<[number, unknown, Failure['cause']]>([
  [403, { error: 'Not permitted' }, 'key'],
  [403, { error: 'Limit too high', code: 'INVALID_REQUEST' }, 'refused'],
  [403, '<h1>Blocked</h1>', 'outage'],
  [404, '<h1>No such page</h1>', 'outage'],
  [429, 'Slow down', 'minute'],
  [200, { error: 'Spent', code: 'DAILY_LIMIT_EXCEEDED' }, 'day'],
  [200, { data: [], error: { reason: 'unknown' } }, 'outage'],
  [200, { data: {} }, 'outage'],
  [200, null, 'outage'],
])('a %i with %j is named "%s"', async (status, body, cause) => {
  const client = await clientServed(body, status);
  expect(failureOf(await client.search({ text: 'a' }, [])).cause).toBe(cause);
});

test('an unknown game or too high a limit is refused', async () => {
  const { client } = await withStandIn();
  expect(failureOf(await client.sets('chess')).cause).toBe('refused');
  expect(failureOf(await client.search({ text: 'a', limit: 21 }, [])).cause).toBe('refused');
});

test('a failure keeps what the reply says of the allowance', async () => {
  const _metadata = { apiDailyLimit: 100, apiRateLimit: 'many' };
  const client = await clientServed({ error: 'Spent', _metadata }, 429);
  expect((await client.games()).usage).toEqual({ dayLimit: 100 });
});

test('Retry-After is read as seconds or as a date', async () => {
  const { standIn, client } = await withStandIn();
  standIn.fault = '429-minute';
  const waitFor = async (header: string) => {
    standIn.retryAfter = header;
    return failureOf(await client.games()).retryAfterMs;
  };
  expect(await waitFor('30')).toBe(30_000);
  expect(await waitFor('soon')).toBeUndefined();
  expect(await waitFor(new Date(0).toUTCString())).toBe(0);
  const tomorrow = new Date(Date.now() + 86_400_000).toUTCString();
  expect(Number(await waitFor(tomorrow)) / 86_400_000).toBeCloseTo(1);
});

test('a key that the server echoes is struck out, even in escaped form', async () => {
  const escaped = KEY.replaceAll('_', '\\u005f');
  const client = await clientServed(`{"error":"${escaped}","_metadata":{"apiPlan":"${escaped}"}}`);
  expect(await client.games()).toEqual({
    ok: false,
    failure: { cause: 'outage', detail: 'HTTP 200: [key]' },
    usage: { plan: '[key]' },
  });
});

test.each(['tcg_two\nlines', 'tcg_“quoted”', ''])(
  'the key %j is neither sent nor quoted',
  async (apiKey) => {
    const { standIn } = await withStandIn();
    const reply = await createJustTcg({ baseUrl: standIn.url, apiKey }).games();
    expect(failureOf(reply)).toEqual({
      cause: 'key',
      detail: 'The key is empty or has stray characters',
    });
    expect(standIn.requests).toEqual([]);
  },
);
