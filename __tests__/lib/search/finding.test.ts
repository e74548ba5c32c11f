import fc from 'fast-check';
import {
  card,
  LAST_DAY,
  MAGIC,
  sampleCards,
  SETS,
  trend,
  variant,
} from '@/__tests__/support/cards';
import { ask, siteOf } from '@/__tests__/support/site';
import { anySearchText } from '@/__tests__/support/texts';
import { suggest } from '@/lib/search/suggestions';

const AWKWARD = [
  'Flabébé',
  'Aether Vial',
  "Urza's Saga",
  'Shaymin-EX',
  'Fire // Ice',
  'PokéGear',
  'Blue-Eyes White Dragon',
  'Ho-Oh',
  'Nidoran ♀',
  'Nidoran ♂',
  'Mew ★ δ',
  'Mew',
  'Starmie',
  'サトシのピカチュウ',
  'Type: Null',
  'Stitch - Rock Star',
  "Boss's Orders (Ghetsis)",
  'S:P Little Knight',
  'Or Rewrite History!',
  'Nami (Collection -Film Red-)',
  '_____',
  'Ratonhnhake:ton',
  'Eustass"Captain"Kid',
  'Unown [?]',
  'Unown [!]',
  'Flight',
  'Lightning Bolt',
  'Lightening',
  'Blood Moon',
  'Bloodmoon',
  'Forest - Full Art',
  'Forest (Full Art)',
  'Henzie "Toolbox" Torre (Extended Art)',
  'Henzie "Toolbox" Torre',
  'Elk // Food Token',
  'Elk // Food  Token',
];

let site;
beforeAll(async () => {
  site = await siteOf([
    ...sampleCards(),
    ...AWKWARD.map((name) => card(name, { set: { name: 'Fossil', code: 'FO', released: null } })),
    card('Manaphy', { id: '60', number: 'GG06/GG70' }),
    card('Charizard Spirit Link', { id: '61', cents: 99_000_000 }),
    card('Moss', {
      id: '62',
      set: { name: 'Charizard Deck', code: null, released: null },
      cents: 99_999_999,
    }),
    card('Charizarding Wand', { id: '63' }),
  ]);
});
const find = (q, more = {}) => ask(site, { q, ...more });

test('every name finds itself first', async () => {
  for (const name of new Set([...AWKWARD, ...sampleCards().map((each) => each.name)])) {
    expect(await find(name)).toMatchObject({
      first: name,
      ignored: [],
      corrected: null,
    });
  }
});

test.each([
  ['flabebe', 'Flabébé'],
  ['Æther Vial', 'Aether Vial'],
  ['Urza’s Saga', "Urza's Saga"],
  ['urza s saga', "Urza's Saga"],
  ['shaymin ex', 'Shaymin-EX'],
  ['Fire/Ice', 'Fire // Ice'],
  ['poke gear', 'PokéGear'],
  ['blueeyes whitedr', 'Blue-Eyes White Dragon'],
  ['dragon blue', 'Blue-Eyes White Dragon'],
  ['hooh', 'Ho-Oh'],
  ['mew star delta', 'Mew ★ δ'],
  ['★', 'Mew ★ δ'],
  ['サトシ', 'サトシのピカチュウ'],
  ['ash blossom and joyous', 'Ash Blossom & Joyous Spring'],
  ['type:null', 'Type: Null'],
  ['fight or fl', 'Fight or Flight'],
  ['s:p little', 'S:P Little Knight'],
  ['chariz', 'Charizard'],
])('%s finds %s first', async (q, name) => {
  expect(await find(q)).toMatchObject({
    first: name,
    corrected: null,
  });
});

test.each([
  ['Nidoran♀', ['Nidoran ♀']],
  ['nidoran f', ['Nidoran ♀']],
  ['nidoran male', ['Nidoran ♂']],
  ['ピカチュウ', ['ピカチュウ', 'サトシのピカチュウ']],
  ['fight or flight game:mtg', ['Fight or Flight']],
  ['(fight or flight) or flabebe', ['Fight or Flight', 'Flabébé']],
  ['!"mew"', ['Mew']],
  ['"white dragon"', ['Blue-Eyes White Dragon']],
  ['"dragon white"', []],
])('%s finds just %j', async (q, names) => {
  expect((await find(q)).names.sort()).toEqual(names.sort());
});

test.each([
  ['charizard 4/102', ['1']],
  ['charizard #004/102', ['1']],
  ['4 / 102', ['1']],
  ['charizard 4 102', ['1']],
  ['TWM 044', ['3']],
  ['manaphy gg6', ['60']],
  ['op01-001', ['40']],
  ['op1001', []],
  ['macr-en036', ['30']],
  ['sol ring alpha', ['20']],
  ['sol ring a', ['20']],
  ['sol ring 410/436', ['21']],
  ['charizard 4/13', ['2']],
  ['charizard cn:4', ['1', '2']],
  ['(charizard or blastoise) set:b2', ['2', '5']],
  ['e:"base set 2" -winner', ['2']],
  ['g:ygo', ['30']],
  ['game:op r:l', ['40']],
  ['is:sealed', ['8']],
  ['sol year<2000', ['20']],
  ['change>20 price>5', ['1']],
  ['charizard change<=-20', ['2']],
  ['charizard set:nowhere', []],
])('%s finds the cards %j', async (q, ids) => {
  expect((await find(q)).ids).toEqual(ids);
});

test('an excluded word is no part of a name', async () => {
  const { names } = await find('charizard -ex');
  expect(names).toContain('Charizard');
  expect(names).not.toContain('Charizard ex');
});

