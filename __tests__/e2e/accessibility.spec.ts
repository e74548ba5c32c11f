import type { Page } from '@playwright/test';
import {
  box,
  button,
  DESKTOP,
  expectAccessible,
  filter,
  hold,
  link,
  open,
  PHONE,
  price,
} from './browsing';
import { expect, test } from './fixtures';
import { SCREENS } from './screens';

async function expectAccessibleInEveryLook(page: Page, viewports = [DESKTOP, PHONE]) {
  for (const viewport of viewports) {
    await page.setViewportSize(viewport);
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      await test.step(`${colorScheme} at ${viewport.width} px`, () => expectAccessible(page));
    }
  }
}

for (const [name, path, words] of SCREENS) {
  test(`${name} meets WCAG 2.2 AA, light and dark, wide and narrow`, async ({ page }) => {
    await open(page, path);
    await expect(page.getByRole('main')).toContainText(words);
    await expectAccessibleInEveryLook(page);
  });
}

test('so do open suggestions', async ({ page }) => {
  await open(page, '/?q=char');
  await box(page).press('ArrowDown');
  await expect(page.getByRole('listbox')).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await expectAccessibleInEveryLook(page);
  await expect(box(page)).toHaveAttribute('aria-expanded', 'true');
});

test('so does the open sheet, with every set listed and a bad amount', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, '/?q=pikachu&page=8');
  await button(page, 'Filters').click();
  await price(page, 'Minimum').fill('cheap');
  await page.keyboard.press('Enter');
  await link(page, 'Show all 15 (set)').click();
  await expect(filter(page, 'set:voltage-series-9-pokemon')).toBeAttached();
  await expectAccessibleInEveryLook(page, [PHONE]);
});

test('each new count is announced, by a region that was there before', async ({ page }) => {
  await open(page, '/');
  const status = await page.getByRole('main').getByRole('status').elementHandle();
  const announced = () => status?.evaluate((region) => region.isConnected && region.textContent);
  await box(page).fill('charizard');
  await expect.poll(announced).toBe('5 matches for charizard');
  await filter(page, 'rarity:promo').click();
  await expect.poll(announced).toBe('1 match for charizard · Promo');
  await box(page).fill('zzzzqqq');
  await expect.poll(announced).toBe('0 matches for zzzzqqq · Promo');
});

test('the first Tab offers to skip to the content', async ({ page }) => {
  await open(page, '/syntax');
  await page.keyboard.press('Tab');
  await expect(link(page, 'Skip to the content')).toBeInViewport();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('main').getByRole('link').first()).toBeFocused();
});

test('with reduced motion the busy state stands still', async ({ page }) => {
  await open(page, '/?q=pikachu');
  await hold(page);
  await filter(page, 'rarity:rare').click();
  const moving = () => page.evaluate(() => document.getAnimations().length);
  await expect.poll(moving).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(moving).toBe(0);
  await expect(page.locator('[aria-busy=true]')).toHaveCSS('opacity', '0.6');
  await expect(page.locator('.face').first()).toHaveCSS('transition-duration', '0s');
});
