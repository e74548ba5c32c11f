import { exportSearch } from '@/lib/search/export';
import { answerSummary } from '@/lib/search/summary';
import { readSearch } from '@/lib/url/schema';
import { stockCard } from '../../support/justtcg-stand-in';
import { liveSite } from '../../support/live';
import { ask, siteOf } from '../../support/site';
import { price } from '../lists/fixtures';
import { collectorCards } from './collector-cards';

let site;
beforeAll(async () => void (site = await siteOf(collectorCards())));

const searchFor = (q: string) => readSearch(new URLSearchParams({ q })).search;
const labelsOf = ({ understood }) => understood?.read.map(({ label }) => label) ?? [];

test.each([
  ['1st edition charizard', ['1'], 900000, ['Printing: 1st edition']],
  ['Holo-Charizard 4/130', ['2'], 20000, ['Printing: Holofoil']],
  ['charizard lp', ['1'], 30000, ['Condition: Lightly Played']],
  ['charizard jp', ['1'], 25000, ['Language: Japanese']],
  ['mtg sol ring foil', ['21'], 450, ['Game: Magic: The Gathering', 'Printing: Foil']],
  ['4x sol ring under $5', ['21'], 125, ['Price: under $5']],
  ['charizard $20 to $60', ['4'], 5000, ['Price: $20 to $60']],
  ['sol ring 1993', ['20'], 150000, ['Year: 1993']],
  ['salamence sir', ['210'], 100, ['Rarity: Special Illustration Rare']],
  ['umbreon rare secret', ['201'], 200000, ['Rarity: Secret Rare']],
  ['umbreon vmax EVS 95', ['200'], 250000, ['Set: SWSH07: Evolving Skies']],
  ['umbreon teu', ['202'], 100, ['Set: SM - Team Up']],
  ['eevee sv3.5', ['209'], 800, ['Set: SV: Scarlet & Violet 151']],
  ['salamence ex dragon', ['210'], 100, ['Set: Dragon']],
  ['rare candy rev holo', ['205'], 900, ['Printing: Reverse holofoil']],
  ['price of progress foil', ['220'], 1200, ['Printing: Foil']],
  ['mew holo', ['208', '209'], 700, ['Printing: Holofoil']],
  ['MACR-DE036', ['30'], 2500, ['MACR-DE036: MACR-EN036']],
  ['ragavan 138/303 mtg', ['222'], 4000, ['Game: Magic: The Gathering']],
  ['Delver of Secrets // Insectile Aberration', ['225'], 100, []],
  ['jtms', ['223'], 20000, ['jtms: Jace, the Mind Sculptor']],
  ['urgoyf', ['224'], 20000, ['urgoyf: Lhurgoyf']],
  ['mega gengar ex', ['207'], 100, ['mega gengar: M gengar']],
  ['mega gnegar', ['207'], 100, ['mega gengar: M gengar']],
  ['moonbreon price', ['201'], 200000, ['moonbreon: Umbreon VMAX 215/203']],
  ['evolving skies etb', ['212'], 100, ['etb: Elite Trainer Box']],
  ['charizard holo -set:b2', ['1'], 40000, ['Printing: Holofoil']],
])('%s', async (q, ids, cents, labels) => {
  const answer = await ask(site, { q });
  expect([answer.ids, answer.cents[0], labelsOf(answer), answer.guess]).toEqual([
    ids,
    cents,
    labels,
    null,
  ]);
  expect(answer.understood).not.toBeNull();
});

test.each(['evs', 'swsh7', 'SWSH07', '"evolving skies"'])('set:%s is one set', async (code) => {
  expect((await ask(site, { q: `umbreon set:${code}` })).ids).toEqual(['200', '201']);
});

test.each([
  ['Foil', '221'],
  ['rainbow energy', '203'],
  ['price of prog', '220'],
  ['rare c', '205'],
  ['price', '220'],
  ['dr', '25'],
  ['Gale Drake (Secret Rare) FEN-EN043', '240'],
])('%s is a name, or the start of one', async (q, id) => {
  const { ids, understood } = await ask(site, { q });
  expect([ids[0], understood]).toEqual([id, null]);
});

test('while a finish is being typed, the card stays first and nothing is called a guess', async () => {
  const text = 'rare candy reverse holo';
  for (let length = 'rare ca'.length; length <= text.length; length++) {
    const { ids, guess, corrected } = await ask(site, { q: text.slice(0, length) });
    expect([text.slice(0, length), ids[0], guess, corrected]).toEqual([
      text.slice(0, length),
      '205',
      null,
      null,
    ]);
  }
});

test.each([
  ['luffy', 'Monkey.D.Luffy'],
  ['soldier', 'Soldier of the Grey Host'],
  ['soldier token', 'Soldier Token'],
  ['one ring lotr', 'The One Ring'],
])('%s leads with %s', async (q, name) => {
  expect((await ask(site, { q })).first).toBe(name);
});

test('a code card comes last, and alternate art first', async () => {
  expect((await ask(site, { q: 'evolving skies' })).ids.at(-1)).toBe('213');
  expect((await ask(site, { q: 'umbreon vmax alt art' })).ids).toEqual(['201', '200', '202']);
});

