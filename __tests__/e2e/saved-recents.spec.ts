import type { Page } from '@playwright/test';
import { STORED_RECENT } from '../lib/saved/version-1';
import { expect, test } from './fixtures';
import { button, expectAccessible, openResults, openWith } from './saved-steps';

const box = (page: Page) => page.getByRole('combobox', { name: 'Search cards' });
const recents = (page: Page) =>
  page.getByRole('list', { name: 'Recent searches' }).getByRole('button');

test('a search is recent once, without the prefixes that were searched on the way', async ({
  page,
}) => {
  await openResults(page, '/?game=pokemon');
  await box(page).pressSequentially('char');
  await expect(page).toHaveURL(/q=char&/);
  await box(page).pressSequentially('mander');
  await expect(page.locator('[data-total]')).toHaveText('1 card');
  await page.locator('[data-card-id="6"] a').click();
  await expect(recents(page)).toHaveText(['charmander']);

  await box(page).fill('blastoise');
  await box(page).press('Enter');
  await expect(page).toHaveURL('/?q=blastoise');
  await expect(recents(page)).toHaveCount(0);
  await button(page, 'Clear the search').click();
  await expect(recents(page)).toHaveText(['blastoise', 'charmander']);
  await expect(page).toHaveURL('/');
  // The last results stay, dimmed, until the home page arrives.
  await expect(page.locator('[data-total]')).toHaveCount(0);
  await expectAccessible(page);
  await recents(page).last().press('Enter');
  await expect(page).toHaveURL('/?q=charmander');
  await expect(box(page)).toBeFocused();
});

test('clearing the recents moves nothing, and returns the focus to the box', async ({ page }) => {
  await openWith(page, STORED_RECENT);
  await expect(recents(page)).toHaveText(['Sol Ring']);
  const top = async () => (await page.getByRole('main').boundingBox())?.y;
  const before = await top();
  await button(page, 'Clear recent searches').press('Enter');
  await expect(recents(page)).toHaveCount(0);
  await expect(box(page)).toBeFocused();
  await expect(page.getByText('Recent searches cleared')).toBeAttached();
  expect(await top()).toBe(before);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});
