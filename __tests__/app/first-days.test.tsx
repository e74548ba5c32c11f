/** @jest-environment ./__tests__/support/page-environment.mjs */
// A new installation: its first sync, and its first week of prices.
import { render, screen } from '@testing-library/react';
import { Banner } from '@/components/site/Banner';
import { formatDay, today } from '@/lib/format/days';
import { card, MAGIC, SETS, trend, variant } from '../support/cards';
import { marks, show } from '../support/pages';
import { serve } from '../support/site';

const { default: SearchPage } = await import('@/app/page');

const banner = () => document.querySelector('.banner');
const emptyState = () => document.querySelector('.empty-state');
const moss = (day = today()) => card('Moss', { variants: [variant(0, { prices: [[day, 900]] })] });

describe('the first sync', () => {
  const lastError = { at: Date.now(), message: 'Glade (pokemon): HTTP 500.' };
  const failed = () => ({ lastError, nextRun: Date.now() + 5 * 60_000 });
  const progress = (at: number) => ({ progress: { done: 3, total: 60, at } });

  async function search(state: object, AUTO_SYNC: string) {
    const { catalogue } = await serve([moss()], { AUTO_SYNC });
    await catalogue.notes.write([{ key: 'sync:tcgcsv', value: state, expires: null }], 0);
    await show(SearchPage, 'q=charizard');
  }
  afterAll(() => (process.env.AUTO_SYNC = ''));

  test.each([
    ['failed', failed, 'on', /first sync failed.*tried again in 5 minutes, at \d\d:\d\d\sUTC/],
    ['failed under cron', failed, 'off', /first sync failed.*when cardsift sync is next run/],
    ['was killed', () => progress(0), 'off', /first sync failed.*when cardsift sync is next run/],
    ['is tried again', () => ({ ...failed(), ...progress(Date.now()) }), 'on', /3 of 60 sets/],
    ['waits for another source', () => ({}), 'on', /Cards are on their way/],
  ])('%s, and the banner and an empty result say so', async (_, state, autoSync, told) => {
    await search(state(), autoSync);
    expect(banner()).toHaveTextContent(told);
    expect(emptyState()).toHaveTextContent(told);
    expect(emptyState()).not.toHaveTextContent('No cards match');
  });

  test('once it has succeeded, a later failure is no news for visitors', async () => {
    await search({ ...failed(), lastSuccess: 1 }, 'on');
    expect(banner()).toBeNull();
    expect(emptyState()).toHaveTextContent('No cards match');
  });

  test('the demo gives the cause, and does not advise --sync to someone who used it', () => {
    const firstSync = { state: 'failed', reason: lastError.message, retryAt: 0 } as const;
    render(<Banner isDemo firstSync={firstSync} outdatedSince={null} />);
    expect(banner()).toHaveTextContent(/sample prices.*failed.*again in a moment.*HTTP 500/);
    expect(banner()).not.toHaveTextContent('--sync');
  });
});

describe('trends', () => {
  const promise = `Trends for Pokémon start on ${formatDay(today() + 7)}`;
  const ring = card('Ring', {
    game: MAGIC,
    set: SETS.alpha,
    variants: [variant(0, { prices: trend(1000, 2000, today()) })],
  });

  test('with one day of prices, the home page and the losers say when they start', async () => {
    await serve([moss()]);
    await show(SearchPage);
    expect(document.body).toHaveTextContent(promise);
    expect(screen.queryByText(/The week’s/)).toBeNull();
    await show(SearchPage, 'sort=losers');
    expect(emptyState()).toHaveTextContent(promise);
    expect(screen.getByRole('link', { name: 'Show the cards anyway' })).toBeInTheDocument();
  });

  test('a game that came with history has movers, and only the others are awaited', async () => {
    await serve([moss(), ring]);
    for (const query of ['', 'sort=gainers']) {
      await show(SearchPage, query);
      expect(marks('card-id')).toEqual([ring.id]);
      expect(document.body).toHaveTextContent(promise);
    }
    for (const query of [`game=${MAGIC}`, 'q=ring', 'q=nothing']) {
      await show(SearchPage, `${query}&sort=gainers`);
      expect(document.body).not.toHaveTextContent('Trends for');
    }
  });

  test('no day is promised when the prices have stopped', async () => {
    await serve([moss(today() - 30)]);
    await show(SearchPage);
    expect(document.body).toHaveTextContent('start once prices have been synced daily for a week');
  });
});
