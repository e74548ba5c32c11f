// Who may change a card's facts, and how a card or a set stays itself when they change.
import { card, LAST_DAY, SETS, variant } from '@/__tests__/support/cards';
import { ask, catalogueOf, siteOf } from '@/__tests__/support/site';
import { price } from '@/__tests__/lib/lists/fixtures';
import { allCards } from '@/lib/catalogue/batches';
import { fullSlug, setSlugOf } from '@/lib/format/slug';

const ORIGINS = {
  import: 'import',
  tcgcsv: { service: 'tcgcsv', day: LAST_DAY },
  justtcg: { service: 'justtcg', day: LAST_DAY },
};
const set = (name, facts = {}) => ({ name, code: null, released: null, ...facts });
const inSet = (given, ...ids) => ids.map((id) => card(`Moss ${id}`, { id, set: given }));
const setNames = async ({ catalogue }) =>
  (await catalogue.overview()).sets.map(({ name }) => name).sort();
const found = async (site, query) => (await ask(site, query)).ids.sort();

describe('facts', () => {
  const said = (by) =>
    card(`Name ${by}`, { id: '1', number: by, rarity: `Rare ${by}`, set: set(`Set ${by}`) });

  test.each([
    [['tcgcsv', 'tcgcsv'], 1],
    [['justtcg', 'justtcg'], 1],
    [['justtcg', 'tcgcsv', 'justtcg'], 1],
    [['justtcg', 'import', 'justtcg'], 1],
    [['tcgcsv', 'import'], 1],
    [['tcgcsv', 'import', 'tcgcsv'], 2],
  ])('after %j, they are those of word %i', async (sources, winner) => {
    const catalogue = await catalogueOf();
    for (const [at, source] of sources.entries())
      await catalogue.store([said(String(at))], ORIGINS[source]);
    const { name, number, rarity, set } = said(String(winner));
    expect(await catalogue.card('1')).toMatchObject({ name, number, rarity, set });
  });

  test('a card first listed bare becomes a single, and is found by its number', async () => {
    const site = await siteOf([]);
    const moss = card('Moss', { id: '1', rarity: null, kind: 'sealed' });
    await site.catalogue.store([moss], ORIGINS.tcgcsv);
    await site.catalogue.store([{ ...moss, number: '7/90', kind: 'single' }], ORIGINS.tcgcsv);
    expect(await found(site, 'q=moss+7&kind=single')).toEqual(['1']);
  });

  test('a bare listing erases only TCGCSV’s own facts, and leaves a numbered card a single', async () => {
    const catalogue = await catalogueOf();
    const bare = card('Moss', { id: '1', rarity: null, kind: 'sealed' });
    await catalogue.store([{ ...bare, number: '7', kind: 'single' }], ORIGINS.justtcg);
    await catalogue.store([{ ...bare, rarity: 'Rare', kind: 'single' }], ORIGINS.tcgcsv);
    await catalogue.store([bare], ORIGINS.tcgcsv);
    expect(await catalogue.card('1')).toMatchObject({ number: '7', rarity: null, kind: 'single' });
  });

  test('an import that leaves out the kind keeps it, and makes a new card a single', async () => {
    const catalogue = await catalogueOf([card('Box', { id: '1', kind: 'sealed' })]);
    await catalogue.store(
      ['1', '2'].map((id) => card('Box', { id, kind: null })),
      'import',
    );
    expect((await catalogue.cards(['1', '2'])).map(({ kind }) => kind)).toEqual([
      'sealed',
      'single',
    ]);
  });
});

