/** @jest-environment ./__tests__/support/page-environment.mjs */
// Every JavaScript object has these properties, so a table that is a plain object seems to hold them.
import { screen } from '@testing-library/react';
import { readSnapshot } from '@/lib/sources/snapshot';
import { price } from '../lib/lists/fixtures';
import { card, variant } from '../support/cards';
import { inBothMarkets } from '../support/euros';
import { marks, show } from '../support/pages';
import { snapshotOf } from '../support/processes';
import { ask, serve } from '../support/site';

const { default: SearchPage } = await import('@/app/page');
const { default: CardPage } = await import('@/app/cards/[id]/page');

describe.each([
  ['constructor', 'constructor'],
  ['__proto__', 'proto'],
  ['toString', 'tostring'],
  ['valueOf', 'valueof'],
])('a card whose name, game, set, rarity, printing and language are all “%s”', (word, slug) => {
  let site;

  beforeAll(async () => {
    const odd = card(word, {
      id: '1',
      game: slug,
      set: { name: word, code: word, released: null },
      rarity: word,
      variants: [variant(700, { printing: word, language: word })],
    });
    const file = await snapshotOf([odd, inBothMarkets('Moss', 200, 150, { id: '2' })]);
    const cards = [];
    for await (const read of readSnapshot(file)) cards.push(read.card);
    site = await serve(cards);
  });

  test.each(['', 'name:', 'game:', 'set:', 'rarity:', 'printing:', 'lang:'])(
    `is found by %s${word}`,
    async (keyword) => {
      expect(await ask(site, { q: keyword + word })).toMatchObject({ ids: ['1'], cents: [700] });
    },
  );

  test.each(['game', 'set', 'rarity', 'printing', 'language'])(
    'is found by its %s filter',
    async (key) => {
      const value = key === 'set' ? `${slug}-${slug}` : slug;
      expect(await ask(site, { [key]: value })).toMatchObject({ ids: ['1'], cents: [700] });
    },
  );

  test.each(['is:', 'order:', 'condition:', 'price<5'])(
    `does not make %s${word} mean anything`,
    async (start) => {
      await show(SearchPage, String(new URLSearchParams({ q: `moss ${start}${word}` })));
      expect(marks('card-id')).toEqual(['2']);
      expect(document.querySelector('[data-notice=ignored]')).toHaveTextContent(start + word);
    },
  );

  test('is shown with its price, and is not taken for one of Cardmarket’s games', async () => {
    await show(SearchPage, `q=${word}`);
    expect(marks('price')).toEqual(['7.00']);
    expect(screen.queryByText('See Cardmarket’s prices')).toBeNull();
    await show(CardPage, '', { id: '1' });
    expect(screen.getByRole('heading', { level: 1 })).toHaveTextContent(word);
    expect(document.body).not.toHaveTextContent(/native code|\[object/);
  });

  test('is priced from a typed line, and from a table’s cells', async () => {
    const table = `Quantity,Name,Game,Set,Rarity,Printing,Language\n2${`,${word}`.repeat(6)}`;
    for (const list of [`2 ${word}`, table]) {
      expect((await price(site, list)).lines).toMatchObject([{ card: { id: '1' }, total: 1400 }]);
    }
  });

  test('does not make a heading mean anything', async () => {
    const { brief } = await price(site, `Quantity,${word},Name\n3,${word},Moss`);
    expect(brief).toEqual((await price(site, 'Quantity,Name\n3,Moss')).brief);
  });
});
