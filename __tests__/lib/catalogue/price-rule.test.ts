// The catalogue's totals, prices and counts beside the contract's rule, worked out the slow way.
import fc from 'fast-check';
import { card, LAST_DAY, SETS, variant } from '@/__tests__/support/cards';
import { priceAmong, standingWords } from '@/__tests__/support/price-model';
import { catalogueOf } from '@/__tests__/support/site';
import { setSlug, slug } from '@/lib/format/slug';
import { parseQuery } from '@/lib/query/parse';
import { NO_FILTERS } from '@/lib/url/search';
import { FACET_KEYS } from '@/types/search';

const PRINTINGS = ['Normal', 'Foil', 'Cold Foil'];
const LANGUAGES = ['English', 'Japanese', 'French'];
const RARITIES = ['Common', 'Rare', 'Mythic'];

const anyVariant = fc
  .record({
    printing: fc.constantFrom(...PRINTINGS),
    condition: fc.constantFrom(null, 'nm', 'lp', 'dmg'),
    language: fc.constantFrom('English', ...LANGUAGES),
    cents: fc.integer({ min: 0, max: 12 }),
    // On either side of the rule's 7 and 30 days.
    age: fc.constantFrom(0, 0, 1, 7, 8, 23, 30, 31, 38, 39, 500),
  })
  .map(({ cents, age, ...facts }) =>
    variant(0, {
      ...facts,
      source: facts.condition ? 'justtcg' : 'tcgplayer',
      prices: [[LAST_DAY - age, cents * 100]],
    }),
  );

const anyCard = fc.record({
  name: fc.constantFrom('Ember', 'Ember Drake', 'Tide', 'Moss', 'Gale', 'Spark'),
  game: fc.constantFrom('pokemon', 'yugioh'),
  set: fc.constantFrom(SETS.base, SETS.twilight),
  rarity: fc.constantFrom(null, ...RARITIES),
  kind: fc.constantFrom('single', 'single', 'single', 'sealed'),
  variants: fc.uniqueArray(anyVariant, {
    maxLength: 7,
    selector: (each) => `${each.printing}${each.condition}${each.language}`,
  }),
});
const cards = fc.sample(anyCard, { seed: 1, numRuns: 250 }).map((facts) => card(facts.name, facts));

const some = (values) => fc.oneof(fc.constant([]), fc.subarray(values.map(slug), { maxLength: 2 }));
const bound = fc.option(fc.constantFrom(200, 500, 900), { freq: 2 });
const anyFilters = fc.record({
  game: some(['pokemon', 'yugioh']),
  set: some(['base-set-pokemon', 'twilight-masquerade-yugioh', 'base-set-yugioh']),
  rarity: some(RARITIES),
  printing: some(PRINTINGS),
  condition: some(['nm', 'lp', 'dmg', 'sealed']),
  language: some(LANGUAGES),
  kind: some(['single', 'sealed']),
  min: bound,
  max: bound,
});

/** Each query with what it asks of a card's variants, and of the price that results. */
const QUERIES = {
  '': {},
  ember: { price: (each) => each.name.startsWith('Ember') },
  '-drake price>3': { price: (each, cents) => !each.name.includes('Drake') && cents > 300 },
  '-price>3': { price: (_, cents) => !(cents > 300) },
  'is:foil': { variant: (_, offer) => offer.printing !== 'normal' },
  'condition:lp or lang:ja': {
    variant: (_, offer) => offer.condition === 'lp' || offer.language === 'japanese',
  },
  '(printing:foil price>=6) or (printing:normal tide)': {
    variant: (each, offer) =>
      (offer.printing === 'foil' && offer.cents >= 600) ||
      (offer.printing === 'normal' && each.name === 'Tide'),
  },
  'r:rare or year<2000': { price: (each) => each.rarity === 'Rare' || each.set === SETS.base },
};

