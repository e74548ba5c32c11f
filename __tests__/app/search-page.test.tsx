/** @jest-environment ./__tests__/support/page-environment.mjs */
import { screen, within } from '@testing-library/react';
import { card, sampleCards, variant } from '../support/cards';
import { marks, propsOf, show } from '../support/pages';
import { serve } from '../support/site';

const { default: SearchPage, generateMetadata } = await import('@/app/page');

const link = (name: string | RegExp) => screen.getByRole('link', { name });
const heading = (name: string) => screen.getByRole('heading', { name });
const notice = (name: string) => document.querySelector(`[data-notice=${name}]`);

describe('on the sample cards', () => {
  beforeAll(() => serve(sampleCards(), { SITE_URL: 'https://cards.example' }));

  test('the home page offers games, movers, new sets and examples, each as a link', async () => {
    await show(SearchPage);
    expect(screen.getByText(/167 cards in 4 games/)).toBeInTheDocument();
    expect(link('Pokémon 159 cards')).toHaveAttribute('href', '/?game=pokemon');
    expect(link(/^Twilight Masquerade/)).toHaveAttribute(
      'href',
      '/?set=twilight-masquerade-pokemon',
    );
    expect(link('sol ring alpha')).toHaveAttribute('href', '/?q=sol+ring+alpha');
    const leader = (title: string) =>
      marks('card-id', heading(title).closest('section') ?? undefined)[0];
    expect([leader('The week’s gainers'), leader('The week’s losers')]).toEqual(['1', '2']);
    expect(marks('total')).toEqual([]);
  });

  test('the page says how a title was read, what it lacks, and that prices are ungraded', async () => {
    await show(SearchPage, 'q=Charizard 4/130 holo PSA 9 centered');
    expect(marks('card-id')[0]).toBe('2');
    expect(notice('loosened')).toHaveTextContent('lacks “centered”');
    expect(notice('understood')).toHaveTextContent('These prices are for ungraded copies.');
    const href = (name) => decodeURIComponent(link(name).getAttribute('href'));
    expect(href('Remove Printing: Holofoil')).toBe('/?q=Charizard+4/130+PSA+9+centered');
    expect(href('Printing: Holofoil')).toContain('&printing=holofoil');
    expect(href('Search as typed')).toContain('verbatim=1');
    expect(href(/on eBay/)).toContain('LH_Sold=1');
    expect(notice('understood')).toHaveTextContent('on eBay (needs an eBay sign-in)');
  });

  test.each(['grid', 'table'])(
    'the %s shows each card once, with what its price is for',
    async (view) => {
      await show(SearchPage, `q=charizard&sort=price-desc&view=${view}`);
      expect(screen.queryAllByRole('table')).toHaveLength(view === 'table' ? 1 : 0);
      expect(marks('total')).toEqual(['5']);
      expect(marks('card-id')).toEqual(['1', '2', '4', '3', '5']);
      expect(marks('price')).toEqual(['400.00', '200.00', '50.00', '12.50']);
      const first = document.querySelector('[data-card-id="1"]');
      for (const fact of [
        'Base Set',
        '4/102',
        'Rare Holo',
        '$400.00',
        'Holofoil · Near Mint',
        '+25.0%',
      ]) {
        expect(first).toHaveTextContent(fact);
      }
      // All prices are of one day, which is said once.
      const days = [...document.querySelectorAll('time')].map((each) => each.dateTime);
      expect(days).toEqual(['2026-06-30']);
      expect(first?.querySelector('a')).toHaveAttribute('href', '/cards/1');
      expect(document.querySelector('[data-card-id="5"]')).toHaveTextContent('No price');
    },
  );

  test('a filter decides the price, and leaves the counts of its own facet alone', async () => {
    await show(SearchPage, 'q=charizard&condition=lp');
    expect(marks('price')).toEqual(['300.00']);
    expect(document.querySelector('[data-facet="condition:nm"]')).toHaveAttribute(
      'data-count',
      '4',
    );
    expect(link('Remove Lightly Played')).toHaveAttribute('href', '/?q=charizard');
    expect(link('CSV')).toHaveAttribute('href', '/export.csv?q=charizard&condition=lp');
  });

  test('only the first row’s pictures load eagerly', async () => {
    await show(SearchPage, 'q=pikachu');
    const loading = [...document.images].map((picture) => picture.getAttribute('loading'));
    expect(loading).toEqual([...Array(5).fill('eager'), ...Array(15).fill('lazy')]);
  });

  test('no match says so, and offers a fresh start', async () => {
    await show(SearchPage, 'q=zzzzqqq');
    expect(marks('total')).toEqual(['0']);
    expect(heading('No cards match')).toBeInTheDocument();
    expect(link('Start over')).toHaveAttribute('href', '/');
  });

  test('a filter that empties the result is named, with what dropping it gives', async () => {
    await show(SearchPage, 'q=charizard&game=yugioh');
    expect(link(/^Drop/)).toHaveAttribute('href', '/?q=charizard');
    expect(link(/^Drop/).parentElement).toHaveTextContent('Drop “Game: Yu-Gi-Oh!” to see 5 cards.');
  });

  test('a name beside an unknown word is no guess, and the word can be dropped', async () => {
    await show(SearchPage, 'q=charizard+mug');
    expect(heading('No cards match all these words')).toBeInTheDocument();
    expect(link('Drop “mug”')).toHaveAttribute('href', '/?q=charizard');
  });

  test('a page past the end keeps the count, and links to the last page', async () => {
    await show(SearchPage, 'q=pikachu&page=9');
    expect(heading('There is no page 9')).toBeInTheDocument();
    expect([marks('total'), marks('card-id')]).toEqual([['150'], []]);
    expect(link('Go to the last page')).toHaveAttribute('href', '/?q=pikachu&page=8');
  });

  test('bad values are named and ignored, and the good ones still apply', async () => {
    await show(SearchPage, 'q=charizard&min=cheap&max=60&page=-3');
    expect(marks('price').sort()).toEqual(['12.50', '50.00']);
    expect(notice('ignored')).toHaveTextContent(/min=cheap: it must be an amount.*page=-3/);
  });

  test('a bad value is named on the home page too', async () => {
    await show(SearchPage, 'sort=sideways');
    expect(heading('What is that card worth?')).toBeInTheDocument();
    expect(notice('ignored')).toHaveTextContent('sort=sideways');
  });

  test('a typo shows the corrected results, and says so', async () => {
    await show(SearchPage, 'q=blastiose');
    expect(marks('card-id')).toEqual(['7']);
    expect(notice('corrected')).toHaveTextContent('Showing results for blastoise');
    expect(link(/as typed/)).toHaveAttribute('href', '/?q=blastiose&verbatim=1');
  });

  test.each([
    ['', 'Cardsift · Trading card prices', '/'],
    [
      'max=50&from=forum&game=POKEMON&q=charizard&page=1',
      'charizard · Pokémon · under $50',
      '/?q=charizard&game=pokemon&max=50',
    ],
    ['sort=gainers&page=2', 'All cards · 7-day gainers · page 2', '/?sort=gainers&page=2'],
  ])('"%s" is titled "%s", with a canonical link', async (query, title, path) => {
    const metadata = await generateMetadata(propsOf(query));
    const url = `https://cards.example${path}`;
    expect(metadata).toMatchObject({
      title,
      alternates: { canonical: url },
      openGraph: { title, url },
    });
    expect(metadata.robots).toBeUndefined();
  });
});

