import {
  box,
  button,
  chips,
  filter,
  link,
  PHONE,
  price,
  results,
  shownIds,
  sortMenu,
  total,
} from './browsing';
import { expect, test } from './fixtures';

test.use({ javaScriptEnabled: false });

test('search, filters, sort and paging work, and each keeps the others', async ({ page }) => {
  await page.goto('/');
  await box(page).fill('pikachu');
  await box(page).press('Enter');
  await expect(total(page)).toHaveText('150 cards');

  await filter(page, 'rarity:rare').check();
  await price(page, 'Minimum').fill('1,50');
  await button(page, 'Apply filters').click();
  await expect(total(page)).toHaveText('29 cards');
  await expect(chips(page)).toHaveText(['Rare', '$1.50 and up']);

  await sortMenu(page).selectOption('price-asc');
  await button(page, 'Apply').click();
  await expect(results(page).first()).toHaveAttribute('data-card-id', '1007');

  await link(page, 'Next').click();
  await expect(page).toHaveURL('/?q=pikachu&rarity=rare&min=1.50&sort=price-asc&page=2');
  await expect(results(page).first()).toHaveAttribute('data-card-id', '1107');

  await box(page).fill('charizard');
  await box(page).press('Enter');
  await expect(page).toHaveURL('/?q=charizard&rarity=rare&min=1.50&sort=price-asc');
  expect(await shownIds(page)).toEqual(['4']);

  await link(page, 'Clear all').click();
  await expect(total(page)).toHaveText('5 cards');
  await expect(button(page, 'Copy link')).toBeHidden();
});

test('"Show all" leads to a page of every set, and back to the results', async ({ page }) => {
  await page.goto('/?q=pikachu&printing=reverse-holofoil');
  await link(page, 'Show all 15 (set)').click();
  await expect(page.getByRole('checkbox')).toHaveCount(15);
  await filter(page, 'set:voltage-series-9-pokemon').check();
  await button(page, 'Apply').click();
  await expect(chips(page)).toHaveText(['Voltage Series 9', 'Reverse Holofoil']);
  await expect(total(page)).toHaveText('5 cards');
});

test('on a phone the sheet opens, and applies its filters', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto('/?q=pikachu');
  await button(page, 'Filters').click();
  await expect(button(page, 'Apply filters')).toBeInViewport({ ratio: 1 });
  await filter(page, 'rarity:rare').check();
  await button(page, 'Apply filters').click();
  await expect(total(page)).toHaveText('30 cards');
  await expect(filter(page, 'rarity:rare')).toBeHidden();
});

test('a set can be found and opened', async ({ page }) => {
  await page.goto('/sets');
  await page.getByLabel('Find a set').fill('alpha');
  await button(page, 'Find').click();
  await expect(page).toHaveURL('/sets?q=alpha');
  await page.getByRole('link', { name: 'Alpha Edition' }).click();
  await expect(results(page)).toHaveAttribute('data-card-id', '20');
});

for (const path of ['/cards/nothing', '/filters/nothing', '/nothing']) {
  test(`${path} is a real 404 with a search box that works`, async ({ page }) => {
    expect((await page.goto(path))?.status()).toBe(404);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('No such card or page');
    await box(page).fill('blastoise');
    await box(page).press('Enter');
    await expect(results(page)).toHaveAttribute('data-card-id', '7');
  });
}
