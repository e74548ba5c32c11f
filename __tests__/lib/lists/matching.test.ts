import type { Site } from '@/lib/site/site';
import { MAGIC } from '../../support/cards';
import { siteOf } from '../../support/site';
import { BOLT_SCRYFALL, listCards, price } from './fixtures';

let site: Site;
beforeAll(async () => void (site = await siteOf(listCards())));
afterAll(() => site.catalogue.close());

test.each([
  ['4 Lightning Bolt', 4, '101', 320, 'assumed'],
  ['4x lightning bolt', 4, '101', 320, 'assumed'],
  ['Lightning Bolt x4', 4, '101', 320, 'assumed'],
  ['Lightning Bolt,4', 4, '101', 320, 'assumed'],
  ['4\tLightning Bolt\tM11\t149', 4, '100', 800, 'matched'],
  ['SB: 2 Ice Tunnel', 2, '120', 80, 'matched'],
  ['1 Ice Tunnel', 1, '120', 40, 'matched'],
  ['Ice', 1, '121', 250, 'matched'],
  ['Fire', 1, '121', 250, 'matched'],
  ['Fire/Ice', 1, '121', 250, 'matched'],
  ['Delver of Secrets // Insectile Aberration', 1, '122', 35, 'matched'],
  ['2 charizard 4/102', 2, '1', 80000, 'matched'],
  ['Charizard Base Set 2', 1, '2', 20000, 'assumed'],
  ['Sol Ring - Alpha Edition', 1, '20', 150000, 'matched'],
  ['charizard 4/102 LP', 1, '1', 30000, 'matched'],
  ['charizard 4/102 Japanese', 1, '1', 25000, 'matched'],
  ['charizard 4/102 1st edition', 1, '1', 900000, 'matched'],
  ['1 Yorion, Sky Nomad (IKO) 232', 1, '110', 60, 'matched'],
  ['1 Yorion, Sky Nomad (IKO) 232 *F*', 1, '110', 45, 'matched'],
  ['1x Yorion, Sky Nomad (iko) 232 [Blink] ^Have,#37d67a^', 1, '110', 60, 'matched'],
  ['1 Yorion, Sky Nomad (PIKO) 232s *F*', 1, '111', 700, 'matched'],
  ['1 Lightning Bolt (M11) 149 *E*', 1, '105', 1500, 'assumed'],
  ['1 Lightning Bolt (LEA) 161', 1, '102', 50000, 'matched'],
  ['1 Lightning Bolt (Oversize)', 1, '103', 5, 'matched'],
  ['1 Island (UNH) 137', 1, '124', 1200, 'matched'],
  ['1 Clue (TMH2) 14', 1, '123', 12, 'matched'],
  ['2 Gardevoir ex SVI 86', 2, '131', 130, 'matched'],
  ['3 Basic {P} Energy SVE 5', 3, '132', 75, 'matched'],
  ['4xOP01-016', 4, '140', 1360, 'assumed'],
  ['4 OP01-016 Nami', 4, '140', 1360, 'assumed'],
  ['4 Nami (OP01-016)', 4, '140', 1360, 'assumed'],
  ['99 Puppies', 1, '134', 15, 'matched'],
  ['2 X Calibur', 2, '128', 60, 'matched'],
  ['2 +2 Mace', 2, '22', 20, 'matched'],
  ['1 Charizard (Winner)', 1, '5', null, 'unpriced'],
  ['3 Nothing Of The Kind', 3, undefined, null, 'not-found'],
])('%s is %i of card %s', async (line, ...expected) => {
  expect((await price(site, line)).brief).toEqual([expected]);
});