test('the operator can turn pictures and the export off', async () => {
  await serve(sampleCards(), { CARD_IMAGES: 'off', CSV_EXPORT: 'off' });
  await show(SearchPage, 'q=blastoise');
  expect(marks('name')).toEqual(['Blastoise']);
  expect(document.images).toHaveLength(0);
  expect(screen.queryByRole('link', { name: /CSV/ })).toBeNull();
});

test('a catalogue that cannot be read gives a page that keeps the text in the box', async () => {
  const { catalogue } = await serve(sampleCards());
  await catalogue.close();
  await show(SearchPage, 'q=charizard');
  expect(within(screen.getByRole('main')).getByRole('alert')).toHaveTextContent(
    'your link is fine',
  );
  expect(screen.getByRole('combobox')).toHaveValue('charizard');
  expect(marks('total')).toEqual([]);
  expect(await generateMetadata(propsOf('q=charizard'))).toEqual({
    title: 'Something went wrong',
    robots: { index: false },
  });
});

test.each(['grid', 'table'])('the %s names a far dearer printing of a result', async (view) => {
  const variants = [variant(1999), variant(150_000, { printing: 'Foil' })];
  await serve([card('Heron', { variants })]);
  await show(SearchPage, `q=heron&view=${view}`);
  expect(marks('price')).toEqual(['19.99']);
  expect(screen.getByRole('main')).toHaveTextContent('If Foil: $1,500.00');

  await show(SearchPage, `q=heron&view=${view}&printing=foil`);
  expect(marks('price')).toEqual(['1500.00']);
  expect(screen.queryByText(/^If /)).toBeNull();
});
