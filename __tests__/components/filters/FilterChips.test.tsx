/** @jest-environment jsdom */
import { screen } from '@testing-library/react';
import { FilterChips } from '@/components/filters/FilterChips';
import { renderInSearch } from '../../support/rendering';
import { FACETS } from './facets';

const QUERY = '?q=mew&game=pokemon&rarity=rare&rarity=ultra-rare&min=5&max=20&view=table&page=2';
const chips = (query: string) => renderInSearch(<FilterChips facets={FACETS} />, query);
const labels = () => screen.queryAllByRole('link').map((chip) => chip.textContent);

test('each filter has a chip in words, also one that the results do not know', async () => {
  await chips(QUERY);
  expect(labels()).toEqual(['Pokémon', 'Rare', 'Ultra Rare', '$5 to $20', 'Clear all']);
});

test.each([
  ['Remove Rare', '?q=mew&game=pokemon&rarity=ultra-rare&min=5&max=20&view=table'],
  ['Remove $5 to $20', '?q=mew&game=pokemon&rarity=rare&rarity=ultra-rare&view=table'],
  ['Clear all', '?q=mew&view=table'],
])('"%s" leads to the same search as a link and as a click', async (name, query) => {
  const { user, written } = await chips(QUERY);
  const chip = screen.getByRole('link', { name });
  expect(chip).toHaveAttribute('href', `/${query}`);
  await user.click(chip);
  expect(await written()).toEqual([query]);
  expect(screen.queryByRole('link', { name })).toBeNull();
});

test('text and sort alone make no chips', async () => {
  await chips('?q=mew&sort=newest');
  expect(labels()).toEqual([]);
});
