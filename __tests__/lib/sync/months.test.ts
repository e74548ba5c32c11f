// Months of random changes at two services, synced day by day, beside a plain record of what each said.
import { jest } from '@jest/globals';
import fc from 'fast-check';
import { startJustTcg, stockCard, stockVariant } from '@/__tests__/support/justtcg-stand-in';
import { priceAmong, standingWords } from '@/__tests__/support/price-model';
import { ask, catalogueOf } from '@/__tests__/support/site';
import { syncFrom } from '@/__tests__/support/sync';
import { product } from '@/__tests__/support/tcgcsv-data';
import { startTcgcsv } from '@/__tests__/support/tcgcsv-stand-in';
import { DAY_MS } from '@/lib/format/days';
import { openLive } from '@/lib/live';

const FIRST_DAY = 20_000;
const PRINTINGS = ['Normal', 'Holofoil'];
const GROUPS = [1, 2, 3];
const IDS = Array.from({ length: 9 }, (_, at) => 100 + at);

const id = fc.constantFrom(...IDS);
const row = { id, printing: fc.constantFrom(...PRINTINGS) };
const graded = { ...row, condition: fc.constantFrom('nm', 'lp') };
const cents = fc.option(fc.integer({ min: 1, max: 5000 }), { freq: 4 });
const group = fc.constantFrom(...GROUPS);
const change = (type, fields) => fc.record({ type: fc.constant(type), ...fields });

const anyDay = fc.record({
  daysLater: fc.constantFrom(1, 1, 1, 2, 7, 8, 23, 31),
  changes: fc.array(
    fc.oneof(
      change('price', { ...row, cents }),
      change('price', { ...row, cents }),
      change('drop row', row),
      change('grade', { ...graded, cents }),
      change('grade', { ...graded, cents }),
      change('drop grade', graded),
      change('rename card', { id }),
      change('facts arrive', { id }),
      change('move', { id, group }),
      change('list or unlist', { id }),
      change('rename set', { group }),
    ),
    { maxLength: 6 },
  ),
  /** A 429 ends the sync at that set, and a 500 skips it. */
  sync: fc.oneof(
    fc.constantFrom('whole', 'none'),
    fc.constant('whole'),
    fc.record({ group, status: fc.constantFrom(429, 500) }),
  ),
  askJustTcg: fc.subarray(IDS, { maxLength: 3 }),
});

function applyChange({ products, sets }, { type, ...change }, day) {
  const each = products.get(change.id);
  const grade = `${change.printing} ${change.condition}`;
  if (type === 'price') each.rows.set(change.printing, change.cents);
  if (type === 'drop row') each.rows.delete(change.printing);
  if (type === 'grade') each.grades.set(grade, { ...change, day });
  if (type === 'drop grade') each.grades.delete(grade);
  if (type === 'rename card') each.name = `Card ${change.id} of day ${day}`;
  if (type === 'facts arrive') each.number = `${day}/999`;
  if (type === 'move') each.group = change.group;
  if (type === 'list or unlist') each.isListed = !each.isListed;
  if (type === 'rename set') sets.set(change.group, `Set ${change.group} of day ${day}`);
}

const listedIn = ({ products }, groupId) =>
  [...products].filter(([, each]) => each.isListed && each.group === groupId);

const groupsOf = (world) =>
  GROUPS.map((groupId) => ({
    categoryId: 3,
    groupId,
    name: world.sets.get(groupId),
    abbreviation: '',
    publishedOn: '2020-01-01T00:00:00',
    products: listedIn(world, groupId).map(([id, { name, number }]) =>
      product(id, name, number ? { Number: number } : {}),
    ),
    prices: listedIn(world, groupId).flatMap(([productId, { rows }]) =>
      [...rows].map(([subTypeName, cents]) => ({
        productId,
        subTypeName,
        marketPrice: cents && cents / 100,
      })),
    ),
  }));

const stockOf = ({ products }) =>
  [...products].map(([id, { grades }]) =>
    stockCard({
      name: 'As JustTCG spells it',
      tcgplayerId: String(id),
      number: null,
      rarity: null,
      variants: [...grades.values()].map(({ printing, condition, cents, day }) =>
        stockVariant({
          printing,
          condition: condition === 'nm' ? 'Near Mint' : 'Lightly Played',
          price: cents && cents / 100,
          lastUpdated: (day * DAY_MS) / 1000,
          priceHistory: [],
        }),
      ),
    }),
  );

/** A source answers for a card: what it leaves out has no price from that day. */
function hear(card, isMarket, day, words) {
  for (const word of card.words.values()) {
    if ((word.condition === null) === isMarket) Object.assign(word, { day, cents: null });
  }
  for (const { printing, condition = null, cents, day: since = day } of words) {
    const word = { printing: printing.toLowerCase(), condition, language: 'english', cents };
    card.words.set(`${printing} ${condition}`, { ...word, day: cents ? since : day });
  }
}

