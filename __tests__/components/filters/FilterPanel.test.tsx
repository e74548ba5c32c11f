/** @jest-environment jsdom */
import { jest } from '@jest/globals';
import { screen } from '@testing-library/react';
import { FilterPanel } from '@/components/filters/FilterPanel';
import { pass, renderInSearch } from '../../support/rendering';
import { FACETS, valuesOf } from './facets';

async function panel(query: string) {
  const rendered = await renderInSearch(<FilterPanel facets={FACETS} total={42} />, query);
  // jsdom hides a closed popover, and has no style sheet to make it a sidebar.
  document.getElementById('filters')?.removeAttribute('popover');
  return rendered;
}

const option = (name: string) => screen.getByRole('checkbox', { name });
const amount = (bound: string) => screen.getByRole('textbox', { name: `${bound} price` });

describe('facets', () => {
  test('only those with values are shown, with their counts and the address’s ticks', async () => {
    await panel('?rarity=RARE');
    const legends = screen.getAllByRole('group').map((group) => group.firstChild?.textContent);
    expect(legends).toEqual(['Game', 'Price', 'Set', 'Rarity']);
    expect(option('Rare 30')).toBeChecked();
    expect(option('Pokémon 1,234')).not.toBeChecked();
    expect(screen.getByRole('button', { name: 'Show 42 results' })).toBeInTheDocument();
  });

  test('a tick adds its value in order and drops the page, as one history entry', async () => {
    const { user, updates, written } = await panel('?q=mew&rarity=rare&page=5');
    await user.click(option('Common 12'));
    expect(await written()).toEqual(['?q=mew&rarity=common&rarity=rare']);
    expect(updates[0]?.options.history).toBe('push');
  });

  test('taking the last tick away takes the key out of the address', async () => {
    const { user, written } = await panel('?q=mew&game=pokemon');
    await user.click(option('Pokémon 1,234'));
    expect(await written()).toEqual(['?q=mew']);
  });

  test('"Show all" lists every value under the other filters, and narrows as one types', async () => {
    const json = async () => valuesOf({ Jungle: 64, Fossil: 62, 'Team Rocket': 83 });
    const fetch = jest.fn(async () => ({ json }));
    Object.assign(globalThis, { fetch });
    const { user } = await panel('?set=jungle&rarity=rare');
    await user.click(screen.getByRole('link', { name: /Show all 3/ }));
    expect(fetch.mock.calls).toEqual([['/api/filters/set?rarity=rare', expect.anything()]]);
    await pass(0);
    expect(option('Fossil 62')).toBeInTheDocument();
    await user.keyboard('rock team');
    expect(screen.getByRole('group', { name: 'Set' })).toHaveTextContent(
      /^SetTeam Rocket 83Show fewer/,
    );
  });

  test('a list that cannot be loaded says so, and keeps the first few', async () => {
    Object.assign(globalThis, { fetch: () => Promise.reject(new TypeError('Offline')) });
    const { user } = await panel('');
    await user.click(screen.getByRole('link', { name: /Show all 3/ }));
    await pass(0);
    expect(screen.getByText('The whole list could not be loaded.')).toBeInTheDocument();
    expect(option('Jungle 64')).toBeInTheDocument();
  });
});

describe('the price range', () => {
  test.each([
    ['$5', '5'],
    ['1,50', '1.50'],
    ['1,000', '1000'],
  ])('%s is read as %s dollars on Enter, and stays as typed', async (typed, dollars) => {
    const { user, written } = await panel('?page=2');
    await user.type(amount('Minimum'), typed);
    expect(await written()).toEqual([]);
    await user.keyboard('{Enter}');
    expect(await written()).toEqual([`?min=${dollars}`]);
    expect(amount('Minimum')).toHaveValue(typed);
  });

  test('emptying a field and leaving it lifts that bound', async () => {
    const { user, written } = await panel('?min=1&max=20');
    await user.clear(amount('Maximum'));
    await user.tab();
    expect(await written()).toEqual(['?min=1']);
  });

  test('a bad amount is explained and not sent, until the address brings a good one', async () => {
    const { user, written, navigate } = await panel('');
    await user.type(amount('Maximum'), '-3{Enter}');
    expect(await written()).toEqual([]);
    expect(amount('Maximum')).toBeInvalid();
    expect(amount('Minimum')).toBeValid();
    expect(screen.getByRole('alert')).toHaveTextContent('such as 5 or 1.50');
    navigate('?max=7.5');
    expect(amount('Maximum')).toHaveValue('7.50');
    expect(screen.queryByRole('alert')).toBeNull();
  });
});
