// What every client shares: the proxy, redirects and deadlines.
import { gzipSync } from 'node:zlib';
import { jest } from '@jest/globals';
import { listen } from '@/__tests__/support/justtcg/loopback';
import { startProxy } from '@/__tests__/support/proxy';
import { atLeastRate } from '@/lib/sources/download';
import { PoliteHttp } from '@/lib/sources/http';
import { send } from '@/lib/sources/justtcg/transport';
import { proxyFor } from '@/lib/sources/request';

const KEY = 'tcg_secret';
const environment = process.env;
let service, proxy, answer;
beforeEach(async () => {
  answer = (_request, response) => response.end('{"a":1}');
  service = await listen((request, response) => answer(request, response));
  proxy = await startProxy();
});
afterEach(() => {
  process.env = environment;
  jest.useRealTimers();
  return Promise.all([service.close(), proxy.close()]);
});

const polite = (timeoutMs = 30_000, baseUrl = service.url) =>
  new PoliteHttp({ baseUrl, version: '1', pauseMs: 0, timeoutMs });

/** Each answers with the body, or with the failure's cause and detail. */
const CLIENTS = {
  async keyless(timeoutMs?: number, baseUrl?: string) {
    const reply = await polite(timeoutMs, baseUrl).text('/file');
    return reply.ok ? reply.value : `${reply.failure.cause}: ${reply.failure.detail}`;
  },
  async JustTCG(timeoutMs = 30_000, baseUrl = service.url) {
    const options = { baseUrl, apiKey: KEY, timeoutMs, maxReplyBytes: 1000 };
    const reply = await send(options, { path: '/file' });
    return 'json' in reply ? JSON.stringify(reply.json) : `${reply.cause}: ${reply.detail}`;
  },
};

describe.each(Object.entries(CLIENTS))('the %s client', (_, fetchFile) => {
  const useProxy = (more = {}) => {
    process.env = { HTTP_PROXY: `http://me:p%40ss-secret@${proxy.host}`, ...more };
  };

  test('logs in to the proxy and goes through it, unless NO_PROXY names the host', async () => {
    useProxy();
    expect(await fetchFile()).toBe('{"a":1}');
    useProxy({ NO_PROXY: '127.0.0.1' });
    expect(await fetchFile()).toBe('{"a":1}');
    expect(proxy.tunnels).toEqual([{ to: new URL(service.url).host, login: 'me:p@ss-secret' }]);
  });

  test.each([
    [403, 'the proxy answered HTTP 403'],
    [407, 'the proxy answered HTTP 407'],
    ['close', ''],
  ])('takes a proxy’s %s for an outage, and tells no secret', async (fault, detail) => {
    process.env = { https_proxy: `me:secret@${proxy.host}` };
    proxy.fault = fault;
    const outcome = await fetchFile(undefined, service.url.replace('http:', 'https:'));
    expect(outcome).toMatch(new RegExp(`^outage: .*${detail}`));
    expect([outcome.includes('secret'), proxy.tunnels.length]).toEqual([false, 1]);
  });

  test.each(['socks5://me:secret@127.0.0.1:9', 'http://secret:9/x@127.0.0.1:9', 'me:secret'])(
    'sends nothing when the proxy is %s, and does not repeat it',
    async (HTTP_PROXY) => {
      useProxy({ HTTP_PROXY });
      const outcome = await fetchFile();
      expect(outcome).toMatch(/^outage: .*HTTP_PROXY must be an address/);
      expect(outcome).not.toContain('secret');
    },
  );

  test('gives up on a proxy that hangs', async () => {
    useProxy();
    proxy.fault = 'hang';
    expect(await fetchFile(30)).toMatch(/^outage: .*reply within/);
  });

  test('gives up on a reply that drips for ever', async () => {
    answer = (_request, response) => {
      const drip = setInterval(() => response.write(' '), 5);
      response.on('close', () => clearInterval(drip));
    };
    expect(await fetchFile(50)).toMatch(/^outage: .*(too slow|reply within)/);
  });
});

test.each([
  ['https://a.example', { HTTPS_PROXY: 'upper', https_proxy: 'lower:8' }, 'lower:8'],
  ['https://a.example', { HTTPS_PROXY: 'upper', https_proxy: '' }, 'upper'],
  ['https://a.example', { HTTP_PROXY: 'plain' }, undefined],
  ['https://api.a.example', { HTTPS_PROXY: 'p', no_proxy: 'b.example, .A.example' }, undefined],
  ['https://api.a.example', { HTTPS_PROXY: 'p', NO_PROXY: 'a.example:443' }, undefined],
  ['https://api.a.example', { HTTPS_PROXY: 'p', NO_PROXY: 'a.example:8443,' }, 'p'],
  ['https://data.example', { HTTPS_PROXY: 'p', NO_PROXY: 'a.example' }, 'p'],
  ['http://[::1]:80', { HTTP_PROXY: 'p', NO_PROXY: '::1' }, undefined],
  ['http://a.example', { HTTP_PROXY: 'p', NO_PROXY: '*' }, undefined],
])('%s with %j goes through %s', (url, variables, host) => {
  expect(proxyFor(new URL(url), variables)?.host).toBe(host);
});

test('a redirect is followed, gzip is unpacked, and a loop ends', async () => {
  answer = ({ url }, response) =>
    url === '/moved'
      ? response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('here'))
      : response.writeHead(308, { location: url.endsWith('/loop') ? url : '/moved' }).end();
  expect(await polite().text('/file')).toEqual({ ok: true, value: 'here' });
  expect((await polite().text('/loop')).failure.detail).toContain('too many redirects');
});

test('a connection that the service closes as it is used again costs no failure', async () => {
  const used = new Set();
  answer = ({ socket }, response) =>
    used.has(socket) ? socket.destroy() : used.add(socket) && response.end('here');
  const http = polite();
  await http.text('/file');
  expect(await http.text('/file')).toEqual({ ok: true, value: 'here' });
});

describe('the least rate', () => {
  const pause = (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * 1000));
  /** Answers with the bytes that arrived, or the error, and the seconds that it took. */
  async function receive({ bytes, every, times, readerSeconds = 0 }) {
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate'] });
    async function* line() {
      for (let sent = 0; sent < times; sent++) yield pause(every).then(() => ({ length: bytes }));
    }
    async function read() {
      let total = 0;
      for await (const { length } of atLeastRate(line(), 60_000)) {
        total += length;
        if (readerSeconds) await pause(readerSeconds);
      }
      return total;
    }
    const outcome = read()
      .catch(({ message }) => message)
      .then((result) => [result, performance.now() / 1000]);
    await jest.runAllTimersAsync();
    return outcome;
  }

  test('ends one byte every 20 s after a minute', async () => {
    const outcome = await receive({ bytes: 1, every: 20, times: 100 });
    expect(outcome).toEqual([expect.stringContaining('too slow'), 60]);
  });

  test('lets 150 MB through a line of 80 kbit/s', async () => {
    expect(await receive({ bytes: 500_000, every: 50, times: 300 })).toEqual([150e6, 15_000]);
  });

  test('does not blame the service for a slow reader', async () => {
    expect((await receive({ bytes: 10, every: 1, times: 5, readerSeconds: 100 }))[0]).toBe(50);
  });
});
