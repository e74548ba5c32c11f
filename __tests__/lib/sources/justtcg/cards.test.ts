import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { DAY_MS } from '@/lib/format/days';
import { log } from '@/lib/log';
import { MAX_CENTS, type PricePoint } from '@/types/card';
import type { Game } from '@/types/game';
import { clientServed, KEY, valueOf } from './servers';

const TODAY = 20_000;
const at = (day: number, hour = 12): number => day * 86_400 + hour * 3600;

beforeEach(() => void jest.spyOn(Date, 'now').mockReturnValue((TODAY + 0.75) * DAY_MS));
afterEach(() => {
  jest.restoreAllMocks();
  log.level = 'silent';
});

const VARIANT = { condition: 'Near Mint', printing: 'Normal', language: 'English', price: 19.99 };
const CARD = {
  id: 'pokemon-ember-dawn-zapdos-rare',
  uuid: 'AB12-cd34',
  name: 'Zapdos - 133/128',
  game: 'Pokemon',
  set: 'ember-dawn-pokemon',
  set_name: 'Ember Dawn',
  number: '133/128',
  rarity: 'Rare',
  tcgplayerId: '77',
  variants: [VARIANT],
};

async function read(fields: object, games: Game[] = []) {
  const client = await clientServed({ data: [{ ...CARD, ...fields }] });
  return valueOf(await client.search({ text: 'a' }, games)).cards[0];
}

async function readVariants(...changes: object[]) {
  return (await read({ variants: changes.map((change) => ({ ...VARIANT, ...change })) }))?.variants;
}

test('a card arrives in our own terms', async () => {
  expect(await read({ scryfallId: 'ef56' })).toStrictEqual({
    id: '77',
    game: 'pokemon',
    gameName: 'Pokemon',
    name: 'Zapdos - 133/128',
    set: { name: 'Ember Dawn', code: null, released: null, justtcgId: 'ember-dawn-pokemon' },
    number: '133/128',
    rarity: 'Rare',
    kind: 'single',
    ids: { tcgplayer: '77', scryfall: 'ef56', justtcg: 'AB12-cd34' },
    variants: [
      {
        printing: 'Normal',
        condition: 'nm',
        language: 'English',
        source: 'justtcg',
        prices: [[TODAY, 1999]],
      },
    ],
  });
});

test.each<[object, Record<string, unknown>]>([
  [
    { tcgplayerId: 77, number: 4 },
    { id: '77', number: '4' },
  ],
  [{ tcgplayerId: null }, { id: 'justtcg-ab12-cd34' }],
  [{ tcgplayerId: '../7', uuid: undefined }, { id: 'justtcg-pokemon-ember-dawn-zapdos-rare' }],
  [
    { number: 'N/A', rarity: 'None' },
    { number: null, rarity: null },
  ],
  [
    { number: undefined, rarity: undefined, variants: null },
    { number: null, variants: [] },
  ],
  [{ variants: [{ ...VARIANT, condition: 'Sealed' }] }, { kind: 'sealed' }],
  [{ set_name: undefined }, { set: { name: 'Ember Dawn', justtcgId: 'ember-dawn-pokemon' } }],
  [{ game: 'YuGiOh' }, { game: 'yugioh' }],
  [{ game: 'Pocket Monsters JP', set: 'jungle-pokemon-japan' }, { game: 'pokemon-japan' }],
  [
    { game: 'New Game!', set: 'first' },
    { game: 'new-game', gameName: 'New Game!' },
  ],
])('a card with %j reads as %j', async (fields, expected) => {
  expect(await read(fields)).toMatchObject(expected);
});

test('the list of games decides the id of a game', async () => {
  const card = await read({ game: 'Sorcery' }, [{ id: 'sorcery-realm', name: 'Sorcery' }]);
  expect(card?.game).toBe('sorcery-realm');
});

test('the language leaves the printing, and what is null gets its default', async () => {
  const variants = await readVariants(
    { printing: 'Holofoil - Japanese', language: 'Japanese' },
    { printing: 'Foil - Chinese (S)', language: null },
    { printing: null, language: null, condition: null },
  );
  expect(variants).toMatchObject([
    { printing: 'Holofoil', language: 'Japanese' },
    { printing: 'Foil', language: 'Chinese (S)' },
    { printing: 'Normal', language: 'English', condition: null },
  ]);
});

test('of a variant listed twice, the newer price stands', async () => {
  const variants = await readVariants(
    { lastUpdated: at(TODAY - 9) },
    { price: 2 },
    { price: null },
  );
  expect(variants?.map(({ prices }) => prices)).toEqual([[[TODAY, 200]]]);
});

const point = (p: unknown, daysAgo: number, hour?: number) => ({ p, t: at(TODAY - daysAgo, hour) });

/** The expected points are days ago and cents. */
test.each<[string, object, PricePoint[]]>([
  [
    'keeps the last point of each day, oldest first',
    { priceHistory: [point(3, 1, 23), point(2, 1, 0), point(1.1, 2), point(9, 0)] },
    [
      [2, 110],
      [1, 300],
      [0, 1999],
    ],
  ],
  [
    'ends on the current price, on the day of its update',
    { lastUpdated: at(TODAY - 2), priceHistory: [point(1, 3), point(2, 1)] },
    [
      [3, 100],
      [2, 1999],
    ],
  ],
  [
    'never runs past today',
    { lastUpdated: at(TODAY + 5), priceHistory: [point(1, -2)] },
    [[0, 1999]],
  ],
  [
    'loses only its malformed points',
    { priceHistory: [null, point('x', 5), point(-1, 4), point(0, 3), point(1e9, 2), point(1, 1)] },
    [
      [1, 100],
      [0, 1999],
    ],
  ],
  ['holds the dearest price allowed', { price: MAX_CENTS / 100 }, [[0, MAX_CENTS]]],
  ['is empty if there never was a price', { price: null, priceHistory: null }, []],
  [
    'says when a price is gone',
    { price: 0, priceHistory: [point(4, 3)] },
    [
      [3, 400],
      [0, 0],
    ],
  ],
  [
    'keeps an expired price as history',
    { price: null, priceStatus: 'expired', lastKnownPrice: 12.5, lastUpdated: at(TODAY - 40) },
    [
      [40, 1250],
      [0, 0],
    ],
  ],
  [
    'keeps a price that expired today',
    { priceStatus: 'expired', lastUpdated: at(TODAY) },
    [
      [1, 1999],
      [0, 0],
    ],
  ],
])('a series %s', async (_name, fields, expected) => {
  const prices = (await readVariants(fields))?.[0]?.prices;
  expect(prices?.map(([day, cents]) => [TODAY - day, cents])).toEqual(expected);
});

test.each([{ price: 'dear' }, { price: -1 }, { price: 1e9 }, { condition: 'Chewed' }])(
  'a variant with %j loses only itself',
  async (fault) => {
    expect(await readVariants(fault, { printing: 'Foil' })).toMatchObject([{ printing: 'Foil' }]);
  },
);

test('a malformed card is logged and skipped, and still counts towards the offset', async () => {
  const written = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  log.level = 'warn';
  const client = await clientServed({ data: [{ ...CARD, id: KEY, name: 7 }, null, CARD] });
  const page = valueOf(await client.search({ text: 'a' }, []));
  expect(page).toMatchObject({ cards: [{ id: '77' }], received: 3 });
  expect(written.mock.calls.map(([line]) => JSON.parse(String(line)))).toMatchObject([
    { msg: 'Skipped a malformed card', id: '[key]', fields: ['name'] },
    { msg: 'Skipped a malformed card' },
  ]);
});
