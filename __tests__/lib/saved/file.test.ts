import fc from 'fast-check';
import { readFile } from '@/lib/saved/file';
import { readQuery, savedQuery } from '@/lib/saved/query';
import { readSearch } from '@/lib/url/schema';
import { FILE_TEXT } from './version-1';

const FILE = JSON.parse(FILE_TEXT);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const changed = (fields: object) => Buffer.from(JSON.stringify({ ...FILE, ...fields }));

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
  expect(readFile(bytes)).toEqual({ entries: FILE.searches, skipped: [] });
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
  expect(readFile(changed({ searches }))).toEqual({
    entries: [good],
    skipped: [
      { what: 'Entry 1', why: 'its query is not a search on this site' },
      { what: 'Entry 2', why: 'it has no name' },
      { what: '“Sol Ring”', why: expect.stringContaining('savedAt is not a time') },
      { what: 'The last figures of “Sol Ring”', why: 'unreadable' },
    ],
  });
});

test.each([
  'https://elsewhere.example/?q=mew',
  '//elsewhere.example',
  'javascript:alert(1)',
  '/export.csv?q=mew',
  'q=mew&__proto__=x',
  'q=mew&max=cheap',
  'view=table',
  '',
])('%j is not taken for a search', (query) => {
  expect(readQuery(query)).toBeNull();
});

test('a later page of all cards is saved as all cards, not as the home page', () => {
  expect(readQuery('page=3')).toBe('sort=price-desc');
});

test('any text is saved as a link to a search for that text on this site', () => {
  const texts = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.webUrl());
  fc.assert(
    fc.property(texts, (q) => {
      const { search } = readSearch({ q, game: 'pokemon' });
      const url = new URL(`/?${readQuery(savedQuery(search))}`, 'http://127.0.0.1');
      expect(url.origin + url.pathname).toBe('http://127.0.0.1/');
      expect(readSearch(url.searchParams).search).toEqual(search);
    }),
    { numRuns: 500 },
  );
});
