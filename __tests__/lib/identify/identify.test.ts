import { Identifier } from '@/lib/identify';
import { ask, siteOf } from '../../support/site';
import { price } from '../lists/fixtures';
import { lookalikes } from './cards';

let site;
beforeAll(async () => void (site = await siteOf(lookalikes())));

const lineFor = async (text: string) => (await price(site, text)).lines[0];
const textsOf = (words) => words.map(({ text }) => text);

describe('the search box and a list put the same card first', () => {
  test.each([
    ['no treatment that was not asked for', 'Corsair OP01-120', '1'],
    ['nor one more than was asked for', 'Corsair (120) Alternate Art OP01-120', '2'],
    ['nor a cheaper serialized copy', 'Steam Gate (Retro)', '41'],
    ['nor a cheaper event copy', 'Deck Hand OP01-044', '7'],
    ['nor a prize, for a year that fits it alone', 'Corsair OP01-120 2023', '1'],
    ['nor a cheaper borderless or stamped one', 'Steam Gate | Guilds Remastered', '40'],
    ['nor a qualifier', 'Deck Hand OP01-044 Tournament Pack Vol. 2', '9'],
    ['but a treatment that was', 'manga Corsair OP01-120', '3'],
    ['under any of its names', 'Steam Gate serialized', '42'],
    ['and a qualifier that was', 'Deck Hand - OP01-044 - Tournament Pack Vol. 2 [Winner]', '10'],
    ['a code means its own set before a cheaper reprint', 'Corsair (OP01-120) NM', '1'],
    ['unless the set is named', 'Corsair OP01-120 [Premium Booster -The Best-]', '5'],
    ['the name comes before the treatment', 'Shadewyrm V Alt Art Lost Origin', '29'],
    ['full art is not alternate art', 'Shadewyrm V full art', '28'],
    ['unlabelled alternate art is the later number', 'Tidebird V alt art', '34'],
    ['a gallery’s card is found under its parent set', 'Starfish V Lost Origin TG13', '32'],
    ['and under its code', 'Starfish V LOR TG13', '32'],
    ['but the parent’s own card comes first', 'Starfish V Lost Origin', '31'],
    ['a longer set’s name is not a shorter one and a number', 'Emberwing Base Set 2', '21'],
    ['a full number outranks a set', 'Emberwing Base Set 2 4/102', '20'],
    ['and words', 'Crimson Wyrm of Doom BOG-EN012', '60'],
    ['a set before its number', 'Steam Gate [GRM - 298]', '43'],
    ['a qualifier before its set', 'Steam Gate (Borderless) [Guilds Remastered]', '43'],
    ['a set’s words in another order', 'Steam Gate (Promo Pack) [Guilds Remastered Promos]', '44'],
    ['an ordinal in letters', 'steam gate tenth edition', '45'],
    ['a set’s code is not a reprint’s qualifier', 'steam gate 10e', '45'],
    ['the rules name of a card printed under another', 'Titan Rex (GRM) 377', '47'],
    ['an initial in a name', 'Red-Eyed Black Wyrm BOG-EN012', '60'],
    ['a name without its subtitle', 'frost 207/204', '71'],
    ['a number in words', 'Sparkmouse 58 of 102', '24'],
    ['a number that is also a set', 'Exoskull MEW 151', '36'],
    ['a short rarity', 'Bog Mage Girl qcr', '62'],
    ['an `or` between conditions', 'Emberwing 4/102 Base Set NM or better', '20'],
    ['an `or` in a long title', 'Emberwing 4/102 Base Set holo rare for sale or trade', '20'],
    ['how it is packed', 'Emberwing 4/102 in hard case', '20'],
    ['an unknown word', 'emberwing 4/102 creased', '20'],
  ])('%s: %s', async (_, text, id) => {
    const [{ ids }, line] = [await ask(site, { q: text }), await lineFor(`1 ${text}`)];
    expect([ids[0], line.card?.id, line.quantity]).toEqual([id, id, 1]);
  });
});

test('a candidate says which words it explains, contradicts and leaves over', async () => {
  const identifier = await Identifier.open(site.catalogue, 'tcgplayer');
  const [best, next] = (await identifier.identify({ text: '2001 Emberwing 4/102 card creased' }))
    .fits;
  expect({
    id: best.card.id,
    explains: textsOf(best.explains),
    contradicts: best.contradicts.map(({ type, words }) => [type, ...textsOf(words)]),
    leftOver: textsOf(best.leftOver),
  }).toEqual({
    id: '20',
    explains: ['Emberwing', '4/102'],
    contradicts: [['year', '2001']],
    leftOver: ['creased'],
  });
  expect(next).toBeUndefined();
});

test('a table’s row is the same description as a title', async () => {
  const { brief } = await price(
    site,
    'Name,Set,Number\nStarfish V,Lost Origin,TG13\nTitan Rex,GRM,377',
  );
  expect(brief).toEqual([
    [1, '32', 12_600, 'matched'],
    [1, '47', 1200, 'matched'],
  ]);
});

