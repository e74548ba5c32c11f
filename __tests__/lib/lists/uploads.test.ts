import { randomBytes } from 'node:crypto';
import { jest } from '@jest/globals';
import { NextRequest } from 'next/server';
import { GET as download } from '@/app/list.csv/route';
import { withUpload } from '@/lib/lists/post/address';
import { pack } from '@/lib/lists/post/packing';
import { submissionFromParams } from '@/lib/lists/post/submission';
import { hasUpload, keepUpload, readUpload } from '@/lib/lists/post/uploads';
import { middleware } from '@/middleware';
import { catalogueOf, serve } from '../../support/site';
import { listCards } from './fixtures';

const SITE = 'http://127.0.0.1';
const HOUR_MS = 3_600_000;
const uploadOf = (packed: string) => ({ packed, fileName: null, typed: '', choices: '' });

let notes;
beforeAll(async () => ({ notes } = (await serve(listCards())).catalogue));

function post(...fields: [string, string | File][]) {
  const body = new FormData();
  for (const [name, value] of fields) body.append(name, value);
  return middleware(new NextRequest(`${SITE}/list`, { method: 'POST', body }));
}
const keysOf = ({ headers }: Response) => new URL(headers.get('location')).searchParams;
const listAt = (keys: URLSearchParams) => withUpload(notes, submissionFromParams(keys));

test('a paste goes on to its link, without a header too long for a proxy', async () => {
  expect((await post(['cards', '1 Ice\r\n2 "A" & B\r\n'])).headers.get('location')).toMatch(
    /\/list\?cards=1\+Ice%0A2\+%22A%22\+%26\+B$/,
  );
  expect(await (await post(['cards', '1 Ice\n'.repeat(500)])).text()).toContain(
    'content="0;url=/list?cards=1+Ice%0A',
  );
});

test('a file, a long paste and a saved list each get an address of their own', async () => {
  const replies = [
    await post(['file', new File(['2 Ice Tunnel'], 'deck.txt')]),
    await post(['file', new File(['2 Ice Tunnel'], 'deck.txt')]),
    await post(['cards', `2 Ice Tunnel${'\n1 Ice'.repeat(1000)}`]),
    await post(['packed', await pack('2 Ice Tunnel')], ['file-name', 'box.csv']),
  ];
  expect(new Set(replies.map((reply) => String(keysOf(reply)))).size).toBe(4);
  for (const reply of replies) {
    expect([reply.status, String(keysOf(reply))]).toEqual([
      303,
      expect.stringMatching(/^upload=[\da-f]{32}$/),
    ]);
    const csv = await download(new NextRequest(`${SITE}/list.csv?${keysOf(reply)}`));
    expect(await csv.text()).toContain('1,2,120,Ice Tunnel,');
  }
});

test('a choice keeps the id, and choices too many for a link are kept with the list', async () => {
  const id = keysOf(await post(['file', new File(['Ice'], 'deck.txt')])).get('upload');
  const sorted = await post(['upload', id], ['sort', 'value']);
  expect(String(keysOf(sorted))).toBe(`upload=${id}&sort=value`);
  const picks = Array.from({ length: 600 }, (_, at) => ['pick', `${1e9 + at}:7`]);
  const list = await listAt(keysOf(await post(['upload', id], ['sort', 'value'], ...picks)));
  expect(list).toMatchObject({ fileName: 'deck.txt', view: { sort: 'value' } });
  expect(list.view.picks.size).toBe(600);
});

test('an unknown id is a 404 that says how long a list is kept', async () => {
  expect((await middleware(new NextRequest(`${SITE}/list?upload=gone`))).status).toBe(404);
  const csv = await download(new NextRequest(`${SITE}/list.csv?upload=gone`));
  expect([csv.status, await csv.text()]).toEqual([404, expect.stringContaining('for a day')]);
});

test('a database that cannot be written refuses an upload, and still takes a paste', async () => {
  const write = jest.spyOn(notes, 'write').mockRejectedValue(new Error('The disk is full'));
  expect((await post(['file', new File(['Ice'], 'deck.txt')])).status).toBe(503);
  expect((await post(['cards', 'Ice'])).status).toBe(303);
  write.mockRestore();
});

test('an upload lasts a day', async () => {
  const { notes } = await catalogueOf();
  const id = await keepUpload(notes, uploadOf('a'), 'ann', { now: 0 });
  await keepUpload(notes, uploadOf('b'), 'ann', { now: 12 * HOUR_MS });
  const after = async (hours: number) => [
    await hasUpload(notes, id, hours * HOUR_MS),
    await readUpload(notes, id, hours * HOUR_MS),
  ];
  expect(await after(23.9)).toEqual([true, uploadOf('a')]);
  expect(await after(24)).toEqual([false, null]);
});

test('when the room runs out, whoever holds the most loses their oldest', async () => {
  const { notes } = await catalogueOf();
  const upload = uploadOf(randomBytes(150_000).toString('hex'));
  const ids = [];
  for (const sender of ['ann', 'bob', 'bob', 'bob', 'bob'])
    ids.push(await keepUpload(notes, upload, sender, { mostBytes: 1_000_000 }));
  const areKept = await Promise.all(ids.map(async (id) => !!(await readUpload(notes, id))));
  expect(areKept).toEqual([true, false, false, true, true]);
});
