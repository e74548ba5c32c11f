import type { Page } from '@playwright/test';
import { box, DESKTOP, expectSearch, open, PHONE, results, total } from './browsing';
import { expect, test } from './fixtures';

const row = (page: Page) => page.getByRole('listbox', { name: 'Suggestions' });
const option = (page: Page, name: string) => row(page).getByRole('option', { name, exact: true });

test('the arrow keys walk the suggestions, and Enter searches for one', async ({ page }) => {
  await open(page, '/');
  await box(page).fill('chariz');
  await expect(box(page)).toHaveAttribute('aria-expanded', 'true');
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp']) await page.keyboard.press(key);
  const chosen = row(page).getByRole('option', { selected: true });
  await expect(chosen).toHaveText('Charizard');
  await expect(chosen).toHaveId((await box(page).getAttribute('aria-activedescendant')) ?? '');
  await expect(box(page)).toHaveValue('chariz');
  await page.keyboard.press('Enter');
  await expectSearch(page, '/?q=Charizard', 5);
  await expect(row(page)).toBeHidden();
});

test('Escape leaves a suggestion first, and clears the box only then', async ({ page }) => {
  await open(page, '/');
  await box(page).fill('chariz');
  await expect(row(page)).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Escape');
  await expect(row(page)).toBeHidden();
  await expectSearch(page, '/?q=chariz', 5);
  await page.keyboard.press('Escape');
  await expect(box(page)).toHaveValue('');
});

test('a click on a suggestion searches for it, and the box keeps the focus', async ({ page }) => {
  await open(page, '/');
  await box(page).fill('chariz');
  await option(page, 'Dark Charizard').click();
  await expectSearch(page, '/?q=Dark+Charizard', 1);
  await expect(box(page)).toBeFocused();
});

test('a suggested keyword goes on to suggest its values', async ({ page }) => {
  await open(page, '/');
  await box(page).fill('zoro gam');
  await option(page, 'game: keyword').click();
  await row(page).getByRole('option', { name: 'One Piece' }).click();
  await expect(box(page)).toHaveValue('zoro game:op');
  await expect(total(page)).toHaveText('1 card');
});

for (const viewport of [PHONE, DESKTOP]) {
  test(`at ${viewport.width} px suggestions neither cover nor move the results`, async ({
    page,
  }) => {
    await page.setViewportSize(viewport);
    await open(page, '/?q=char');
    const before = await results(page).first().boundingBox();
    await box(page).press('ArrowDown');
    await expect(option(page, 'Charmander')).toBeVisible();
    const { y = NaN, height = NaN } = (await row(page).boundingBox()) ?? {};
    expect(y + height).toBeLessThanOrEqual((await page.getByRole('main').boundingBox())?.y ?? NaN);
    expect(await results(page).first().boundingBox()).toEqual(before);
    await page.keyboard.press('ArrowUp');
    await expect(row(page).getByRole('option').last()).toBeInViewport({ ratio: 0.95 });
    await box(page).blur();
    await expect(row(page)).toBeHidden();
  });
}

test('the search works when suggestions fail', async ({ page }) => {
  await page.route('/api/suggest*', (route) => route.fulfill({ status: 503, body: 'Down' }));
  await open(page, '/');
  await box(page).fill('chariz');
  await expectSearch(page, '/?q=chariz', 5);
  await expect(box(page)).toHaveAttribute('aria-expanded', 'false');
});
