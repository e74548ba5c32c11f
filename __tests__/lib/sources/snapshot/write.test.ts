import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { writeSnapshot } from '@/lib/sources/snapshot';
import { CONDITIONS, KINDS, MAX_CENTS, type Card } from '@/types/card';
import { HEADER, newFolder, readAll, saved } from './files';

const CARD: Card = {
  id: '7',
  game: 'pokemon',
  name: 'Emberfox',
  set: { name: 'Dawn', code: 'DN', released: 0 },
  number: '4/102',
  rarity: null,
  kind: 'single',
  ids: { tcgplayer: '7' },
  variants: [
    {
      printing: 'Foil',
      condition: 'nm',
      language: 'English',
      source: 'justtcg',
      prices: [[31, 150]],
    },
  ],
};
const WRITTEN =
  `${HEADER}\n{"id":"7","game":"pokemon","name":"Emberfox",` +
  '"set":{"name":"Dawn","code":"DN","released":"1970-01-01"},"number":"4/102","rarity":null,' +
  '"kind":"single","ids":{"tcgplayer":"7"},"variants":[{"printing":"Foil","condition":"Near Mint",' +
  '"language":"English","source":"justtcg","prices":[["1970-02-01",150]]}]}\n';

async function* each(cards: Card[]): AsyncGenerator<Card> {
  yield* cards;
}

test('an export replaces the earlier file with the documented lines', async () => {
  const file = saved('earlier');
  expect(await writeSnapshot(file, each([CARD]))).toBe(1);
  expect(readFileSync(file, 'utf8')).toBe(WRITTEN);
  expect(readdirSync(dirname(file))).toEqual(['cards.ndjson']);
});

test('a long export to a name ending in .gz is gzip, with every card once', async () => {
  const file = join(newFolder(), 'cards.ndjson.gz');
  expect(await writeSnapshot(file, each(Array(3000).fill(CARD)))).toBe(3000);
  expect(gunzipSync(readFileSync(file)).toString()).toBe(
    WRITTEN + WRITTEN.slice(HEADER.length + 1).repeat(2999),
  );
});

test.each([
  ['cards.ndjson', 0],
  ['cards.ndjson.gz', 3000],
])(
  'an export to %s that fails after %i cards leaves only the earlier file',
  async (name, count) => {
    const file = saved('earlier', name);
    async function* failing(): AsyncGenerator<Card> {
      yield* Array(count).fill(CARD);
      throw new Error('the catalogue closed');
    }
    await expect(writeSnapshot(file, failing())).rejects.toThrow('the catalogue closed');
    expect(readFileSync(file, 'utf8')).toBe('earlier');
    expect(readdirSync(dirname(file))).toEqual([name]);
  },
);

test('an export into a folder that is not there fails', async () => {
  const file = join(newFolder(), 'none', 'cards.ndjson');
  await expect(writeSnapshot(file, each([CARD]))).rejects.toMatchObject({ code: 'ENOENT' });
});

test('an export to a link updates the file that it points at', async () => {
  const file = saved('earlier');
  const link = join(newFolder(), 'latest');
  symlinkSync(file, link);
  await writeSnapshot(link, each([CARD]));
  expect(readFileSync(file, 'utf8')).toBe(WRITTEN);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
});

const text = fc
  .string({
    unit: fc.oneof(
      fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
      fc.constantFrom('"', '\\', ' ', '\u2028', 'a'),
    ),
  })
  .map((any) => any.replace(/\p{Cc}/gu, '').trim() || 'x');
const day = fc.integer({ min: -1000, max: 20_000 });
const variant = fc.record({
  printing: text,
  condition: fc.constantFrom(null, ...CONDITIONS),
  language: text,
  source: text,
  prices: fc
    .uniqueArray(fc.tuple(day, fc.nat(MAX_CENTS)), { selector: ([when]) => when })
    .map((points) => points.sort(([a], [b]) => a - b)),
});
const card: fc.Arbitrary<Card> = fc.record(
  {
    id: fc.stringMatching(/^\w[\w.~-]{0,20}$/),
    game: fc.stringMatching(/^[a-z0-9]{1,8}(-[a-z0-9]{1,8}){0,3}$/),
    gameName: text,
    name: text,
    set: fc.record(
      { name: text, code: fc.option(text), released: fc.option(day), justtcgId: text },
      { requiredKeys: ['name', 'code', 'released'] },
    ),
    number: fc.option(text),
    rarity: fc.option(text),
    kind: fc.constantFrom(...KINDS),
    ids: fc.record({ tcgplayer: text, scryfall: text, justtcg: text }, { requiredKeys: [] }),
    variants: fc.array(variant, { maxLength: 4 }),
  },
  { requiredKeys: ['id', 'game', 'name', 'set', 'number', 'rarity', 'kind', 'ids', 'variants'] },
);

test('whatever is written reads back equal', async () => {
  const names = fc.constantFrom('cards.ndjson', 'cards.ndjson.gz');
  await fc.assert(
    fc.asyncProperty(fc.array(card), names, async (cards, name) => {
      const file = join(newFolder(), name);
      expect(await writeSnapshot(file, each(cards))).toBe(cards.length);
      expect(await readAll(file)).toEqual({ cards, problems: [] });
    }),
    { seed: 1999, numRuns: 100 },
  );
});