function hearTcgcsv(model, world, pulled, day) {
  const seen = new Set();
  for (const groupId of pulled) {
    const listed = listedIn(world, groupId);
    if (listed.length > 0) {
      model.sets.set(groupId, [world.sets.get(groupId), ...(model.sets.get(groupId) ?? [])]);
    }
    for (const [id, { name, number, rows }] of listed) {
      const card = { words: new Map(), ...model.cards.get(id), name, number, group: groupId };
      model.cards.set(id, card);
      seen.add(id);
      const words = [...rows].map(([printing, cents]) => ({ printing, cents }));
      hear(card, true, day, words);
    }
  }
  if (pulled.length < GROUPS.length) return;
  for (const [id, card] of model.cards) if (!seen.has(id)) hear(card, true, day, []);
}

async function compare(site, model) {
  for (const [facet, value] of [[], ['printing', 'holofoil'], ['condition', 'lp']]) {
    const { listings } = await ask(site, { sort: 'name-asc', ...(facet && { [facet]: value }) });
    const shown = listings.map(({ card, offer }) => [
      card.id,
      [card.name, card.number, card.kind, card.set.name],
      [offer?.price?.cents, offer?.price?.isCurrent],
    ]);
    const right = [...model.cards].flatMap(([id, { name, number, group, words }]) => {
      const kind = number ? 'single' : 'sealed';
      const passing = standingWords([...words.values()], kind).filter(
        (word) => !facet || word[facet] === value,
      );
      const price = priceAmong(passing);
      const facts = [name, number, kind, model.sets.get(group)[0]];
      return facet && passing.length === 0
        ? []
        : [[String(id), facts, [price?.cents, price?.isCurrent]]];
    });
    expect(shown.sort()).toEqual(right.sort());
  }
}

async function compareSets(site, model) {
  for (const [groupId, names] of model.sets) {
    const right = [...model.cards]
      .filter(([, card]) => card.group === groupId)
      .map(([id]) => String(id));
    for (const name of new Set(names)) {
      const set = `${name.toLowerCase().replaceAll(' ', '-')}-pokemon`;
      expect([set, (await ask(site, { set })).ids.sort()]).toEqual([set, right.sort()]);
    }
  }
}

let tcgcsv, justtcg;
beforeAll(async () => {
  tcgcsv = await startTcgcsv();
  justtcg = await startJustTcg({ plan: 'enterprise' });
});
afterAll(async () => {
  jest.restoreAllMocks();
  await Promise.all([tcgcsv.close(), justtcg.close()]);
});

async function play(days) {
  let day = FIRST_DAY;
  const now = () => day * DAY_MS + 21 * 3_600_000;
  jest.spyOn(Date, 'now').mockImplementation(now);
  const catalogue = await catalogueOf();
  const site = { catalogue, live: null, isDemo: false };
  const live = openLive(
    catalogue,
    { JUSTTCG_API_KEY: justtcg.key, JUSTTCG_BASE_URL: justtcg.url },
    { now },
  );
  const world = {
    sets: new Map(GROUPS.map((each) => [each, `Set ${each}`])),
    products: new Map(
      IDS.map((each) => [
        each,
        {
          name: `Card ${each}`,
          number: each % 4 ? `${each}/999` : null,
          group: GROUPS[each % GROUPS.length],
          isListed: true,
          rows: new Map(PRINTINGS.map((printing, at) => [printing, each * (at + 1)])),
          grades: new Map(),
        },
      ]),
    ),
  };
  const model = { cards: new Map(), sets: new Map() };

  for (const { daysLater, changes, sync, askJustTcg } of days) {
    day += daysLater;
    for (const each of changes) applyChange(world, each, day);
    if (sync !== 'none') {
      const broken = `/tcgplayer/3/${sync.group}/prices`;
      const faults = new Map(sync === 'whole' ? [] : [[broken, sync.status]]);
      Object.assign(tcgcsv, { build: now(), groups: groupsOf(world), requests: [], faults });
      const result = await syncFrom(tcgcsv.url, catalogue, { games: ['pokemon'] });
      const served = tcgcsv.requests.map(({ path }) => path).filter((path) => !faults.has(path));
      // These sets are so small that a day's changes can be too much to believe.
      const isHeldBack = (each) =>
        result.faults.some((fault) => fault.startsWith(`${world.sets.get(each)} (pokemon): held`));
      const pulled = GROUPS.filter(
        (each) => served.includes(`/tcgplayer/3/${each}/prices`) && !isHeldBack(each),
      );
      hearTcgcsv(model, world, pulled, day);
    }
    const asked = askJustTcg.filter((each) => model.cards.has(each));
    justtcg.cards = stockOf(world);
    await live.fetcher.prices('someone', await catalogue.cards(asked.map(String)));
    for (const each of asked) {
      hear(model.cards.get(each), false, day, world.products.get(each).grades.values());
    }
    await compare(site, model);
  }
  await compareSets(site, model);
  expect((await catalogue.vocabulary()).values.set.size).toBe(model.sets.size);
}

test('after every day, each card has the facts and the price that the rule gives', async () => {
  const months = fc.array(anyDay, { minLength: 30, maxLength: 30 });
  await fc.assert(fc.asyncProperty(months, play), { seed: 12, numRuns: 8, endOnFailure: true });
}, 180_000);
