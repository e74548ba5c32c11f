// What a page cannot do by itself, under each way to run the site.
import { once } from 'node:events';
import { get } from 'node:http';
import { card, sampleCards } from '../support/cards';
import { SERVERS, startSite, type RunningSite } from '../support/processes';
import { expect, test } from './fixtures';

const LETTERS = [...'aestmcdrbpgflwho'];
const COSTLY = `/?q=${LETTERS.map((letter) => `(${letter}+is:nonfoil)`).join('+or+')}&unique=names`;
/** Enough that a costly search takes far longer than its request takes to arrive. */
const FILLER = Array.from({ length: 8000 }, (_, at) => card(`${LETTERS.join(' ')} ${at}`));

for (const server of SERVERS) {
  test.describe(server, () => {
    // `next dev` compiles each route when it is first asked for.
    test.describe.configure({ timeout: 180_000 });
    let site: RunningSite;
    const send = (path: string, init: RequestInit = {}, visitor = 1) =>
      fetch(site.url + path, {
        redirect: 'manual',
        ...init,
        headers: { 'x-forwarded-for': `198.51.100.${visitor}`, ...init.headers },
      });
    const post = (name: string, value: string | File, path = '/list/priced', visitor = 1) => {
      const body = new FormData();
      body.set(name, value);
      return send(path, { method: 'POST', body }, visitor);
    };
    const upload = (text: string, path?: string) =>
      post('file', new File([text], 'deck.txt'), path);

    test.beforeAll(async () => {
      site = await startSite({
        cards: [...sampleCards(), ...FILLER],
        server,
        env: { TRUST_PROXY: 'on' },
      });
    });
    test.afterAll(() => site.stop());

    const follow = (reply: Response) => send(reply.headers.get('location'));

    test('an upload is redirected to its page, which no cache or crawler keeps', async () => {
      for (const path of ['/list/priced', '/list']) {
        const reply = await upload('2 Charmander', path);
        expect(reply.status).toBe(303);
        const page = await follow(reply);
        const html = await page.text();
        expect(html).toContain('data-list-total="3.00"');
        expect(html).toContain('<meta name="robots" content="noindex"');
        expect(page.headers.get('cache-control')).toContain('no-store');
      }
    });

    test('a list that cannot be taken, found or priced gets a page that says why', async () => {
      const pages: [Response, number, string][] = [
        [await upload('a'.repeat(12 * 2 ** 20)), 413, 'larger than 10 MB'],
        [await post('packed', 'nonsense'), 400, 'is damaged'],
        [await send('/list?upload=gone'), 404, 'no longer here'],
        [await follow(await upload('Deck')), 200, 'has no cards'],
        [await follow(await upload('<?xml?>')), 200, 'XML other than'],
        [await follow(await upload('Ice\n'.repeat(50_001))), 200, 'more than 50,000 lines'],
        [await send('/list?cards=Deck'), 200, 'has no cards'],
      ];
      for (const [page, status, reason] of pages) {
        expect(page.status).toBe(status);
        expect(await page.text()).toMatch(new RegExp(`role="alert"[^<]*${reason}`));
      }
    });

    test('a paste and a bookmark of an upload redirect within the site', async () => {
      const replies = [await post('cards', '1 Ice'), await send('/list/priced')];
      expect(replies.map(({ status, headers }) => [status, headers.get('location')])).toEqual([
        [303, '/list?cards=1+Ice'],
        [303, '/list'],
      ]);
    });

    test('an unknown card is a 404 that needs no JavaScript, but not for the router', async () => {
      const page = await send('/cards/nothing');
      expect([page.status, await page.text()]).toEqual([
        404,
        expect.stringMatching(/<h1[^>]*>No such card/),
      ]);
      expect(
        (
          await send('/cards/nothing', {
            headers: { rsc: '1', 'next-url': '/' },
            redirect: 'follow',
          })
        ).status,
      ).toBe(200);
    });

    test('a visitor who is over the limit gets 429, and nobody else does', async () => {
      // Each counts as 20 requests.
      const big = { method: 'POST', body: Buffer.alloc(9_600_000) };
      for (let count = 0; count < 12; count++) await (await send('/list.csv', big, 2)).text();
      const replies = [
        await send('/list', {}, 2),
        await send('/list.csv', {}, 2),
        await send('/', {}, 2),
        await send('/list', {}, 3),
      ];
      expect(replies.map(({ status }) => status)).toEqual([429, 429, 200, 200]);
      expect(Number(replies[0].headers.get('retry-after'))).toBeGreaterThan(0);
    });

    test('a costly search is answered, and too many at once get 429', async () => {
      expect(await (await send(COSTLY)).text()).toContain('data-total="8');
      const search = async () => {
        const headers = { 'x-forwarded-for': '198.51.100.4' };
        const [reply] = await once(get(site.url + COSTLY, { headers }), 'response');
        const html = Buffer.concat(await reply.toArray()).toString();
        return `${reply.statusCode} ${reply.headers['retry-after'] ?? html.includes('data-card-id')}`;
      };
      // A burst may pass the middleware before any of it waits, and must still be answered.
      const replies = await Promise.all(Array.from({ length: 30 }, search));

      // `next dev` renders a page about as slowly as it searches, so the queue is filled through the API.
      const count = () => send(`/api/filters/game${COSTLY.slice(1)}`, {}, 4);
      await count();
      const countThenSearch = async () => {
        await count();
        if (!replies.includes('429 5')) replies.push(await search());
      };
      await Promise.all(Array.from({ length: 24 }, countThenSearch));
      expect(new Set(replies)).toEqual(new Set(['200 true', '429 5']));
    });
  });
}