test.each([
  ['Lightning Bolt', '101', 'No printing is named, so this is the cheapest ordinary one.'],
  ['Lightning Bolt (AKR) 149', '100', 'The catalogue has no set “AKR”.'],
  ['Lightning Bolt (IKO) 232', '101', 'That number is Yorion, Sky Nomad.'],
  ['Ice Tunnel (KHM) 9', '120', 'Its number is 262, not 9.'],
  ['Lightnig Bolt (2X2) 117', '101', 'Found by its number: the line calls it “Lightnig Bolt”.'],
  ['Ice Tunnel *F*', '120', 'No foil price: the Normal price stands in.'],
  ['Ice Tunnel HP German', '120', 'No German price: the English price stands in.'],
  ['charizard 4/102 MP', '1', 'Estimated at 65% of the Near Mint price of $400.00.'],
  ['-2 Ice Tunnel', '120', '“-2” is not a quantity, so it counts once.'],
])('%s says what it assumed', async (text, id, note) => {
  const [line] = (await price(site, text)).lines;
  expect([line?.card?.id, line?.status]).toEqual([id, 'assumed']);
  expect(line?.notes).toContain(note);
});

test('a wrong name at a real number is not found, and that card is suggested', async () => {
  const [line] = (await price(site, 'Something Else (IKO) 232')).lines;
  expect([line?.status, line?.suggestions]).toEqual(['not-found', ['Yorion, Sky Nomad']]);
});

test('headings, totals, comments and blank lines are no cards, and are listed', async () => {
  const headings = [
    'About',
    'Name Blink',
    'Deck',
    '// mine',
    'Pokémon: 12',
    'Lands (24)',
    'Ramp:',
    'Total Cards: 60',
  ];
  const { lines, skipped } = await price(site, [...headings, '', '1 Ice Tunnel'].join('\n'));
  expect(lines.map(({ line }) => line)).toEqual([10]);
  expect(skipped.map(({ text }) => text)).toEqual(headings);
});

test('an id outranks the set, and a column of row numbers is not taken for ids', async () => {
  const header = 'Name,Set,Product ID,Scryfall ID,ID';
  const rows = [
    'Lightning Bolt,2X2,102,,',
    `Lightning Bolt,2X2,,${BOLT_SCRYFALL},`,
    'Ice Tunnel,,,,1',
    'Blitzschlag,,100,,',
  ];
  expect((await price(site, [header, ...rows].join('\n'))).brief).toEqual([
    [1, '102', 50000, 'assumed'],
    [1, '100', 200, 'assumed'],
    [1, '120', 40, 'matched'],
    [1, '100', 200, 'assumed'],
  ]);
});

test('the other lines tell the game, and the visitor can overrule them', async () => {
  const lastOf = async (text: string, game?: string) =>
    (await price(site, text, { game })).brief.at(-1);
  expect(await lastOf('Ice Tunnel\nSwitch')).toEqual([1, '127', 20, 'matched']);
  expect(await lastOf('Blastoise\nSwitch')).toEqual([1, '130', 70, 'matched']);
  expect(await lastOf('Blastoise\nSwitch', MAGIC)).toEqual([1, '127', 20, 'matched']);
  expect((await price(site, 'Switch')).lines[0]?.notes[0]).toMatch(
    /^Taken as .* has this name too/,
  );
  const [other] = (await price(site, 'Blastoise', { game: MAGIC })).lines;
  expect([other?.status, other?.notes]).toEqual([
    'not-found',
    ['Only Pokémon has a card of this name.'],
  ]);
});

test('a chosen printing and a corrected name stay with their lines when these move', async () => {
  const [bolt, typo] = (await price(site, 'Lightning Bolt\nIce Tunel')).lines;
  const choices = {
    picks: new Map([[bolt?.key ?? '', '102']]),
    names: new Map([[typo?.key ?? '', 'Ice Tunnel']]),
  };
  expect((await price(site, '3 Ice Tunel\n2 Lightning Bolt', choices)).brief).toEqual([
    [3, '120', 120, 'matched'],
    [2, '102', 100000, 'matched'],
  ]);
});

test('the total says what it leaves out, and what its change covers', async () => {
  const { totals } = await price(
    site,
    '2 Lightning Bolt (M11) 149\nIce Tunnel\n3 Charizard (Winner)\n4 Nope',
  );
  expect(totals).toMatchObject({
    cents: 440,
    cards: 10,
    pricedCards: 3,
    week: { cents: 80, percent: 25, cards: 2 },
    leftOut: 'The total leaves out 7 cards: 1 line without a price and 1 line not found.',
  });
});
