import fc from 'fast-check';
import { card, sampleCards } from '@/__tests__/support/cards';
import { ask, siteOf } from '@/__tests__/support/site';
import { anySearchText } from '@/__tests__/support/texts';
import { suggest } from '@/lib/search/suggestions';
import { AWKWARD, awkwardCards } from './awkward';

let site;
beforeAll(async () => {
  site = await siteOf(awkwardCards());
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

test('no text makes the search or the suggestions throw', async () => {
  await fc.assert(
    fc.asyncProperty(anySearchText, async (q) => {
      const { total, listings } = await find(q);
      expect(listings).toHaveLength(Math.min(total, 20));
      expect((await suggest(site.catalogue, q)).length).toBeLessThanOrEqual(8);
    }),
    { seed: 6, numRuns: 700 },
  );
}, 180_000);

test.each([3000, 3001])('a name with %i printings is counted and paged in full', async (length) => {
  const many = await siteOf([
    ...Array.from({ length }, (_, at) => card('Deep Forest', { cents: at + 1 })),
    card('Deep Sea'),
  ]);
  expect(await ask(many, 'q=deep+forest&min=0.02&sort=price-asc')).toMatchObject({
    total: length - 1,
    cents: Array.from({ length: 20 }, (_, at) => at + 2),
  });
  expect((await ask(many, 'q=deep+forest')).cents[0]).toBe(length);
});

test('a number that starts with another set’s code finds the card that has it', async () => {
  const mortify = (id, number, code, cents) =>
    card('Mortify', { id, number, cents, set: { name: `Set ${id}`, code, released: null } });
  const own = await siteOf([mortify('1', '186', 'C18', 900), mortify('2', 'C18-186', 'PLST', 50)]);
  expect((await ask(own, { q: 'Mortify C18-186' })).ids).toEqual(['2', '1']);
});
