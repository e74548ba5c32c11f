// A collection through its API and its forms, and searched as its page searches it.
import { NextRequest } from 'next/server';
import { card, MAGIC, sampleCards, SETS, variant } from '@/__tests__/support/cards';
import { storeRates } from '@/__tests__/support/euros';
import { serve, visitor } from '@/__tests__/support/site';
import { DELETE, PATCH } from '@/app/api/collection/holdings/[id]/route';
import { POST as add } from '@/app/api/collection/holdings/route';
import { POST as create } from '@/app/api/collection/route';
import { POST as share } from '@/app/api/collection/shares/route';
import { POST as change } from '@/app/collection/change/route';
import { openByKey } from '@/app/collection/owner';
import { searchHoldings } from '@/lib/collection/search';
import { collectionStore } from '@/lib/site/collections';
import { readSearch } from '@/lib/url/schema';

const dragon = (name, id, cents, type = 'Creature — Dragon') =>
  card(name, {
    id,
    game: MAGIC,
    set: SETS.commander,
    variants: [variant(cents), variant(cents * 10, { printing: 'Foil' })],
    facts: { source: 'scryfall', faces: [{ type }] },
  });
const CARDS = [
  ...sampleCards(),
  dragon('Ember Wyrm', '50', 100),
  dragon('Moss Troll', '51', 200, 'Creature — Troll'),
];

const VOLTAGE = CARDS.find(({ set }) => set.code === 'VS2').set;
CARDS.push(
  card('Moss Imp', { set: VOLTAGE, number: '900', cents: 5 }),
  card('Bog Imp', { set: VOLTAGE, number: '900', cents: 9 }),
);

const request = (method, body, headers = {}) =>
  new NextRequest('http://cards.test/', {
    method,
    headers: { host: 'cards.test', ...headers },
    body,
  });

let site;
async function start(env = {}) {
  site = await serve(CARDS, { COLLECTIONS: '', ...env });
  globalThis.openCatalogues.push(await collectionStore());
  await storeRates(site.catalogue);
}
beforeAll(() => start());

async function owner(holdings = []) {
  const { key } = await (await create(request('POST'))).json();
  const send = (route, method, body, { id = '', ...headers } = {}) =>
    route(request(method, JSON.stringify(body), { authorization: `Bearer ${key}`, ...headers }), {
      params: Promise.resolve({ id }),
    });
  const ids = [];
  for (const each of holdings) ids.push((await (await send(add, 'POST', each)).json()).id);
  const form = (fields, headers = {}) =>
    change(
      request('POST', String(new URLSearchParams(fields)), {
        cookie: `cardsift_collection=${key}`,
        accept: 'application/json',
        ...headers,
      }),
    );
  async function search(query = '', on = site) {
    const { search } = readSearch(new URLSearchParams(query), '/collection');
    const answer = await searchHoldings(await openByKey(on, key), search, visitor());
    const rows = answer.inOrder().map(({ stored, valued }) => `${stored.card.id}:${valued.total}`);
    return { ...answer, rows: rows.join(' ') };
  }
  return { ids, send, form, search };
}

