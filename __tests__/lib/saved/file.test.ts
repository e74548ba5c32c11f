/** @jest-environment jsdom */
import { readFile } from '@/lib/saved/file';
import { exportedFile, importFile } from './importing';
import { FILE_TEXT } from './version-1';

const FILE = JSON.parse(FILE_TEXT);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const changed = (fields: object) => Buffer.from(JSON.stringify({ ...FILE, ...fields }));

beforeEach(() => localStorage.clear());

test.each([
  ['UTF-8', Buffer.from(FILE_TEXT)],
  ['UTF-8 with a mark and CRLF', Buffer.from(`\uFEFF${FILE_TEXT.replaceAll('\n', '\r\n')}`)],
  [
    'UTF-8 with other spellings of its times',
    Buffer.from(FILE_TEXT.replaceAll('T09:00:00.000Z', ' 11:00:00+0200')),
  ],
  ['UTF-16LE', utf16(`\uFEFF${FILE_TEXT}`)],
  ['UTF-16BE', utf16(`\uFEFF${FILE_TEXT}`).swap16()],
  ['UTF-16LE without a mark', utf16(FILE_TEXT)],
  ['UTF-16BE without a mark', utf16(FILE_TEXT).swap16()],
])('a version 1 file in %s imports whole', (_, bytes) => {
  expect(importFile(bytes)).toEqual({ added: 2, skipped: [] });
  expect(exportedFile()).toEqual(FILE);
});

test.each([
  ['It is empty', Buffer.from(' \n')],
  ['cut short', Buffer.from(FILE_TEXT.slice(0, 80))],
  ['not a file of saved searches', Buffer.from('name,price\nMew,1')],
  ['not a file of saved searches', Buffer.from('null')],
  ['save it again as UTF-8', Buffer.from(FILE_TEXT, 'latin1')],
  ['newer version', changed({ version: 3 })],
  ['must be the number 1', changed({ version: '1' })],
  ['no list of searches', changed({ searches: {} })],
  ['too large', Buffer.alloc(20_000_001)],
])('a file that cannot be read says why: %s', (cause, bytes) => {
  expect(readFile(bytes)).toContain(cause);
});

test('bad entries are named with their fault, and the good ones beside them are read', () => {
  const [, good] = FILE.searches;
  const faults = [{ name: ' ' }, { savedAt: '01/02/2026' }, { baseline: { total: -1 } }];
  const searches = [null, ...faults.map((fault) => ({ ...good, ...fault }))];
  expect(importFile(changed({ searches }))).toEqual({
    added: 1,
    skipped: [
      { what: 'Entry 1', why: 'its query is not a search on this site' },
      { what: 'Entry 2', why: 'it has no name' },
      { what: '“Sol Ring”', why: expect.stringContaining('savedAt is not a time') },
      { what: 'The last figures of “Sol Ring”', why: 'unreadable' },
    ],
  });
  expect(exportedFile().searches).toEqual([good]);
});
