/** @jest-environment ./__tests__/support/page-environment.mjs */
import { screen } from '@testing-library/react';
import { sampleCards } from '../support/cards';
import { propsOf, show } from '../support/pages';
import { serve } from '../support/site';

const { default: SetsPage, generateMetadata } = await import('@/app/sets/page');

const headings = (level: number) =>
  screen.queryAllByRole('heading', { level }).map((each) => each.textContent);
const sets = () =>
  [...document.querySelectorAll('a[href^="/?set="]')].map((each) => each.textContent);

beforeAll(() => serve(sampleCards(), { SITE_URL: 'https://cards.example' }));

test('a game’s sets stand by year, newest first, with their cards and value', async () => {
  await show(SetsPage, 'game=magic-the-gathering');
  expect(headings(2)).toEqual(['Magic: The Gathering']);
  expect(headings(3)).toEqual(['2023', '1993']);
  expect(sets()).toEqual([
    'Commander Masters CMM · 5 cards · $5.89',
    'Alpha Edition LEA · 1 card · $1,500',
  ]);
  expect(screen.getByRole('link', { name: /^Alpha/ })).toHaveAttribute(
    'href',
    '/?set=alpha-edition-magic-the-gathering',
  );
});

test('a set is found among all games, and one without a date says so', async () => {
  await show(SetsPage, 'q=macr');
  expect(sets()).toEqual(['Maximum Crisis MACR · 1 card · $25']);
  expect(headings(3)).toEqual(['Undated']);
});

test('no matching set offers all of them', async () => {
  await show(SetsPage, 'q=zzzz');
  expect(headings(2)).toEqual(['No sets match']);
  expect(screen.getByRole('link', { name: 'Show all sets' })).toHaveAttribute('href', '/sets');
});

test('the canonical link keeps the game and not the text', async () => {
  expect(await generateMetadata(propsOf('q=base&game=pokemon'))).toMatchObject({
    title: 'Sets',
    alternates: { canonical: 'https://cards.example/sets?game=pokemon' },
  });
});

test.each(['pokemon base set 2', 'pkmn b2', 'wotc base 2'])(
  'the finder knows a set as %s',
  async (q) => {
    await show(SetsPage, `q=${q}`);
    expect(sets()).toContainEqual(expect.stringMatching(/^Base Set 2/));
  },
);
