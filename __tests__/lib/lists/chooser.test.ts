// Choosing a line's card and printing.
import { card, variant } from '@/__tests__/support/cards';
import { siteOf } from '@/__tests__/support/site';
import { listPage } from '@/lib/lists/answer';
import { submissionFromParams } from '@/lib/lists/post/submission';

const dragon = (id: string, rarity: string, cents: number) =>
  card(`Blue-Eyes White Dragon (${rarity})`, {
    id,
    game: 'yugioh',
    number: 'RA03-EN079',
    rarity,
    cents,
  });
const forest = (at: number) =>
  card('Forest', {
    id: `${900 + at}`,
    number: `${at + 1}`,
    cents: 10 + at,
    set: { name: at % 2 ? 'Odd Glade' : 'Even Moor', code: null, released: null },
  });

let site;
beforeAll(async () => {
  site = await siteOf([
    dragon('1', 'Platinum Secret Rare', 500),
    dragon('2', 'Quarter Century Secret Rare', 9000),
    card('Lugia', {
      id: '3',
      variants: [
        variant(700, { printing: 'Holofoil' }),
        variant(600, { printing: '1st Edition Holofoil' }),
        variant(300, { printing: 'Reverse Holofoil' }),
      ],
    }),
    ...Array.from({ length: 60 }, (_, at) => forest(at)),
  ]);
});

const page = async (keys) =>
  (await listPage(site.catalogue, submissionFromParams(new URLSearchParams(keys)))).priced;
const totalsOf = async (keys) => (await page(keys)).lines.map(({ total }) => total);

const DRAGONS = `Name,Number,Rarity
Blue-Eyes White Dragon,RA03-EN079,Platinum Secret Rare
Blue-Eyes White Dragon,RA03-EN079,Quarter Century Secret Rare`;

test.each([
  ['differ only in rarity', DRAGONS, '1', [500, 500], [500, 9000], '2', [9000, 9000]],
  ['are the same', 'Forest\nForest', '905', [10, 15], [10, 10], '905', [15, 10]],
])(
  'of two rows that %s, a choice changes one',
  async (_, cards, id, second, neither, other, first) => {
    const [one, two] = (await page({ cards })).lines;
    expect(await totalsOf({ cards })).toEqual(neither);
    expect(await totalsOf({ cards, pick: `${two.key}:${id}` })).toEqual(second);
    expect(await totalsOf({ cards, pick: `${one.key}:${other}` })).toEqual(first);
  },
);

test('a released link’s pick holds for both rows, until one gets its own', async () => {
  const released = [
    ['cards', DRAGONS],
    ['pick', '64c4fc7fce:2'],
  ];
  expect(await totalsOf(released)).toEqual([9000, 9000]);
  const [{ key }] = (await page(released)).lines;
  expect(await totalsOf([...released, ['pick', `${key}:1`]])).toEqual([500, 9000]);
});

test('each finish and edition can be chosen, and gives the price that it shows', async () => {
  const cards = '1 Lugia reverse holo';
  const {
    line,
    cards: [{ printings }],
  } = (await page({ cards, choose: '1' })).choosing;
  expect(line.choiceCount).toBe(3);
  expect(printings.map(({ name, cents, isInList }) => [name, cents, isInList])).toEqual([
    ['Reverse Holofoil', 300, true],
    ['1st Edition Holofoil', 600, false],
    ['Holofoil', 700, false],
  ]);
  for (const { pick, cents } of printings) {
    const { lines } = await page({ cards, pick: `${line.key}:${pick}` });
    expect([lines[0].total, lines[0].status]).toEqual([cents, 'matched']);
  }
});

test('many cards are cut short, and can be narrowed or all shown', async () => {
  const numbers = async (find: string) =>
    (await page({ cards: 'Forest', choose: '1', find })).choosing.cards.map(
      ({ card }) => card.number,
    );
  expect(await numbers('')).toHaveLength(48);
  expect(await numbers('*')).toHaveLength(60);
  expect(await numbers('glad')).toHaveLength(30);
  expect(await numbers('odd 006')).toEqual(['6']);
  expect(await numbers('constructor')).toEqual([]);
});
