/** @jest-environment jsdom */
import { screen } from '@testing-library/react';
import { Pager } from '@/components/results/Pager';
import { renderInSearch } from '../../support/rendering';

const pager = (page: number, last: number, query = `?q=mew&page=${page}`) =>
  renderInSearch(<Pager page={page} last={last} />, query);
const link = (name: string) => screen.getByRole('link', { name });

test.each([
  [1, 1, ''],
  [1, 2, '1 2 Next'],
  [1, 9, '1 2 3 … 9 Next'],
  [5, 9, 'Previous 1 … 4 5 6 … 9 Next'],
  [1200, 1200, 'Previous 1 … 1,198 1,199 1,200'],
])('page %i of %i offers "%s"', async (page, last, offered) => {
  await pager(page, last);
  const parts = [...(screen.queryByRole('navigation')?.children ?? [])];
  expect(parts.map((part) => part.textContent).join(' ')).toBe(offered);
});

test('the current page is marked, and Next keeps the search', async () => {
  const { user, written } = await pager(2, 9);
  expect(screen.getByRole('link', { current: 'page' })).toHaveTextContent('2');
  expect(link('Previous')).toHaveAttribute('href', '/?q=mew');
  await user.click(link('Next'));
  expect(await written()).toEqual(['?q=mew&page=3']);
});

test('the first page of all cards is not the home page', async () => {
  await pager(2, 9, '?page=2');
  expect(link('1')).toHaveAttribute('href', '/?sort=price-desc');
});

test('a click with Ctrl is left to the browser, for a new tab', async () => {
  const { user, written } = await pager(2, 9);
  let wasLeftAlone = false;
  const lastWord = (event: Event) => {
    wasLeftAlone = !event.defaultPrevented;
    event.preventDefault();
  };
  addEventListener('click', lastWord, { once: true });
  await user.keyboard('{Control>}');
  await user.click(link('Next'));
  expect(wasLeftAlone).toBe(true);
  expect(await written()).toEqual([]);
});
