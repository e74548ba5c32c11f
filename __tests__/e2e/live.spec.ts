import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { card, MAGIC } from '../support/cards';
import { stockCard } from '../support/justtcg-stand-in';
import {
  box,
  expectAccessible,
  historyLength,
  inNoTime,
  link,
  notice,
  open,
  openWithClock,
  price,
  results,
  total,
} from './browsing';
import { expect, test } from './fixtures';

const NAME = 'Lightning Helix';
const imported = () => [card(NAME, { id: '77', game: MAGIC, cents: 100 })];
const live = () => [stockCard({ name: NAME, game: MAGIC, tcgplayerId: '77', price: 4.25 })];

/** The page's clock moves by exactly one gap a key, and the server's by about as much. */
const typeEvery = (page: Page, gap: number) =>
  inNoTime(page, async () => {
    await box(page).focus();
    const start = Date.now();
    for (const [at, letter] of [...NAME].entries()) {
      await page.keyboard.type(letter);
      await page.clock.runFor(gap);
      await sleep(Math.max(0, start + (at + 1) * gap - Date.now()));
    }
  });

for (const [catalogue, cards] of [
  ['an empty catalogue', undefined],
  ['an imported price', imported()],
] as const) {
  for (const [gap, most] of [
    [120, 2],
    [400, 5],
  ] as const) {
    test(`15 letters at ${gap} ms a key cost ${most} requests at most, from ${catalogue}`, async ({
      page,
      launchLive,
    }) => {
      const { url, justTcg } = await launchLive(cards);
      justTcg.cards = live();
      await openWithClock(page, url);
      const before = justTcg.requests.length;
      await typeEvery(page, gap);
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(`1 card ${NAME}`);
      await expect(results(page)).toHaveAttribute('data-price', '4.25');
      await expect(page.locator('[data-notice]')).toHaveCount(0);
      expect(justTcg.requests.length - before).toBeLessThanOrEqual(most);
    });
  }
}

test('late prices reach the open page without a reload, and disturb no field', async ({
  page,
  launchLive,
}) => {
  const { url, justTcg } = await launchLive(imported());
  Object.assign(justTcg, { cards: live(), delayMs: 2500 });
  await page.clock.install();
  let entries = 0;
  await page.goto('about:blank');
  await inNoTime(page, async () => {
    await open(page, `${url}/?q=helix`);
    await expect(notice(page, 'stale')).toBeVisible();
    await expect(results(page)).toHaveAttribute('data-price', '1.00');
    await price(page, 'Minimum').fill('cheap');
    await box(page).press('End');
    await page.keyboard.type(' ');
    await page.keyboard.press('ArrowLeft');
    entries = await historyLength(page);
  });
  await expect(results(page)).toHaveAttribute('data-price', '4.25');
  await expect(notice(page, 'stale')).toBeHidden();
  await expect(box(page)).toBeFocused();
  await expect(box(page)).toHaveValue('helix ');
  await expect(box(page)).toHaveJSProperty('selectionStart', 5);
  await expect(price(page, 'Minimum')).toHaveValue('cheap');
  expect(await historyLength(page)).toBe(entries);
});

test('an outage is named above the last known prices', async ({ page, launchLive }) => {
  const { url, justTcg } = await launchLive(imported());
  justTcg.fault = '500';
  await open(page, `${url}/?q=helix`);
  await expect(notice(page, 'outage')).toContainText('is not answering');
  await expect(results(page)).toHaveAttribute('data-price', '1.00');
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }
});

test('when JustTCG has more matches, the page says so and fetches them', async ({
  page,
  launchLive,
}) => {
  const { url } = await launchLive();
  await open(page, `${url}/?q=charizard`);
  await expect(notice(page, 'partial')).toContainText('JustTCG has 48 matches, and 20 are here');
  await link(page, 'Fetch more').click();
  await expect(total(page)).toHaveText('40 cards');
});
