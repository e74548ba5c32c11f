/** @jest-environment jsdom */
import { screen } from '@testing-library/react';
import { Controls } from '@/components/results/Controls';
import { renderInSearch } from '../../support/rendering';

const controls = (query: string) => renderInSearch(<Controls />, query);
const sort = () => screen.getByRole('combobox', { name: 'Sort by' });

test('with text the sort is the best match', async () => {
  await controls('?q=mew');
  expect(sort()).toHaveDisplayValue('Best match');
});

test('without text it is the highest price, and the best match is not offered', async () => {
  await controls('?game=pokemon');
  expect(sort()).toHaveDisplayValue('Highest price');
  expect(screen.queryByRole('option', { name: 'Best match' })).toBeNull();
});

test('a new sort drops the page, and the default leaves the address', async () => {
  const { user, written } = await controls('?q=mew&page=4');
  await user.selectOptions(sort(), 'Lowest price');
  expect(await written()).toEqual(['?q=mew&sort=price-asc']);
  await user.selectOptions(sort(), 'Best match');
  expect(await written()).toEqual(['?q=mew&sort=price-asc', '?q=mew']);
});

test('a new view keeps the page, and folding reprints does not', async () => {
  const { user, written } = await controls('?q=mew&page=4');
  await user.click(screen.getByRole('link', { name: 'Table view' }));
  expect(await written()).toEqual(['?q=mew&view=table&page=4']);
  expect(screen.getByRole('link', { current: true })).toHaveAccessibleName('Table view');
  await user.click(screen.getByRole('checkbox', { name: /One of each name/ }));
  expect((await written())[1]).toBe('?q=mew&unique=names&view=table');
});

test('the sheet’s button counts the filters, a price range as one', async () => {
  await controls('?rarity=rare&rarity=promo&min=1&max=2');
  expect(screen.getByRole('button', { name: /Filters/ })).toHaveTextContent('Filters3');
});

test('an order in the text is not shown as the best match', async () => {
  await renderInSearch(<Controls isOrderedByText />, '?q=mew+order:name');
  expect(sort()).toHaveDisplayValue('As the search says');
});