describe('sets', () => {
  test('a renamed set stays one, and its old link, name and code still find it', async () => {
    const site = await siteOf([]);
    await site.catalogue.store(
      inSet(set('Glade', { code: 'GLD', tcgplayerId: '5' }), '1', '2'),
      ORIGINS.tcgcsv,
    );
    expect(await found(site, 'set=glade-pokemon')).toEqual(['1', '2']);
    await site.catalogue.store(
      inSet(set('Deep Wood', { code: 'DW', tcgplayerId: '5' }), '3'),
      ORIGINS.tcgcsv,
    );

    expect(await setNames(site)).toEqual(['Deep Wood']);
    for (const query of [
      'set=glade-pokemon',
      'set=deep-wood-pokemon',
      'q=moss+glade',
      'q=moss+gld',
      'q=moss+dw',
      'q=set:gld',
      'q=set:glade',
    ]) {
      expect([query, await found(site, query)]).toEqual([query, ['1', '2', '3']]);
    }
    expect((await ask(site, 'set=glade-pokemon')).facets.set).toEqual([
      { value: 'glade-pokemon', label: 'Deep Wood', count: 3 },
    ]);
    expect((await price(site, '1 Moss 3 (GLD)')).brief).toEqual([[1, '3', 100, 'matched']]);
  });

  test.each([
    ['import', 'tcgcsv'],
    ['tcgcsv', 'import'],
  ])('one set under two names is one, with %s before %s', async (...sources) => {
    const site = await siteOf([]);
    const given = {
      import: inSet(set('Glade', { code: 'GLD' }), '1', '2', '3'),
      tcgcsv: inSet(set('SW07: Glade', { code: 'SW07', tcgplayerId: '5' }), '2', '3', '4'),
    };
    for (const source of sources) await site.catalogue.store(given[source], ORIGINS[source]);
    expect(await setNames(site)).toEqual([given[sources[1]][0].set.name]);
    for (const query of ['set=glade-pokemon', 'set=sw07-glade-pokemon', 'q=set:gld']) {
      expect(await found(site, query)).toEqual(['1', '2', '3', '4']);
    }
  });

  test('a set that was split in two is joined by the next sync', async () => {
    const site = await siteOf([
      ...inSet(set('Glade'), '1', '2', '3'),
      ...inSet(set('SW: Glade'), '4'),
    ]);
    await site.catalogue.store(
      inSet(set('SW: Glade', { tcgplayerId: '5' }), '1', '2', '4'),
      ORIGINS.tcgcsv,
    );
    expect(await setNames(site)).toEqual(['SW: Glade']);
    expect(await found(site, 'set=glade-pokemon')).toEqual(['1', '2', '3', '4']);
    expect(await found(site, 'q=moss+sw')).toEqual(['1', '2', '3', '4']);
  });

  test('an import renames a set by moving all its cards, and the old name can be used again', async () => {
    const site = await siteOf(inSet(set('Glade'), '1', '2'));
    for (const id of ['1', '2']) await site.catalogue.store(inSet(set('Wood'), id), 'import');
    expect(await found(site, 'set=glade-pokemon')).toEqual(['1', '2']);
    await site.catalogue.store(inSet(set('Glade'), '3'), 'import');
    expect(await found(site, 'set=glade-pokemon')).toEqual(['3']);
    expect(await found(site, 'set=wood-pokemon')).toEqual(['1', '2']);
  });

  test('a product that moves takes neither its set nor that set’s link along', async () => {
    const site = await siteOf([]);
    await site.catalogue.store(inSet(set('Glade', { tcgplayerId: '5' }), '1'), ORIGINS.tcgcsv);
    await site.catalogue.store(inSet(set('Wood', { tcgplayerId: '6' }), '1'), ORIGINS.tcgcsv);
    expect(await found(site, 'set=wood-pokemon')).toEqual(['1']);
    expect(await found(site, 'set=glade-pokemon')).toEqual([]);
  });

  test.each([
    [set('VSTARユニバース'), set('スターターセットVSTAR'), 'vstar-pokemon'],
    [set('Sun'), set('Sun+'), 'sun-pokemon'],
    [set('Promos', { tcgplayerId: '5' }), set('Promos', { tcgplayerId: '6' }), 'promos-pokemon'],
  ])('%j and %j stay apart, and the first keeps its slug', async (first, second, slug) => {
    const site = await siteOf([...inSet(first, '1'), ...inSet(second, '2')]);
    expect(await found(site, { set: slug })).toEqual(['1']);
    expect(await found(site, { set: setSlugOf(await site.catalogue.card('2')) })).toEqual(['2']);
  });

  test('a name that differs only in accents, case or punctuation is the same set', async () => {
    const site = await siteOf([
      ...inSet(set('Pokémon GO!'), '1'),
      ...inSet(set('pokemon go'), '2'),
    ]);
    expect(await found(site, 'set=pokemon-go-pokemon')).toEqual(['1', '2']);
  });

  test('a sync takes apart two sets that were stored as one, and the link stays with its name', async () => {
    const site = await siteOf(inSet(set('VSTARユニバース'), '1', '2', '3'));
    await site.catalogue.store(
      inSet(set('スターターセットVSTAR', { tcgplayerId: '6' }), '2', '3'),
      ORIGINS.tcgcsv,
    );
    expect(await found(site, 'set=vstar-pokemon')).toEqual(['1']);
  });
});

