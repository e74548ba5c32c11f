import { expect, test } from './fixtures';

test('an unknown card is a real 404 with a search box', async ({ page }) => {
  const response = await page.goto('/cards/nothing');
  expect(response?.status()).toBe(404);
  await expect(page.getByRole('combobox', { name: 'Search cards' })).toBeVisible();
});
