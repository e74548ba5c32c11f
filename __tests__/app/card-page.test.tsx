/** @jest-environment ./__tests__/support/page-environment.mjs */
import { screen, within } from '@testing-library/react';
import { pictureUrl } from '@/lib/url/tcgplayer';
import { card, LAST_DAY, sampleCards, trend, variant } from '../support/cards';
import { marks, propsOf, show } from '../support/pages';
import { serve } from '../support/site';

const { default: CardPage, generateMetadata } = await import('@/app/cards/[id]/page');

const link = (name: string | RegExp) => screen.getByRole('link', { name });
const chosen = () => screen.getAllByRole('link', { current: true }).map((each) => each.textContent);

const asking = { day: LAST_DAY, low: 750, mid: 1100 };
const OTHERS = [
  card('Two Sources', {
    id: '90',
    formerIds: ['justtcg-old'],
    variants: [
      variant(0, { prices: trend(900, 1000), asking }),
      variant(0, {
        condition: 'nm',
        source: 'justtcg',
        prices: [
          [LAST_DAY - 2, 1400],
          [LAST_DAY - 1, 1500],
        ],
      }),
      variant(0, { printing: 'Foil', prices: [[LAST_DAY - 90, 50]] }),
    ],
  }),
  card('Ember Fox', {
    id: '92',
    facts: {
      source: 'tcgcsv',
      faces: [
        { type: 'Pokémon — Stage 1', text: '<b>Singe</b>', colors: ['Fire'], stats: { hp: '90' } },
      ],
    },
  }),
  card('Two Finishes', {
    id: '93',
    variants: [variant(2000), variant(150_000, { printing: 'Foil' })],
  }),
  card('Worn', {
    id: '94',
    variants: [
      variant(1000),
      variant(700, { condition: 'lp', source: 'justtcg' }),
      variant(1300, { condition: 'mp', source: 'justtcg' }),
    ],
  }),
  card('Only Listed', { id: '91', variants: [variant(0, { asking })] }),
];

beforeAll(() => serve([...sampleCards(), ...OTHERS], { SITE_URL: 'https://cards.example' }));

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

test('an unknown card says so with a search box, kept out of search engines', async () => {
  await show(CardPage, '', { id: 'nothing' });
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

test('a card shows its Near Mint and its market price, and charts each as a line of its own', async () => {
  await show(CardPage, '', { id: '90' });
  expect(chosen()[0]).toBe('$15.00 JustTCG Jun 29, 2026');
  expect(screen.getByText(/^Market price at TCGplayer/)).toHaveTextContent('$10.00');
  expect(link(/^\$0.50 TCGplayer Last seen Apr 1, 2026$/)).toBeInTheDocument();
  expect(document.querySelectorAll('.chart .line')).toHaveLength(2);
  const facts = [...document.querySelectorAll('.chart-facts')].map((each) => each.textContent);
  expect(facts).toEqual([
    expect.stringMatching(/Near Mint · JustTCGLow\$14.00.*High\$15.00/),
    expect.stringMatching(/Market · TCGplayerLow\$7.21.*High\$10.00/),
  ]);

  const market = link(/^\$10.00 Low \$7.50 Mid \$11.00 TCGplayer/).getAttribute('href');
  expect(market).toBe('/cards/90?variant=normal_market_english_tcgplayer#chart');
  await show(CardPage, 'variant=normal_market_english_tcgplayer', { id: '90' });
  expect(chosen()[0]).toMatch(/^\$10.00/);
});

test('a card with only listings shows the lowest as an asking price', async () => {
  await show(CardPage, '', { id: '91' });
  expect(screen.getByText('Asking')).toHaveTextContent('Asking $7.50');
  expect(marks('price')).toEqual([]);
});

test('a card’s former address redirects for good, and keeps the chart’s keys', async () => {
  await expect(show(CardPage, 'range=1m', { id: 'justtcg-old' })).rejects.toMatchObject({
    digest: expect.stringContaining('/cards/90?range=1m;308'),
  });
});

test('its facts are text, and each leads to the cards that share it', async () => {
  await show(CardPage, '', { id: '92' });
  expect(screen.getAllByText('<b>Singe</b>').length).toBeGreaterThan(0);
  const searchOf = (name) => new URL(link(name).href).searchParams.get('q');
  expect(['Stage 1', 'Fire', '90'].map(searchOf)).toEqual([
    'type:"stage 1"',
    'color:fire',
    'hp=90',
  ]);
});

test('a far dearer printing is named beside the price, unless it is the one shown', async () => {
  await show(CardPage, '', { id: '93' });
  expect(screen.getByText(/Check which you have/)).toHaveTextContent(
    'Foil is priced at $1,500.00.',
  );
  await show(CardPage, 'variant=foil_nm_english', { id: '93' });
  expect(screen.queryByText(/Check which you have/)).toBeNull();
});

test('each condition has its price, or a range where it is estimated, and a doubtful one says so', async () => {
  await show(CardPage, '', { id: '94' });
  const worths = [...document.querySelectorAll('[data-condition] dd')];
  expect(worths.map((each) => each.textContent)).toEqual([
    '$10.00 TCGplayer',
    '$7.00 JustTCG',
    '$10.00 As Near Mint. JustTCG’s $13.00 is doubtful',
    '$4.00 to $6.80 Estimate',
    '$2.80 to $6.10 Estimate',
  ]);
  expect(link(/\$13\.00/)).toHaveTextContent('Doubtful');
  expect(link(/\$7\.00/)).not.toHaveTextContent('Doubtful');
});
