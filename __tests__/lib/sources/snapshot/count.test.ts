import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { card } from '@/__tests__/support/cards';
import { catalogueOf } from '@/__tests__/support/site';
import { scratchFolder } from '@/__tests__/support/folders';
import { writeSnapshot } from '@/lib/sources/snapshot';
import { cardLine, HEADER, readAll, saved } from './files';

const RELEASED = join(import.meta.dirname, '../../catalogue/released/counted.ndjson');
const counted = (cards: unknown, lines: number) =>
  `${HEADER.slice(0, -1)},"cards":${cards}}\n${`${cardLine()}\n`.repeat(lines)}`;

test('the released snapshot with a count is read, and refused when cut at any line’s end', async () => {
  expect(await readAll(RELEASED)).toMatchObject({ cards: { length: 5 }, problems: [] });
  const lines = readFileSync(RELEASED, 'utf8').split(/(?<=\n)/);
  for (let kept = 0; kept < 5; kept++) {
    const cut = lines.slice(0, 1 + kept).join('');
    for (const content of [cut, gzipSync(cut)]) {
      expect(await readAll(saved(content))).toEqual({
        cards: [],
        problems: [expect.stringContaining(`cut off: it has ${kept} of the 5 cards`)],
      });
    }
  }
});

test.each([
  ['joined snapshots', counted(2, 2) + counted(1, 1), 3, []],
  ['a card added by hand', counted(1, 2), 2, []],
  ['a cut one before a whole one', counted(2, 1) + counted(1, 2), 0, ['1 of the 2 cards']],
  ['a bad line, which is no cut', `${counted(2, 1)}{\n`, 1, ['not one whole JSON']],
  ['a count that is no number', counted('"two"', 2), 0, ['"cards" should be a whole number']],
])('%s', async (_, content, length, problems) => {
  expect(await readAll(saved(content))).toMatchObject({
    cards: { length },
    problems: problems.map((problem) => expect.stringContaining(problem)),
  });
});

test('the count and the cards are of one moment, whatever is stored meanwhile', async () => {
  const catalogue = await catalogueOf([card('Moss'), card('Tide')]);
  const file = join(scratchFolder(), 'all.ndjson');
  await catalogue.readWhole(async ({ cards, ...contents }) => {
    await catalogue.store([card('Late')], 'import');
    await writeSnapshot(file, cards, contents);
  });
  expect(readFileSync(file, 'utf8')).toContain('"version":1,"cards":2}\n');
  expect((await readAll(file)).cards.map(({ name }) => name)).toEqual(['Moss', 'Tide']);
});

test('an export that falls short of its count leaves the earlier file', async () => {
  const file = saved('earlier');
  const written = writeSnapshot(file, Readable.from([card('Moss')]), { count: 2 });
  await expect(written).rejects.toThrow('Only 1 of the 2 cards');
  expect(readFileSync(file, 'utf8')).toBe('earlier');
});
