// A newcomer types the largest number on a Pokémon card, which is not its collector number.
import { card } from '../../support/cards';
import { ask, siteOf } from '../../support/site';
import { price } from '../lists/fixtures';

const set = { name: 'Fen', code: 'FEN', released: null };
const withHitPoints = (hp: string) => ({
  facts: { source: 'tcgplayer', faces: [{ type: 'Basic', stats: { hp } }] },
});
const cards = (hasFacts: boolean) => [
  card('Newt', { id: '1', set, number: '50/82', cents: 600, ...(hasFacts && withHitPoints('40')) }),
  card('Newt', { id: '2', set, number: '46/82', cents: 100, ...(hasFacts && withHitPoints('50')) }),
];

test.each(['newt 50 hp', 'newt 50HP', 'Newt HP 50', 'newt 50 hp 46/82'])(
  '%s is the card with 50 hit points',
  async (q) => {
    const { ids, understood } = await ask(await siteOf(cards(true)), { q });
    expect([ids, understood.read.map(({ label }) => label)]).toEqual([['2'], ['Hit points: 50']]);
  },
);

test('without facts, hit points are passed over and choose no card', async () => {
  const { ids, understood } = await ask(await siteOf(cards(false)), { q: 'newt 50 hp' });
  expect([ids, understood]).toMatchObject([
    ['1', '2'],
    { passedOver: ['50 hp'], isWearPassedOver: false },
  ]);
});

test.each(['newt 50/82 hp', 'newt #50 hp'])('%s is number 50, heavily played', async (q) => {
  const { ids, understood } = await ask(await siteOf(cards(true)), { q });
  expect([ids, understood.isWearPassedOver]).toEqual([['1'], true]);
});

test.each([
  ['newt 50 hp', '2', 'No printing is named, so this is the cheapest ordinary one.'],
  ['newt 120 hp 50/82', '1', undefined],
  ['newt 50/82 40HP', '1', undefined],
  ['Newt FEN 50 HP', '1', 'Estimated at 50% of the Near Mint price of $6.00.'],
  ['Newt (FEN) 50 HP', '1', 'Estimated at 50% of the Near Mint price of $6.00.'],
])('in a list, %s is card %s', async (text, id, note) => {
  const [line] = (await price(await siteOf(cards(true)), text)).lines;
  expect([line.card.id, line.notes[0]]).toEqual([id, note]);
});