test('the words of a name are not shared out between another name and its set', async () => {
  expect((await ask(site, { q: 'sol ring', sort: 'price-asc' })).ids).toEqual(['21', '20']);
});

test('a set of that very name leads, and the others that the words find stay', async () => {
  const dearer = collectorCards().map((each) =>
    each.id === '1' ? { ...each, variants: [] } : each,
  );
  const { ids } = await ask(await siteOf(dearer), { q: 'base set charizard' });
  expect([ids[0], ids.includes('2')]).toEqual(['1', true]);
});

test('a chip can be removed or made a filter, and `verbatim` reads nothing', async () => {
  const { understood } = await ask(site, { q: 'mtg sol ring price under $5' });
  expect(understood).toMatchObject({
    read: [
      {
        without: 'sol ring price under $5',
        asFilter: { game: ['magic-the-gathering'], q: 'sol ring price under $5' },
      },
      { without: 'mtg sol ring price', asFilter: { max: 500 } },
    ],
    passedOver: ['price'],
  });
  expect(await ask(site, { q: 'mtg sol ring', verbatim: '1' })).toMatchObject({
    total: 0,
    understood: null,
  });
});

test('a grade finds the card, and leads to the sales of such copies', async () => {
  const { ids, understood } = await ask(site, {
    q: '2000 Pokemon Base Set 2 Charizard Holo #4 PSA GEM MT 10',
  });
  expect([ids, understood.graded.grade]).toEqual([['2'], 'PSA 10']);
  expect(new URL(understood.graded.soldUrl).searchParams.get('_nkw')).toBe(
    'Charizard 4/130 Holo PSA 10',
  );
});

test('the number of a grade is not taken for the card’s', async () => {
  expect((await ask(site, { q: 'Salamence PSA 10 #109 centered' })).ids[0]).toBe('211');
});

test.each([
  ['https://www.tcgplayer.com/product/228/magic-the-one-ring?Language=English', ['228']],
  ['scryfall.com/card/mh2/138/ragavan-nimble-pilferer', ['222']],
  ['https://scryfall.com/card/mh2/51/ja/delver-of-secrets-insectile-aberration', ['225']],
  ['https://api.scryfall.com/cards/0a1b2c3d-0000-4000-8000-000000000228', ['228']],
  ['http://localhost:3000/cards/jp-pikachu?range=1y', ['jp-pikachu']],
  ['https://example.com/a/b/%E0%A4', []],
])('the address %s', async (q, ids) => {
  expect(await ask(site, { q })).toMatchObject({ ids, guess: null, ignored: [] });
});

test('the address of a card that is not held gives a guess, and says so', async () => {
  const q = 'https://www.tcgplayer.com/product/999999/magic-price-of-progress';
  expect(await ask(site, { q })).toMatchObject({
    ids: ['220'],
    guess: { lacking: ['this address'] },
  });
});

describe('when no card fits every word', () => {
  const q = 'Evolving Skies Umbreon VMAX 215/203 Trusted Seller';

  test('the closest leads, and what it lacks is told in the export too', async () => {
    const { ids, guess } = await ask(site, { q });
    expect([ids[0], guess.lacking]).toEqual(['201', ['Trusted', 'Seller']]);
    expect((await exportSearch(site, searchFor(q))).csv).toContain('lacks: Trusted, Seller');
  });

  test('a saved search counts none', async () => {
    expect(await answerSummary(site, searchFor(q))).toMatchObject({ total: 0, lowest: null });
  });

  test('filters and keywords still hold', async () => {
    expect((await ask(site, { q, game: 'yugioh' })).total).toBe(0);
    expect((await ask(site, { q: `${q} r:common` })).total).toBe(0);
  });

  test('a filter that empties a reading does not change it', async () => {
    const { total, guess, filtersToDrop } = await ask(site, { q: 'sol ring foil', max: '2' });
    expect([total, guess, filtersToDrop.map(({ count }) => count)]).toEqual([0, null, [1]]);
  });

  test.each([
    '1989 Fleer Basketball #4 Michael Energy Chicago Bulls',
    'Ultra Pro Pikachu binder',
    'foo:bar',
    '"',
  ])('%s finds none', async (text) => {
    expect((await ask(site, { q: text })).total).toBe(0);
  });
});

test('JustTCG is asked for the name alone', async () => {
  const live = await liveSite({ stock: [stockCard({ name: 'Moss', tcgplayerId: '1', price: 9 })] });
  expect((await ask(live.site, { q: 'moss nm psa 9 price' })).names).toEqual(['Moss']);
  expect(live.standIn.requests.flatMap(({ query }) => query.q ?? [])).toEqual(['moss']);
});

test.each([
  ['1 Umbreon VMAX EVS 95', [1, '200', 250000, 'matched']],
  ['2 Umbreon VMAX TEU 95', [2, '202', 200, 'matched']],
  ['1 Rare Candy rev holo', [1, '205', 900, 'matched']],
  ['1 1st ed Charizard base set psa 9', [1, '1', 900000, 'assumed']],
  ['3 mtg foil price of progress', [3, '220', 3600, 'matched']],
  ['1 MACR-FR036', [1, '30', 2500, 'assumed']],
  ['4 jtms', [4, '223', 80000, 'assumed']],
])('in a list, %s', async (line, brief) => {
  expect((await price(site, line)).brief).toEqual([brief]);
});
