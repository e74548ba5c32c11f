import { siteOf } from '@/__tests__/support/site';
import { suggest } from '@/lib/search/suggestions';
import { awkwardCards } from './awkward';

let site;
beforeAll(async () => {
  site = await siteOf(awkwardCards());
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
