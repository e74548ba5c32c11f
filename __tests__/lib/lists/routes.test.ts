import { NextRequest } from 'next/server';
import { GET, POST } from '@/app/list.csv/route';
import { readSubmission } from '@/lib/lists/post/submission';
import { listHref, readListView } from '@/lib/url/list';
import { serve } from '../../support/site';
import { listCards } from './fixtures';

const request = (path: string, init?) => new NextRequest(`http://127.0.0.1${path}`, init);

test('a link and an upload download as the same CSV, unless exports are off', async () => {
  await serve(listCards());
  const body = new FormData();
  body.set('file', new File(['2 Ice Tunnel'], 'deck.txt'));
  const linked = await (await GET(request('/list.csv?cards=2+Ice+Tunnel'))).text();
  expect(linked).toContain(
    '1,2,120,Ice Tunnel,magic-the-gathering,Kaldheim,KHM,262,Normal,Market,English,0.40,0.80,',
  );
  expect(await (await POST(request('/list.csv', { method: 'POST', body }))).text()).toBe(linked);
  await serve(listCards(), { CSV_EXPORT: 'off' });
  expect((await GET(request('/list.csv?cards=Ice'))).status).toBe(404);
});

test.each([
  ['a stated length', { 'content-length': String(11 * 2 ** 20) }, 'a', 0, /10 MB/],
  ['no stated length', {}, 'a', 162, /10 MB/],
])(
  'a long body with %s is refused before its end has come',
  async (_, headers, filling, chunks, message) => {
    const body = new ReadableStream({
      start(controller) {
        for (let sent = 0; sent < chunks; sent++) controller.enqueue(Buffer.alloc(65_536, filling));
      },
    });
    const sent = await readSubmission(
      request('/list.csv', { method: 'POST', headers, body, duplex: 'half' }),
    );
    expect(sent).toEqual({ status: 413, message: expect.stringMatching(message) });
  },
);

test('choices survive a link, and bad ones fall away', () => {
  const view = {
    upload: null,
    shares: '90,80,70,60',
    game: 'pokemon',
    picks: new Map([['0123456789', '7']]),
    names: new Map([['abcdef0123', '+2: A&B']]),
    show: 'assumed' as const,
    page: 2,
    choose: '3.2',
    find: 'Base Set',
    columns: new Map([['Have: mine', 'quantity']]),
    sheet: 'Box #2',
    sort: 'value',
    range: '3m',
    paidCurrency: 'EUR',
    currency: 'GBP',
    market: 'cardmarket',
  };
  const query = listHref('Ice', view).split('?')[1];
  expect(readListView(new URLSearchParams(`${query}&pick=nonsense`))).toEqual(view);
  expect(readListView(new URLSearchParams('page=-1&show=x&choose=1e9'))).toMatchObject({
    page: 1,
    show: null,
    choose: null,
  });
});