test('a keyword for a printing shows that printing’s price', async () => {
  expect((await find('sol ring is:foil')).cents).toEqual([450]);
  expect((await find('charizard 4/102 lang:ja')).cents).toEqual([25000]);
  expect((await find('charizard 4/102 condition:lp')).cents).toEqual([30000]);
});

test('the exact name leads, then qualifiers, more words, other names, and last the set', async () => {
  expect((await find('charizard')).ids).toEqual(['1', '2', '5', '61', '3', '63', '4', '62']);
});

describe('a typo', () => {
  test.each([
    ['charzard', 'charizard'],
    ['chairzard 4/102', 'charizard 4/102'],
    ['lightening bolt', 'lightning bolt'],
    ['bleu eyes whiet dragon', 'blue eyes white dragon'],
    ['Blastiose set:bs', 'blastoise set:bs'],
    ['charmna', 'charmander'],
  ])('%s is searched as %s', async (q, corrected) => {
    const answer = await find(q);
    expect(answer.corrected).toBe(corrected);
    expect(answer.ids).toEqual((await find(corrected)).ids);
  });

  test('is left alone on request, and when nothing is near', async () => {
    expect(await find('charzard', { verbatim: '1' })).toMatchObject({ total: 0, corrected: null });
    expect(await find('qqqqqqq')).toMatchObject({ total: 0, corrected: null, waysOut: [] });
  });
});

describe('when filters empty the result', () => {
  test('the words stay, and each way out has its count', async () => {
    const { corrected, waysOut } = await ask(site, 'q=sol+ring&game=pokemon&max=2000');
    expect(corrected).toBeNull();
    expect(waysOut).toEqual([{ label: 'Game: Pokémon', change: { game: [] }, count: 2 }]);
  });

  test('a keyword can be the one to drop', async () => {
    expect((await find('blastoise -r:holo set:bs')).waysOut).toEqual([
      { label: '-r:holo', change: { q: 'blastoise set:bs' }, count: 1 },
    ]);
  });

  test('all of them go if no one alone helps', async () => {
    expect((await ask(site, 'q=blastoise&game=yugioh&max=1')).waysOut).toMatchObject([
      { label: 'All filters', count: 1 },
    ]);
  });
});

test('no text makes the search or the suggestions throw', async () => {
  await fc.assert(
    fc.asyncProperty(anySearchText, async (q) => {
      const { total, listings } = await find(q);
      expect(listings).toHaveLength(Math.min(total, 20));
      expect((await suggest(site.catalogue, q)).length).toBeLessThanOrEqual(8);
    }),
    { seed: 6, numRuns: 700 },
  );
});

describe('sorts', () => {
  test('by number is natural, with unnumbered cards last', async () => {
    const numbered = await siteOf(
      ['TG10', null, '10a', '2', 'TG2', '10'].map((number) => card('Moss', { number })),
    );
    const { listings } = await ask(numbered, 'sort=number');
    expect(listings.map((each) => each.card.number)).toEqual([
      '2',
      '10',
      '10a',
      'TG2',
      'TG10',
      null,
    ]);
  });

  test('by name ignores case and accents, and by date puts undated sets last', async () => {
    const few = await siteOf([
      card('Éclair', { set: SETS.maximum }),
      card('fog', { set: SETS.twilight }),
      card('Dew', { set: SETS.base }),
    ]);
    expect((await ask(few, 'sort=name-asc')).names).toEqual(['Dew', 'Éclair', 'fog']);
    expect((await ask(few, 'sort=name-desc')).names).toEqual(['fog', 'Éclair', 'Dew']);
    expect((await ask(few, 'sort=newest')).names).toEqual(['fog', 'Dew', 'Éclair']);
    expect((await ask(few, 'sort=oldest')).names).toEqual(['Dew', 'fog', 'Éclair']);
  });

  test('movers compare real dates, and leave out what is stale for its own game', async () => {
    const moving = (name, prices, game = 'pokemon') =>
      card(name, { game, variants: [variant(0, { prices })] });
    const movers = await siteOf([
      moving('Up', trend(100, 150)),
      moving('Down', trend(100, 50)),
      moving('Flat', trend(100, 100)),
      moving('Stale', trend(100, 900, LAST_DAY - 60)),
      moving('No week', [
        [LAST_DAY - 90, 100],
        [LAST_DAY, 900],
      ]),
      moving('Slow game', trend(100, 120, LAST_DAY - 200), MAGIC),
    ]);
    expect((await ask(movers, 'sort=gainers')).names).toEqual(['Up', 'Slow game', 'Flat', 'Down']);
    expect((await ask(movers, 'sort=losers')).names).toEqual(['Down', 'Flat', 'Slow game', 'Up']);
  });
});

describe('suggestions', () => {
  test.each([
    ['chari', 'Charizard'],
    ['white dr', 'Blue-Eyes White Dragon'],
    ['twilight', 'set:twm'],
    ['mew rar', 'mew rarity:'],
    ['mew r:holo', 'mew r:"Rare Holo"'],
    ['g:magi', 'g:mtg'],
    ['is:f', 'is:foil'],
    ['game:mtg sol', 'game:mtg Sol Ring'],
  ])('for %s start with %s', async (typed, text) => {
    expect((await suggest(site.catalogue, typed))[0].text).toBe(text);
  });

  test('name each card once, whatever its printings', async () => {
    const texts = (await suggest(site.catalogue, 'charizard')).map(({ text }) => text);
    expect(texts.filter((text) => /^Charizard( \(|$)/.test(text))).toEqual(['Charizard']);
  });
});
