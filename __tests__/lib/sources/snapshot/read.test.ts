import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { constants, gzipSync } from 'node:zlib';
import { readSnapshot } from '@/lib/sources/snapshot';
import { cardLine, HEADER, newFolder, readAll, saved } from './files';

const NAMES = ['Flabébé\u2028🔥', 'リザードン'];
const [FIRST, SECOND] = NAMES.map((name) => cardLine({ name }));
const TEXT = `${HEADER}\n${FIRST}\n${SECOND}\n`;
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

// Names that hardly compress, so that the gzip spans several chunks too.
const MANY_NAMES = Array.from(
  { length: 5000 },
  (_, index) => `é🔥${createHash('sha256').update(String(index)).digest('hex')}`,
);
const MANY = [HEADER, ...MANY_NAMES.map((name) => cardLine({ name })), ''].join('\n');

async function namesIn(content: string | Buffer, name?: string) {
  const { cards, problems } = await readAll(saved(content, name));
  return { names: cards.map((card) => card.name), problems };
}

test.each([
  ['UTF-8', TEXT],
  ['UTF-8 with a byte-order mark', `\ufeff${TEXT}`],
  ['UTF-16 LE', utf16(TEXT)],
  ['UTF-16 BE', utf16(TEXT).swap16()],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['blank lines', `\n${TEXT.replaceAll('\n', '\n \t\n')}`],
  ['no final newline', TEXT.trimEnd()],
  ['two snapshots joined', `${HEADER}\n${FIRST}\n\ufeff${HEADER}\n${SECOND}\n`],
  ['gzip under a plain name', gzipSync(TEXT)],
  ['gzip of UTF-16', gzipSync(utf16(TEXT))],
  ['gzip padded with zeros', Buffer.concat([gzipSync(TEXT), Buffer.alloc(200_000)])],
  [
    'two gzips joined',
    Buffer.concat([FIRST, SECOND].map((line) => gzipSync(`${HEADER}\n${line}\n`))),
  ],
])('a file saved as %s gives the same cards', async (_, content) => {
  expect(await namesIn(content)).toEqual({ names: NAMES, problems: [] });
});

test('plain text that a browser left named .gz is read', async () => {
  expect(await namesIn(TEXT, 'cards.ndjson.gz')).toEqual({ names: NAMES, problems: [] });
});

test.each([
  ['UTF-8', MANY],
  ['UTF-16', utf16(MANY).swap16()],
  ['gzip', gzipSync(MANY)],
])('a long %s file loses no letter between chunks', async (_, content) => {
  expect(await namesIn(content)).toEqual({ names: MANY_NAMES, problems: [] });
});

test.each(['\r\n', '\r', '\n'])(
  'lines ending in %j are counted right across chunks',
  async (end) => {
    // The odd offset puts a chunk's edge inside a CRLF.
    const { problems } = await namesIn(`${HEADER} ${end.repeat(100_000)}oops`);
    expect(problems).toEqual(['100001: the line is not one whole JSON object: "oops"']);
  },
);

test('bad lines are named, and the cards around them still come', async () => {
  expect(await namesIn([HEADER, FIRST, '{"id":', '', '[]', 'null', SECOND].join('\n'))).toEqual({
    names: NAMES,
    problems: [
      '3: the line is not one whole JSON object: "{\\"id\\":"',
      '5: the line: should be an object, not a list',
      '6: the line: should be an object, not null',
    ],
  });
});

test.each([
  ['Latin-1', Buffer.from(`${HEADER}\n${cardLine({ name: 'é' })}\n${cardLine()}`, 'latin1')],
  ['broken UTF-16', utf16(`${HEADER}\n${cardLine().replace('fox', '\ud83d')}\n${cardLine()}`)],
])('a letter in %s spoils its line rather than turning into another', async (_, content) => {
  expect(await namesIn(content)).toEqual({
    names: ['Emberfox'],
    problems: ['2: the line is not valid UTF-8; save the file as UTF-8'],
  });
});

test.each([
  ['is empty', '', 'the file is empty'],
  ['is an empty gzip', gzipSync('\n'), 'the file is empty'],
  [
    'has no header',
    `${FIRST}\n${SECOND}`,
    `1: this is no Cardsift snapshot: the first line should be ${HEADER}`,
  ],
  [
    'is newer',
    TEXT.replace(':1}', ':3}'),
    '1: the snapshot is version 3, and this Cardsift reads up to version 2; update Cardsift',
  ],
  [
    'has no version',
    TEXT.replace(',"version":1', ''),
    `1: the header has no version; it should be ${HEADER}`,
  ],
  [
    'is a database',
    'SQLite format 3\0\x10\0',
    'this is a binary file, not a snapshot (plain text or gzip)',
  ],
  ['is a zip', 'PK\x03\x04\x14\0', 'this is a zip archive or a spreadsheet, not a snapshot'],
  [
    'is unmarked UTF-16',
    Buffer.from(TEXT, 'utf16le'),
    'the file is UTF-16 with no byte-order mark; save it as UTF-8',
  ],
  [
    'only starts like gzip',
    Buffer.from('1f8b0102030405060708', 'hex'),
    'the gzip data is damaged; copy or download the file again, and import it anew',
  ],
  [
    'has an endless line',
    gzipSync(`${HEADER}\n${'x'.repeat(17 * 2 ** 20)}\n${FIRST}`),
    '2: the line is over 16 MB long; a snapshot has one card a line',
  ],
])('a file that %s gives one problem', async (_, content, problem) => {
  expect(await namesIn(content)).toEqual({ names: [], problems: [problem] });
});

test('a missing file and a folder each say what they are', async () => {
  const folder = newFolder();
  expect((await readAll(join(folder, 'none'))).problems).toEqual(['there is no such file']);
  expect((await readAll(folder)).problems).toEqual([
    'this is a folder; name the snapshot files in it',
  ]);
});

test('a cut-off gzip gives every card before the cut, then one problem', async () => {
  const cut = gzipSync(`${MANY}{"id":"half`, { finishFlush: constants.Z_SYNC_FLUSH });
  expect(await namesIn(cut)).toEqual({
    names: MANY_NAMES,
    problems: ['the gzip data is cut off; copy or download the file again'],
  });
});

test('a gzip that fails its checksum is reported as damaged', async () => {
  const packed = gzipSync(MANY);
  packed.writeUInt32LE(0, packed.length - 8);
  expect((await namesIn(packed)).problems).toEqual([expect.stringContaining('is damaged')]);
});

test('progress rises with the cards, up to the size of the file on disk', async () => {
  const packed = gzipSync(MANY);
  let bytes = 0;
  const seen: number[] = [];
  for await (const entry of readSnapshot(saved(packed), (read) => (bytes = read))) {
    if ('card' in entry) seen.push(bytes);
  }
  expect(seen[0]).toBeLessThan(packed.length / 2);
  expect(seen.at(-1)).toBe(packed.length);
});