describe('rarities and printings', () => {
  test.each([
    ['RRR+', 'rrr-plus'],
    ['SR★★', 'sr-star-star'],
    ['DON!!', 'don'],
    ['Pokémon’s Rare', 'pokemons-rare'],
    ['Common / Short Print', 'common-short-print'],
  ])('%s is %s in a URL', (label, slug) => expect(fullSlug(label)).toBe(slug));

  test('RRR and RRR+ are two, and the short slug finds RRR+ only while it is alone', async () => {
    const site = await siteOf([card('Moss', { id: '1', rarity: 'RRR+' })]);
    expect(await found(site, 'rarity=rrr')).toEqual(['1']);
    await site.catalogue.store([card('Moss', { id: '2', rarity: 'RRR' })], 'import');
    expect(await found(site, 'rarity=rrr')).toEqual(['2']);
    expect(await found(site, 'rarity=rrr-plus')).toEqual(['1']);
    expect(await found(site, { q: 'r:rrr+' })).toEqual(['1']);
    expect(await found(site, { q: 'r:rrr' })).toEqual(['2']);
  });

  test('two printings whose slugs agree keep their own series', async () => {
    const variants = [variant(100, { printing: 'Foil' }), variant(900, { printing: 'Foil+' })];
    const site = await siteOf([card('Moss', { variants })]);
    expect((await ask(site, 'printing=foil')).cents).toEqual([100]);
    expect((await ask(site, 'printing=foil-plus')).cents).toEqual([900]);
  });
});

describe('a card that JustTCG had first', () => {
  const nearMint = variant(700, { condition: 'nm', source: 'justtcg' });
  const words = {
    first: [
      card('Moss', { id: 'justtcg-u', ids: { justtcg: 'u' }, variants: [nearMint] }),
      'justtcg',
    ],
    numbered: [
      card('Moss', { id: '77', ids: { justtcg: 'u', tcgplayer: '77' }, variants: [nearMint] }),
      'justtcg',
    ],
    synced: [card('Moss Drake', { id: '77', set: SETS.twilight, cents: 500 }), 'tcgcsv'],
  };

  test.each([
    ['first', 'numbered', 'synced'],
    ['first', 'synced', 'numbered'],
    ['synced', 'first', 'numbered', 'first'],
  ])('is one card after %s, %s and %s', async (...order) => {
    const site = await siteOf([]);
    for (const [given, source] of order.map((each) => words[each])) {
      await site.catalogue.store([given], ORIGINS[source]);
    }
    const { listings, total } = await ask(site, 'q=moss');
    expect(total).toBe(1);
    expect(listings[0].card).toMatchObject({ id: '77', name: 'Moss Drake' });
    expect(listings[0].card.variants.map(({ prices }) => prices[0][1]).sort()).toEqual([500, 700]);
    expect((await site.catalogue.card('justtcg-u')).id).toBe('77');
    expect(await site.catalogue.idsFrom(0, 9)).toEqual(['77']);
  });
});

test('a snapshot carries old addresses, old set names and asking prices to another catalogue', async () => {
  const from = await catalogueOf([card('Moss', { id: 'justtcg-u', ids: { justtcg: 'u' } })]);
  const asking = { day: LAST_DAY, low: 40, mid: null };
  for (const name of ['Glade', 'Wood']) {
    const facts = { ids: { justtcg: 'u', tcgplayer: '7' }, set: set(name, { tcgplayerId: '5' }) };
    await from.store(
      [card('Moss', { id: '7', ...facts, variants: [variant(0, { asking })] })],
      ORIGINS.tcgcsv,
    );
  }
  const cards = [];
  for await (const each of allCards(from)) cards.push(each);
  const site = await siteOf(cards);
  expect((await ask(site, 'set=glade-pokemon')).listings[0].offer.asking).toEqual(asking);
  expect((await site.catalogue.card('justtcg-u')).id).toBe('7');
});
