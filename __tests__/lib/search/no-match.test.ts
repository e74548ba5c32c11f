import { ask, siteOf } from '@/__tests__/support/site';
import { awkwardCards } from './awkward';

let site;
beforeAll(async () => {
  site = await siteOf(awkwardCards());
});
const find = (q, more = {}) => ask(site, { q, ...more });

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
    expect(await find('qqqqqqq')).toMatchObject({ total: 0, corrected: null, filtersToDrop: [] });
  });
});

describe('when filters empty the result', () => {
  test('the words stay, and each way out has its count', async () => {
    const { corrected, filtersToDrop } = await ask(site, 'q=sol+ring&game=pokemon&max=2000');
    expect(corrected).toBeNull();
    expect(filtersToDrop).toEqual([{ label: 'Game: Pokémon', change: { game: [] }, count: 2 }]);
  });

  test('a keyword can be the one to drop', async () => {
    expect((await find('blastoise -r:holo set:bs')).filtersToDrop).toEqual([
      { label: '-r:holo', change: { q: 'blastoise set:bs' }, count: 1 },
    ]);
  });

  test('all of them go if no one alone helps', async () => {
    expect((await ask(site, 'q=blastoise&game=yugioh&max=1')).filtersToDrop).toMatchObject([
      { label: 'All filters', count: 1 },
    ]);
  });
});