describe('a search of holdings', () => {
  let mine;
  beforeAll(async () => {
    mine = await owner([
      { card: '50', printing: 'foil', binder: 'Trades', paid: '2' },
      { card: '50', quantity: 4, condition: 'hp', language: 'de' },
      { card: '51', printing: 'foil', ownPrice: '4', paidCurrency: 'gbp', binder: 'trades' },
      { card: '1', condition: 'lp', paid: '400' },
      { card: '5' },
      { card: '8' },
    ]);
  });

  test.each([
    ['', '8:1500000 1:30000 50:1000 51:625 50:200 5:null'],
    ['q=t:dragon+is:foil+usd>5&binder=trades', '50:1000'],
    ['q=wyrm+binder:"Trades"', '50:1000'],
    ['q=t:dragon', '50:1000 50:200'],
    ['q=-t:dragon&game=magic-the-gathering', '51:625'],
    ['q=troll+or+lang:de', '51:625 50:200'],
    ['q=charzard', '1:30000 5:null'],
    ['q=charizard+4/102', '1:30000'],
    ['q=blastoise', ''],
    ['q=wyrm&condition=hp', '50:200'],
    ['max=0.50', '50:200'],
    ['kind=sealed', '8:1500000'],
    ['q=wyrm&unique=names', '50:200'],
    ['q=wyrm&shares=90,80,70,60', '50:1000 50:280'],
    ['currency=gbp&min=4&max=4', '51:400'],
    ['sort=gain&min=10&max=500', '50:1000 1:30000'],
  ])('?%s finds %s', async (query, rows) => {
    expect((await mine.search(query)).rows).toBe(rows);
  });

  test('a count is what choosing that value would give, and the totals are of the matches', async () => {
    const { binders, facets, totals } = await mine.search('binder=trades&game=magic-the-gathering');
    expect(binders).toEqual([
      { value: 'trades', label: 'Trades', count: 2 },
      { value: 'main', label: 'Main', count: 1 },
    ]);
    expect(facets.condition).toMatchObject([{ value: 'nm', count: 2 }]);
    expect(totals).toMatchObject({ cents: 1625, cards: 2, gain: { paid: 200, worth: 1000 } });
  });

  test('real holdings have no price on the demo, and are still found by name', async () => {
    const { rows } = await mine.search('q=troll', { ...site, isDemo: true });
    expect(rows).toBe('51:null');
  });
});

test('a holding follows its card’s price, and its card to another id', async () => {
  const moth = (id, cents, facts = {}) =>
    card('Dusk Moth', { id, cents, ids: { justtcg: 'moth' }, ...facts });
  await site.catalogue.store([moth('justtcg-moth', 100)], 'import');
  const { search, send } = await owner([{ card: 'justtcg-moth' }]);
  expect((await search()).rows).toBe('justtcg-moth:100');
  await site.catalogue.store(
    [moth('60', 300, { ids: { justtcg: 'moth', tcgplayer: '60' } })],
    'import',
  );
  expect((await search()).totals.cents).toBe(300);
  await send(add, 'POST', { card: '60' });
  expect((await search()).rows).toBe('60:600');
});

test.each([
  [{ card: 'nothing' }, 'no card with that id'],
  [{ card: '7', quantity: 0 }, 'whole number from 1'],
  [{ card: '7', printing: 'foil' }, 'It comes as Normal'],
  [{ card: '7', paid: '£5' }, 'plain amount'],
  [{ card: '7', note: 'x'.repeat(501) }, '500 characters'],
  [{ card: '7', bindr: 'Trades' }, 'bindr'],
])('adding %j is refused', async (body, message) => {
  const { send, search } = await owner();
  const response = await send(add, 'POST', body);
  expect(response.ok).toBe(false);
  expect((await response.json()).error).toContain(message);
  expect((await search()).total).toBe(0);
});

test('a retry gets the first answer, and another owner’s holding is not found', async () => {
  const [mine, other] = [await owner([{ card: '7' }]), await owner()];
  const [id] = mine.ids;
  expect((await other.send(PATCH, 'PATCH', { quantity: 5 }, { id })).status).toBe(404);
  expect((await add(request('POST', '{"card":"7"}'))).status).toBe(401);
  const remove = () => mine.send(DELETE, 'DELETE', {}, { id, 'idempotency-key': 'once' });
  expect([(await remove()).status, (await remove()).status]).toEqual([204, 204]);
});

test('a mistyped share shares nothing', async () => {
  const { send } = await owner([{ card: '7' }]);
  for (const body of [{ bindr: 'Main' }, { binder: 'Trades' }])
    expect((await send(share, 'POST', body)).ok).toBe(false);
});

