import { card, LAST_DAY, MAGIC, SETS, trend, variant } from '@/__tests__/support/cards';
import { ask, siteOf } from '@/__tests__/support/site';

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
