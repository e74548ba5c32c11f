import { expectSearch, link, notice, open, results, shownIds } from './browsing';
import { expect, test } from './fixtures';

test('a typo is corrected, and the notice’s link searches as typed', async ({ page }) => {
  await open(page, '/?q=charizrd');
  await expect(notice(page, 'corrected')).toContainText('Showing results for charizard');
  await expect(results(page)).toHaveCount(5);
  await link(page, 'Search for “charizrd” as typed').click();
  await expectSearch(page, '/?q=charizrd&verbatim=1', 0);
  await expect(notice(page, 'corrected')).toBeHidden();
  await link(page, 'Start over').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('What is that card worth?');
});

test('filters that leave nothing say which to drop, and that gives the promised cards', async ({
  page,
}) => {
  await open(page, '/?q=charizard&rarity=promo&min=100');
  await expect(page.getByRole('listitem').filter({ hasText: 'Drop' })).toHaveText([
    'Drop “Price: $100 and up” to see 1 card.',
    'Drop “Rarity: Promo” to see 2 cards.',
  ]);
  await link(page, 'Drop “Rarity: Promo”').click();
  await expectSearch(page, '/?q=charizard&min=100', 2);
});

test('a page past the end leads to the last one', async ({ page }) => {
  await open(page, '/?q=pikachu&page=99');
  await link(page, 'Go to the last page').click();
  await expectSearch(page, '/?q=pikachu&page=8', 150);
  await expect(results(page)).toHaveCount(10);
});

test('the table sorts by its headers, and turns round at a second click', async ({ page }) => {
  await open(page, '/?q=charizard');
  await link(page, 'Table view').click();
  for (const [name, sort, direction, ids] of [
    ['Price', 'price-desc', 'descending', ['1', '2', '4', '3', '5']],
    ['Price', 'price-asc', 'ascending', ['3', '4', '2', '1', '5']],
    ['7 days', 'gainers', 'descending', ['1', '2']],
    ['7 days', 'losers', 'ascending', ['2', '1']],
  ] as const) {
    await link(page, name).click();
    await expectSearch(page, `/?q=charizard&sort=${sort}&view=table`, ids.length);
    expect(await shownIds(page)).toEqual(ids);
    await expect(page.getByRole('columnheader', { name })).toHaveAttribute('aria-sort', direction);
  }
});

test('the home page’s games and movers lead into ordinary searches', async ({ page }) => {
  await open(page, '/');
  await page.getByRole('link', { name: 'Magic: The Gathering' }).click();
  await expectSearch(page, '/?game=magic-the-gathering', 6);
  await page.goBack();
  await link(page, 'All gainers').click();
  await expect(page).toHaveURL('/?min=5&sort=gainers');
  await expect(results(page).first()).toContainText('+25.0%');
});