test.each([
  [{ 'sec-fetch-site': 'cross-site' }, 403],
  [{ 'sec-fetch-site': 'same-site' }, 403],
  [{ origin: 'http://cards.test:8080' }, 403],
  [{ origin: 'null' }, 403],
  [{ origin: 'http://cards.test' }, 200],
])('a form sent with %j gets %d', async (headers, status) => {
  const { form, search } = await owner();
  expect((await form({ do: 'add', card: '7' }, headers)).status).toBe(status);
  expect((await search()).total).toBe(status === 200 ? 1 : 0);
});

test('a plain form that is sent twice at once adds one card, into the binder last used', async () => {
  const { form, search } = await owner([{ card: '6', binder: 'Shoebox' }]);
  await Promise.all([1, 2].map(() => form({ do: 'add', card: '7' })));
  expect((await search('binder=shoebox')).rows).toBe('7:15000 6:150');
});

test('all matches are removed only if they are as many as the page showed', async () => {
  const { form, search } = await owner([{ card: '6' }, { card: '7' }, { card: '21' }]);
  const fields = { do: 'remove-many', which: 'all', search: '?game=pokemon' };
  expect((await form({ ...fields, total: '1' })).status).toBe(409);
  await form({ ...fields, total: '2' });
  expect((await search()).rows).toBe('21:125');
});

test('hundreds are moved, and moved back, on a thread', async () => {
  const { form, search } = await owner();
  const rows = Array.from({ length: 400 }, (_, at) => `1,7,Main,${at + 1}`);
  const list = new URLSearchParams({ cards: ['quantity,id,binder,own_price', ...rows].join('\n') });
  await form({ do: 'import', list: String(list) });
  const moved = await form({ do: 'move-many', which: 'all', total: '400', binder: 'Attic' });
  expect((await search('binder=attic')).total).toBe(400);
  await form({ do: 'undo', revision: (await moved.json()).undo });
  expect((await search('binder=main')).total).toBe(400);
});

test.each([
  ['2', 'Added Pikachu (Normal, Near Mint) to Main'],
  ['002R', 'Added Pikachu (Reverse Holofoil, Near Mint) to Main'],
  ['2rx3', 'Added 3 × Pikachu (Reverse Holofoil, Near Mint) to Main'],
  ['4x 17/150 dmg', 'Added 4 × Pikachu (Normal, Damaged) to Main'],
  ['17 hp', 'Added Pikachu (Normal, Heavily Played) to Main'],
  ['17r', 'That is Pikachu. It comes only as Normal.'],
  ['17 wet', 'No card of this set fits “17 wet”.'],
  ['3', 'No card of this set fits “3”.'],
  ['2lp r', 'Added Pikachu (Reverse Holofoil, Lightly Played) to Main'],
  ['2 psa 10 jp', 'Added Pikachu (Normal, PSA 10, Japanese) to Main'],
  ['moss imp', 'Added Moss Imp (Normal, Near Mint) to Main'],
  ['900', 'It may be Moss Imp, Common; Bog Imp, Common. Add the words that tell yours apart.'],
  ['900 bog', 'Added Bog Imp (Normal, Near Mint) to Main'],
])('“%s” in a stack gives: %s', async (typed, said) => {
  const { form } = await owner();
  const { message, error } = await (
    await form({ do: 'enter', set: 'voltage-series-2-pokemon', typed })
  ).json();
  expect(message ?? error).toBe(said);
});

test('a visitor can begin 60 collections an hour', async () => {
  const begin = () => create(request('POST', undefined, { 'x-forwarded-for': '192.0.2.7' }));
  for (let count = 0; count < 60; count++) expect((await begin()).status).toBe(201);
  const refused = await begin();
  expect([refused.status, Number(refused.headers.get('retry-after')) > 60]).toEqual([429, true]);
});

test.each([
  ['existing', 403],
  ['off', 404],
])('with COLLECTIONS=%s a new collection gets %d', async (COLLECTIONS, status) => {
  await start({ COLLECTIONS });
  expect((await create(request('POST'))).status).toBe(status);
});
