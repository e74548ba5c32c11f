/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import { SearchBar } from '@/components/search/SearchBar';
import { pass, renderInSearch } from '../../support/rendering';

const box = () => screen.getByRole('combobox', { name: 'Search cards' });
const type = (value: string) => fireEvent.change(box(), { target: { value } });

test('the address follows 200 ms after the last key, and no sooner', async () => {
  const { written } = await renderInSearch(<SearchBar />);
  type('ch');
  await pass(150);
  type('char');
  await pass(199);
  expect(await written()).toEqual([]);
  expect(box()).toHaveValue('char');
  await pass(2);
  expect(await written()).toEqual(['?q=char']);
});

test('new text drops the page and keeps the rest, in one update that reaches the server', async () => {
  const { updates, written } = await renderInSearch(
    <SearchBar />,
    '?q=mew&game=pokemon&page=5&from=forum',
  );
  type('mewtwo');
  await pass(1000);
  expect(await written()).toEqual(['?q=mewtwo&game=pokemon&from=forum']);
  expect(updates[0]?.options).toMatchObject({ shallow: false, scroll: false });
});

test('one spell of typing makes one history entry, and Enter ends it', async () => {
  const { user, updates } = await renderInSearch(<SearchBar />);
  for (const keys of ['s', 'o', 'l{Enter}', ' ring']) {
    await user.type(box(), keys);
    await pass(250);
  }
  expect(updates.map(({ options }) => options.history)).toEqual([
    'push',
    'replace',
    'replace',
    'push',
  ]);
});

test('Enter, Escape and the clear button act at once, and nothing follows them', async () => {
  const { user, written } = await renderInSearch(<SearchBar />);
  await user.type(box(), 'mew{Enter}');
  expect(await written()).toEqual(['?q=mew']);
  await user.type(box(), 'two{Escape}');
  expect(await written()).toEqual(['?q=mew', '']);
  await user.type(box(), 'sol{Enter}');
  await pass(0);
  await user.click(screen.getByRole('button', { name: 'Clear the search' }));
  expect(await written()).toEqual(['?q=mew', '', '?q=sol', '']);
  await pass(1000);
  expect(await written()).toHaveLength(4);
  expect(box()).toHaveValue('');
  expect(box()).toHaveFocus();
});

test('a space after the text stays in the box and starts no search', async () => {
  const { written } = await renderInSearch(<SearchBar />, '?q=sol');
  type('sol ');
  await pass(1000);
  expect(await written()).toEqual([]);
  expect(box()).toHaveValue('sol ');
});

test('text that is being composed is searched only when it is finished', async () => {
  const { written } = await renderInSearch(<SearchBar />);
  fireEvent.compositionStart(box());
  type('ピカ');
  await pass(1000);
  expect(await written()).toEqual([]);
  fireEvent.compositionEnd(box());
  await pass(1000);
  expect(await written()).toEqual(['?q=ピカ']);
});

test('an address changed from elsewhere fills the box, and ends the typing', async () => {
  const { navigate, written } = await renderInSearch(<SearchBar />, '?q=sol');
  type('sol r');
  navigate('?q=mew');
  await pass(1000);
  expect(box()).toHaveValue('mew');
  expect(await written()).toEqual([]);
});

test('without scripts the form would send the text with the filters, and no page', async () => {
  await renderInSearch(<SearchBar />, '?q=mew&rarity=rare&rarity=promo&view=table&page=3');
  expect([...new FormData(screen.getByRole<HTMLFormElement>('search'))]).toEqual([
    ['q', 'mew'],
    ['rarity', 'promo'],
    ['rarity', 'rare'],
    ['view', 'table'],
  ]);
});
