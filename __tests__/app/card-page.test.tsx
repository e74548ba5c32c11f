/** @jest-environment ./__tests__/support/page-environment.mjs */
import { screen, within } from '@testing-library/react';
import { pictureUrl } from '@/lib/url/tcgplayer';
import { sampleCards } from '../support/cards';
import { marks, propsOf, show } from '../support/pages';
import { serve } from '../support/site';

const { default: CardPage, generateMetadata } = await import('@/app/cards/[id]/page');

const link = (name: string | RegExp) => screen.getByRole('link', { name });
const chosen = () => screen.getAllByRole('link', { current: true }).map((each) => each.textContent);

beforeAll(() => serve(sampleCards(), { SITE_URL: 'https://cards.example' }));

test('a card lists every variant by printing and condition, with source and date', async () => {
  await show(CardPage, '', { id: '1' });
  expect(screen.getByRole('heading', { level: 1 })).toHaveTextContent('Charizard');
  const rows = within(screen.getByRole('table')).getAllByRole('row');
  expect(rows.map((row) => [...row.children].map((cell) => cell.textContent))).toEqual([
    ['Printing', 'Near Mint', 'Market', 'Lightly Played'],
    ['Holofoil', '$400.00 JustTCG Jun 30, 2026', '', '$300.00 JustTCG Jun 30, 2026'],
    ['1st Edition Holofoil', '', '$9,000.00 TCGplayer Jun 30, 2026', ''],
    ['Holofoil (Japanese)', '$250.00 JustTCG Jun 30, 2026', '', ''],
  ]);
});

test('it links to its set, its other printings, the shop and a search for its name', async () => {
  await show(CardPage, '', { id: '1' });
  expect(link('Base Set')).toHaveAttribute('href', '/?set=base-set-pokemon');
  expect(marks('card-id')).toEqual(['2', '5']);
  expect(link('View on TCGplayer')).toHaveAttribute('href', expect.stringMatching(/\/product\/1$/));
  expect(link('Back to the search')).toHaveAttribute('href', '/?q=Charizard&game=pokemon');
});

test.each([
  ['variant=holofoil_lp_english&range=1M', '$300.00', '1 month'],
  ['variant=none&range=ever', '$400.00', '1 year'],
])('"%s" charts the %s variant over %s', async (query, price, range) => {
  await show(CardPage, query, { id: '1' });
  expect(chosen()).toEqual([`${price} JustTCG Jun 30, 2026`, range]);
  expect(screen.getAllByRole('img').at(-1)).toHaveAccessibleName(`${price} on Jun 30, 2026`);
});

test('a card without a price says so, and draws no chart', async () => {
  await show(CardPage, '', { id: '5' });
  expect(screen.getByText('No price')).toBeInTheDocument();
  expect(screen.queryByRole('heading', { name: 'Price history' })).toBeNull();
});

test('a card that TCGplayer does not list has a drawn face and no link to the shop', async () => {
  await show(CardPage, '', { id: 'jp-pikachu' });
  expect(marks('name')).toEqual(['ピカチュウ']);
  expect(document.images).toHaveLength(0);
  expect(screen.queryByRole('link', { name: 'View on TCGplayer' })).toBeNull();
});

test('an unknown card is a 404 with a search box, kept out of search engines', async () => {
  expect(await show(CardPage, '', { id: 'nothing' })).toBe(404);
  expect(screen.getByRole('heading', { level: 1 })).toHaveTextContent('No such card or page');
  expect(screen.getByRole('combobox', { name: 'Search cards' })).toBeInTheDocument();
  expect(await generateMetadata(propsOf('', { id: 'nothing' }))).toEqual({
    title: 'Not found',
    robots: { index: false },
  });
});

test('a link preview gets the name, the price, the picture and a link without the chart’s keys', async () => {
  expect(await generateMetadata(propsOf('range=1m', { id: '1' }))).toMatchObject({
    title: 'Charizard · Base Set · 4/102',
    description: 'Charizard from Base Set: $400.00 (Holofoil · Near Mint) on Jun 30, 2026.',
    alternates: { canonical: 'https://cards.example/cards/1' },
    openGraph: { images: pictureUrl({ ids: { tcgplayer: '1' } }, 'large') },
  });
});