describe('a contradiction is never a match', () => {
  test.each([
    ['Sparkmouse 85/102', '24', 'Its number is 058/102, not 85/102.'],
    ['Emberwing 4/120', '21', 'Its number is 004/130, not 4/120.'],
    ['Mew 151/165', '37', 'Its number is 150/165, not 151/165.'],
    ['dark bloom beta', '49', 'It is from Alpha Edition, not “beta”.'],
    ['Emberwing 4/102 japanese', '20', 'It is not listed as “japanese”.'],
    ['Titan Rex 174 borderless', '48', 'It is not listed as “borderless”.'],
  ])('%s is a guess that says what differs', async (q, id, difference) => {
    const [{ ids, guess, corrected }, line] = [await ask(site, { q }), await lineFor(q)];
    expect([ids[0], guess?.differences, corrected]).toEqual([id, [difference], null]);
    expect(line.status).not.toBe('matched');
  });

  test('a letter of a name is no initial of another name', async () => {
    expect((await ask(site, { q: 'Growler 3/196' })).total).toBe(0);
  });

  test('a code of another game is no sure Magic card', async () => {
    expect((await lineFor('MRD-042')).status).toBe('assumed');
    expect((await price(site, 'BOG-EN012\nBOG-EN051\nMRD-042')).lines[2].status).toBe('not-found');
  });
});

describe('what is not the card', () => {
  test.each([
    'Emberwing 4/102 proxy',
    'Fan Art Emberwing 4/102',
    'Emberwing 4/102 10 card lot',
    'Emberwing 4/102 display case',
  ])('%s is left out of a list, and the search says so', async (q) => {
    expect((await ask(site, { q })).guess.isNotTheCard).toBe(true);
    expect(await lineFor(q)).toMatchObject({ status: 'excluded', card: null, excludedTotal: null });
  });

  test('other goods find nothing, and the page offers the card', async () => {
    const { total, filtersToDrop } = await ask(site, { q: 'Sparkmouse mug' });
    expect([total, filtersToDrop]).toEqual([
      0,
      [{ label: 'mug', change: { q: 'Sparkmouse' }, count: 3 }],
    ]);
  });

  test.each([
    'Blue-Eyed Spirit Wyrm',
    'Armored Titan Rex',
    'D/D Corsair',
    'Corsair Token',
    'Sparkmouse ex',
  ])('a list does not price %s as a card of a like name', async (text) =>
    expect((await lineFor(text)).status).toBe('not-found'),
  );
});

test('a list notes the words that are left over', async () => {
  expect((await lineFor('emberwing 4/102 creased')).notes).toEqual([
    'Left over, and not read: “creased”.',
  ]);
  expect(await lineFor('Titan Rex creased')).toMatchObject({ status: 'assumed', total: 39 });
});

test('a name alone gets the cheapest printing without a treatment', async () => {
  expect((await lineFor('Steam Gate')).card.id).toBe('40');
});

test('words in brackets make a printing less plain, and its number does not', async () => {
  expect(await lineFor('4 Mossy Glade')).toMatchObject({ card: { id: '9002' }, total: 32 });
  expect(await lineFor('Tidal Pull')).toMatchObject({ card: { id: '9003' }, total: 190 });
});

test('an oversized copy does not lend its price to a card that has none', async () => {
  expect(await lineFor('Ash Owl')).toMatchObject({ card: { id: '9005' }, status: 'unpriced' });
});

test('a set outranks a treatment that only another set has', async () => {
  const line = await lineFor('Dusk Fox borderless 10th Edition');
  expect(line).toMatchObject({ card: { id: '9007' }, status: 'assumed' });
});

test.each(['Gem Mint 10', 'Beckett 9.5', 'ACE Grade 10', 'slabbed'])(
  '%s is a grade',
  async (grade) => {
    const { card, notes } = await lineFor(`Emberwing 4/102 ${grade}`);
    expect([card.id, notes]).toEqual([
      '20',
      ['It is graded, and the price is for an ungraded copy.'],
    ]);
  },
);

test.each([
  ['1999 Base Set Emberwing 4/102', [[1, '20', 40_000, 'assumed']]],
  ['2016 Emberwing 4/102', [[1, '20', 40_000, 'assumed']]],
  ['151 Emberwing ex 199/165', [[1, '23', 30_000, 'assumed']]],
  ['151x Sparkmouse 25/165', [[151, '26', 3020, 'matched']]],
  ['151 Sparkmouse 58/102', [[151, '24', 75_500, 'matched']]],
  ['4 Emberwing 4/102', [[4, '20', 160_000, 'matched']]],
  ['2 Emberwing Base Set', [[2, '20', 80_000, 'matched']]],
  ['025 Sparkmouse', [[1, '26', 20, 'matched']]],
  ['4. Sparkmouse 58/102', [[1, '24', 500, 'assumed']]],
  [
    '1. Emberwing 4/102\n2. Sparkmouse 58/102 x3',
    [
      [1, '20', 40_000, 'matched'],
      [3, '24', 1500, 'matched'],
    ],
  ],
])('a number before the card: %s', async (text, brief) => {
  expect((await price(site, text)).brief).toEqual(brief);
});

describe('in a search', () => {
  test.each([
    ['Basic Sparkmouse', ['24']],
    ['Stage 2 Emberwing', ['20']],
    ['emberwing -ex', ['20', '21', '22']],
    ['exoskull -ex', ['36']],
    ['emberwing 4/102 or sparkmouse 58/102', ['20', '24']],
    ['Emberwing 4/102 Base Set holo rare or Sparkmouse 58/102 Base Set', ['24']],
    ['r:sir', ['23']],
    ['r:qcr', ['62']],
    ['Starfish V SWSH11: TG', ['32']],
    ['Frost - Spirit of Winter (Enchanted) The First Chapter xyzzy', ['71']],
  ])('%s finds %j', async (q, ids) => {
    expect((await ask(site, { q })).ids.sort()).toEqual(ids);
  });
});