function offersOf({ variants, kind }) {
  const words = variants.map(({ printing, condition, language, prices: [[day, cents]] }) => ({
    printing: slug(printing),
    condition,
    language: slug(language),
    day,
    cents: cents || null,
  }));
  return standingWords(words, kind);
}

const modelled = cards.map((each) => ({
  each,
  facts: Object.entries({
    game: each.game,
    set: setSlug(each.set.name, each.game),
    rarity: each.rarity && slug(each.rarity),
    kind: each.kind,
  }),
  standing: offersOf(each),
}));

function rightAnswer(filters, q, unique) {
  const passes = (facet, value) => filters[facet].length === 0 || filters[facet].includes(value);
  const { variant: asksVariant, price: asksPrice } = QUERIES[q];
  const narrows =
    asksVariant || filters.printing.length + filters.condition.length + filters.language.length;
  const found = modelled.flatMap(({ each, facts, standing }) => {
    if (!facts.every(([facet, value]) => passes(facet, value))) return [];
    const offers = standing.filter(
      (offer) =>
        ['printing', 'condition', 'language'].every((facet) => passes(facet, offer[facet])) &&
        (asksVariant?.(each, offer) ?? true),
    );
    const cents = priceAmong(offers)?.cents ?? null;
    if ((narrows && offers.length === 0) || !(asksPrice?.(each, cents) ?? true)) return [];
    if (filters.min !== null && (cents === null || cents < filters.min)) return [];
    if (filters.max !== null && (cents === null || cents > filters.max)) return [];
    return [{ id: each.id, name: each.game + each.name, cents }];
  });
  found.sort((a, b) => (a.cents ?? 1e9) - (b.cents ?? 1e9));
  return unique === 'prints'
    ? found
    : found.filter(({ name }, at) => found.findIndex((other) => other.name === name) === at);
}

let catalogue;
beforeAll(async () => {
  catalogue = await catalogueOf(cards);
});
afterAll(() => catalogue.close());

test('totals, prices, order and every facet count follow the price rule', async () => {
  const anySearch = [
    anyFilters,
    fc.constantFrom('', '', ...Object.keys(QUERIES)),
    fc.constantFrom('prints', 'prints', 'names'),
  ];
  await fc.assert(
    fc.asyncProperty(...anySearch, async (filters, q, unique) => {
      const selection = {
        query: parseQuery(q, { lookalikes: [], facts: new Map() }).query,
        filters: { ...NO_FILTERS, ...filters },
        sort: 'price-asc',
        unique,
      };
      const { total, listings, facets } = await catalogue.search(selection, {
        offset: 0,
        limit: 999,
      });
      const right = rightAnswer(filters, q, unique);
      expect(total).toBe(right.length);
      expect(listings.map(({ card, offer }) => [card.id, offer?.price?.cents ?? null])).toEqual(
        right.map(({ id, cents }) => [id, cents]),
      );

      const everyValue = (await catalogue.vocabulary()).values;
      for (const facet of FACET_KEYS) {
        for (const value of [...everyValue[facet].keys()].slice(0, 6)) {
          const shown = facets[facet].find((each) => each.value === value)?.count ?? 0;
          expect([facet, value, shown]).toEqual([
            facet,
            value,
            rightAnswer({ ...filters, [facet]: [value] }, q, unique).length,
          ]);
        }
      }
    }),
    { seed: 2, numRuns: 400 },
  );
});

test.each([
  'price-desc',
  'price-asc',
  'name-asc',
  'name-desc',
  'number',
  'newest',
  'oldest',
  'relevance',
])('paging by %s shows every card once', async (sort) => {
  const selection = { query: null, filters: NO_FILTERS, sort, unique: 'prints' };
  const seen = [];
  for (let offset = 0; offset < cards.length; offset += 20) {
    seen.push(...(await catalogue.search(selection, { offset, limit: 20 })).listings);
  }
  expect(seen.map(({ card }) => card.id).sort()).toEqual(cards.map(({ id }) => id).sort());
  if (sort.startsWith('price')) expect(seen.at(-1).offer?.price ?? null).toBeNull();
});
