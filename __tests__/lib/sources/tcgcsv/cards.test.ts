import { jest } from '@jest/globals';
import { product } from '@/__tests__/support/tcgcsv-data';
import { log } from '@/lib/log';
import { languageOf } from '@/lib/sources/tcgcsv/language';
import { cardsOf, client, DAY, EMBER_NOON, serve, service, valueOf } from './service';

const PRODUCTS = '/tcgplayer/3/301/products';
const PRICES = '/tcgplayer/3/301/prices';

function market(printing: string, cents: number) {
  return {
    printing,
    condition: null,
    language: 'English',
    source: 'tcgplayer',
    prices: [[DAY, cents]],
  };
}

const listed = (printing: string, cents: number) => ({
  ...market(printing, cents),
  asking: { day: DAY, low: 1, mid: 500 },
});

afterEach(() => {
  jest.restoreAllMocks();
});

test('the time of the last build is read to the second', async () => {
  expect(await valueOf(client().lastBuild())).toBe(Date.UTC(2025, 8, 8, 20, 7, 14));
  service.faults.set('*', { body: '2025-09-08T20:07:14-0200\n' });
  expect(await valueOf(client().lastBuild())).toBe(Date.UTC(2025, 8, 8, 22, 7, 14));
});

test('a build from the future is refused, since its prices would stand for good', async () => {
  service.faults.set('*', { body: '2062-09-08T20:07:14+0000' });
  expect((await client().lastBuild()).failure.detail).toContain('2062-09-08 is in the future');
});

test('a game lists the sets of its own category', async () => {
  expect((await valueOf(client().sets('pokemon')))[0]).toEqual(EMBER_NOON);
});

test.each(['2025-11-01T20:00:05.8017788Z', '0001-01-01T00:00:00', '2023-02-30T00:00:00', null])(
  'a set published on %j has no release date',
  async (publishedOn) => {
    serve('/tcgplayer/3/groups', [{ groupId: 9, name: ' Promos ', abbreviation: '', publishedOn }]);
    expect(await valueOf(client().sets('pokemon'))).toEqual([
      {
        game: 'pokemon',
        groupId: 9,
        set: { name: 'Promos', code: null, released: null, tcgplayerId: '9' },
      },
    ]);
  },
);

test('a set gives its cards with a market price in cents for each printing', async () => {
  const [drake, ...others] = await cardsOf(EMBER_NOON);
  expect(drake).toEqual({
    id: '30101',
    game: 'pokemon',
    name: 'Ember Drake',
    set: EMBER_NOON.set,
    number: '001/003',
    rarity: 'Holo Rare',
    kind: 'single',
    isPresale: false,
    hasPicture: true,
    ids: { tcgplayer: '30101' },
    variants: [listed('Normal', 115), listed('Holofoil', 1999)],
  });
  expect(others.map(({ name, kind, variants }) => [name, kind, variants])).toEqual([
    ['Ember Scout', 'single', [listed('Normal', 0)]],
    ['Ember Oracle', 'single', []],
    ['Ember Noon Booster Box', 'sealed', [listed('Normal', 12_000)]],
  ]);
});

test.each<[string, string, Record<string, string>, string, string | null]>([
  ['a code card', 'pokemon', { Rarity: 'Code Card' }, 'single', 'Code Card'],
  ['an old Magic card', 'magic-the-gathering', { Rarity: 'L' }, 'single', 'Land'],
  ['a One Piece leader', 'one-piece-card-game', { Number: 'X-1', Rarity: 'L' }, 'single', 'L'],
  ['a Puzzle Insert', 'disney-lorcana', { Rarity: 'None' }, 'single', null],
  ['a Judge Pack Vol. 1', 'one-piece-card-game', { Rarity: 'None' }, 'sealed', null],
  ['a Release Event Pack', 'one-piece-card-game', { Rarity: 'PR' }, 'sealed', 'PR'],
  ['a DON!! Card (Event Pack)', 'one-piece-card-game', { Rarity: 'PR' }, 'single', 'PR'],
  ['an art card', 'magic-the-gathering', { Number: '12' }, 'single', null],
  ['an energy', 'pokemon', { 'Card Type': 'Energy' }, 'single', null],
  ['a theme deck', 'pokemon', { CardText: '60 cards', UPC: '1', Number: ' ' }, 'sealed', null],
])('%s gets the right kind and rarity', async (name, game, facts, kind, rarity) => {
  serve('*', [{ ...product(1, name, facts), subTypeName: 'Normal', marketPrice: 1 }]);
  expect(await cardsOf({ ...EMBER_NOON, game })).toMatchObject([{ kind, rarity }]);
});

test('malformed rows are skipped and logged, and the rest of the set comes', async () => {
  const warn = jest.spyOn(log, 'warn');
  serve(PRODUCTS, [product(1, 'Good'), { productId: 2, name: null }]);
  serve(PRICES, [
    { productId: 1, subTypeName: 'Foil', marketPrice: -1 },
    { productId: 1, subTypeName: 'Etched', marketPrice: 1e9 },
    { productId: 1, subTypeName: 'Normal', marketPrice: 0.29 },
  ]);
  expect(await cardsOf(EMBER_NOON)).toMatchObject([
    { name: 'Good', variants: [market('Normal', 29)] },
  ]);
  expect(warn.mock.calls.map(([fields]) => fields)).toMatchObject([
    { path: PRODUCTS, skipped: 1, first: { index: 1 } },
    { path: PRICES, skipped: 2, first: { index: 0 } },
  ]);
});

test('repeated rows give one card and one variant, and a stray price gives none', async () => {
  serve(PRODUCTS, [product(1, 'Twice'), product(1, 'Twice')]);
  serve(
    PRICES,
    [1, 1, 2].map((productId, index) => ({
      productId,
      subTypeName: 'Foil',
      marketPrice: index + 1,
    })),
  );
  expect(await cardsOf(EMBER_NOON)).toMatchObject([{ id: '1', variants: [market('Foil', 200)] }]);
});

test('an announced set with no products yet is empty, not a failure', async () => {
  serve('*', []);
  expect(await cardsOf(EMBER_NOON)).toEqual([]);
});

test.each([
  ['pokemon-japan', 'Any', 'Moss Drake', 'Japanese'],
  ['magic-the-gathering', 'War', 'Karn (JP Alternate Art) (Foil Etched)', 'Japanese'],
  ['magic-the-gathering', 'Neon', 'Plains (293) - JP Full Art', 'Japanese'],
  ['magic-the-gathering', 'Renaissance', 'Ogre (German) - "Oger"', 'German'],
  ['magic-the-gathering', 'Promos', 'Greeters (Chinese Traditional)', 'Chinese (T)'],
  ['magic-the-gathering', 'Fourth Edition (Foreign Black Border)', 'Ogre', 'Non-English'],
  ['magic-the-gathering', 'Innistrad', 'Creeping Renaissance', 'English'],
  ['one-piece-card-game', 'Promos', 'Marco (Japanese 1st Anniversary Set)', 'English'],
  ['yugioh', 'Any', 'Number JP - French Knight', 'English'],
])('in %s, %s: %s is %s', (game, set, name, language) => {
  expect(languageOf(game, set, name)).toBe(language);
});
