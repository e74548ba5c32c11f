import type { Page } from '@playwright/test';
import { link, scriptsReady, scrollTop } from './browsing';
import { expect, test } from './fixtures';

const chart = (page: Page) => page.getByRole('group', { name: /^Price from/ });
const point = (page: Page, name: string) => chart(page).getByRole('img', { name });

const readOuts = (page: Page) =>
  chart(page)
    .getByRole('img')
    .evaluateAll((all) =>
      all.filter((each) => getComputedStyle(each).opacity === '1').map((each) => each.textContent),
    );

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? 'with scripts' : 'without scripts', () => {
    test.use({ javaScriptEnabled });
    test.beforeEach(async ({ page }) => {
      await page.goto('/cards/1');
      if (javaScriptEnabled) await scriptsReady(page);
    });

    test('the chart reads out the one price under the focus or the pointer', async ({ page }) => {
      expect(await readOuts(page)).toEqual([]);
      await link(page, 'All').focus();
      await page.keyboard.press('Tab');
      await expect.poll(() => readOuts(page)).toEqual(['$288.00 on Jul 8, 2025']);
      await point(page, 'Jun 23, 2026').locator('rect').hover();
      await expect.poll(() => readOuts(page)).toEqual(['$320.00 on Jun 23, 2026']);
    });

    test('the chart’s variant and range are in the address, and survive a reload', async ({
      page,
    }) => {
      await page.getByRole('link', { name: '$300.00' }).click();
      await expect(point(page, '$300.00 on Jun 30, 2026')).toBeAttached();
      await link(page, '1 month').scrollIntoViewIfNeeded();
      const place = await scrollTop(page);
      await link(page, '1 month').click();
      await expect(page).toHaveURL('/cards/1?variant=holofoil_lp_english&range=1m#chart');
      await expect(chart(page)).toHaveAccessibleName('Price from Jun 2, 2026 to Jun 30, 2026');
      if (javaScriptEnabled) expect(await scrollTop(page)).toBe(place);
      await expect(chart(page)).toBeInViewport();
      await page.reload();
      await expect(chart(page).getByRole('img')).toHaveCount(5);
      await expect(point(page, '$300.00 on Jun 30, 2026')).toBeAttached();
      await expect(link(page, '1 month')).toHaveAttribute('aria-current', 'true');
    });
  });
}
