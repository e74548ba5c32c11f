import {
  box,
  button,
  chips,
  delayReplies,
  expectSearch,
  filter,
  hold,
  link,
  open,
  PHONE,
  price,
  results,
  scrollTop,
  sortMenu,
  watchRequests,
} from './browsing';
import { expect, test } from './fixtures';

test('five quick ticks add up in controls, chips, address and results', async ({ page }) => {
  await open(page, '/?q=pikachu');
  await delayReplies(page, 600);
  const release = await hold(page);
  const values = [
    'rarity:rare',
    'printing:reverse-holofoil',
    'rarity:common',
    'game:pokemon',
    'rarity:promo',
  ];
  const labels = ['Pokémon', 'Common', 'Promo', 'Rare', 'Reverse Holofoil'];
  for (const value of values) await filter(page, value).click();
  await expect(chips(page)).toHaveText(labels);
  release();
  const path =
    '/?q=pikachu&game=pokemon&rarity=common&rarity=promo&rarity=rare&printing=reverse-holofoil';
  await expectSearch(page, path, 45);
  await expect(chips(page)).toHaveText(labels);
});

test('dropping the first of two rarities changes the results', async ({ page }) => {
  await open(page, '/?q=pikachu&rarity=common&rarity=rare');
  await filter(page, 'rarity:common').click();
  await expectSearch(page, '/?q=pikachu&rarity=rare', 30);
  await filter(page, 'rarity:common').click();
  await expectSearch(page, '/?q=pikachu&rarity=common&rarity=rare', 60);
  await link(page, 'Remove Common').click();
  await expectSearch(page, '/?q=pikachu&rarity=rare', 30);
});

test('going from one game back to all games takes the game out of the address', async ({
  page,
}) => {
  await open(page, '/?sort=name-asc');
  await filter(page, 'game:yugioh').click();
  await expectSearch(page, '/?game=yugioh&sort=name-asc', 1);
  await filter(page, 'game:yugioh').click();
  await expectSearch(page, '/?sort=name-asc', 167);
});

test('a tick 800 px down holds the position, and a new page starts at the results', async ({
  page,
}) => {
  await open(page, '/?sort=name-asc');
  await page.evaluate(() => scrollTo(0, 800));
  await expect(filter(page, 'printing:reverse-holofoil')).toBeInViewport();
  await filter(page, 'printing:reverse-holofoil').click();
  await expectSearch(page, '/?printing=reverse-holofoil&sort=name-asc', 75);
  expect(await scrollTop(page)).toBe(800);
  await link(page, 'Next').click();
  await expectSearch(page, '/?printing=reverse-holofoil&sort=name-asc&page=2', 75);
  const region = page.getByRole('region', { name: 'Results' });
  expect((await region.boundingBox())?.y).toBeCloseTo(12, 0);
  await expect(region).toBeFocused();
});

test('the position holds even when the tick leaves a single card', async ({ page }) => {
  await open(page, '/?sort=name-asc');
  await page.evaluate(() => scrollTo(0, 800));
  await filter(page, 'printing:foil').click();
  await expectSearch(page, '/?printing=foil&sort=name-asc', 1);
  expect(await scrollTop(page)).toBe(800);
});

test('keys that the site does not know stay in the address while editing', async ({ page }) => {
  await open(page, '/?utm_source=forum&q=sol');
  await box(page).fill('pikachu');
  await expectSearch(page, '/?q=pikachu&utm_source=forum', 150);
  await filter(page, 'rarity:rare').click();
  await sortMenu(page).selectOption('number');
  await link(page, 'Next').click();
  await expectSearch(page, '/?q=pikachu&rarity=rare&sort=number&page=2&utm_source=forum', 30);
  await link(page, 'Clear all').click();
  await expectSearch(page, '/?q=pikachu&sort=number&utm_source=forum', 150);
});

test('amounts are read as people type them', async ({ page }) => {
  await open(page, '/?game=magic-the-gathering');
  for (const [typed, max, chip, count] of [
    ['$5', '5', 'under $5', 5],
    ['1,50', '1.50', 'under $1.50', 4],
    ['1,000', '1000', 'under $1,000', 5],
  ] as const) {
    await price(page, 'Maximum').fill(typed);
    await page.keyboard.press('Enter');
    await expectSearch(page, `/?game=magic-the-gathering&max=${max}`, count);
    await expect(chips(page).last()).toHaveText(chip);
    await expect(price(page, 'Maximum')).toHaveValue(typed);
  }
  await page.goBack();
  await expect(price(page, 'Maximum')).toHaveValue('1.50');
});

test('an amount that is none is explained, and changes nothing until it is mended', async ({
  page,
}) => {
  await open(page, '/?q=charizard&min=20');
  await price(page, 'Minimum').fill('cheap');
  await page.keyboard.press('Tab');
  await expect(price(page, 'Minimum')).toHaveAccessibleDescription(/such as 5 or 1.50/);
  await expectSearch(page, '/?q=charizard&min=20', 3);
  await price(page, 'Minimum').fill('100');
  await page.keyboard.press('Tab');
  await expectSearch(page, '/?q=charizard&min=100', 2);
  await expect(price(page, 'Minimum')).toHaveAttribute('aria-invalid', 'false');
});

test('"Show all" reaches any set, which stays listed once it is chosen', async ({ page }) => {
  await open(page, '/?q=pikachu');
  const sets = page.getByRole('group', { name: 'Set' }).getByRole('checkbox');
  await expect(sets).toHaveCount(6);
  await link(page, 'Show all 15 (set)').click();
  await expect(sets).toHaveCount(15);
  await page.keyboard.type('series 9');
  await expect(sets).toHaveCount(1);
  await sets.click();
  await expectSearch(page, '/?q=pikachu&set=voltage-series-9-pokemon', 10);
  await link(page, 'Show fewer (set)').click();
  await expect(filter(page, 'set:voltage-series-9-pokemon')).toBeChecked();
  await expect(chips(page)).toHaveText(['Voltage Series 9']);
});

test('a chip removed by keyboard leaves the focus in the results', async ({ page }) => {
  await open(page, '/?q=pikachu&rarity=rare');
  await link(page, 'Remove Rare').press('Enter');
  await expectSearch(page, '/?q=pikachu', 150);
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Which card is mine?' })).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(results(page).first().getByRole('link')).toBeFocused();
});

test.describe('on a phone', () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  test('results begin in the first screen, and the sheet counts them as it filters', async ({
    page,
  }) => {
    await open(page, '/?q=pikachu');
    await expect(results(page).first()).toBeInViewport({ ratio: 1 });
    await expect(filter(page, 'rarity:rare')).toBeHidden();
    await button(page, 'Filters').tap();
    await filter(page, 'rarity:rare').tap();
    await button(page, 'Show 30 results').tap();
    await expect(filter(page, 'rarity:rare')).toBeHidden();
    await expectSearch(page, '/?q=pikachu&rarity=rare', 30);
    await expect(button(page, 'Filters 1')).toBeVisible();
  });

  test('a price typed in the sheet applies when the sheet is closed', async ({ page }) => {
    await open(page, '/?q=charizard');
    await button(page, 'Filters').tap();
    await price(page, 'Minimum').fill('100');
    await button(page, 'Show 5 results').tap();
    await expectSearch(page, '/?q=charizard&min=100', 2);
  });

  test('a tap beside the sheet closes it and opens nothing beneath', async ({ page }) => {
    await open(page, '/?q=pikachu');
    const wordmark = await link(page, 'Cardsift').boundingBox();
    const asked = watchRequests(page);
    await button(page, 'Filters').tap();
    await page.touchscreen.tap((wordmark?.x ?? 0) + 40, (wordmark?.y ?? 0) + 20);
    await expect(filter(page, 'rarity:rare')).toBeHidden();
    await link(page, 'Table view').tap();
    await expectSearch(page, '/?q=pikachu&view=table', 150);
    expect(asked).toEqual(['/?q=pikachu&view=table']);
  });

  test('the sheet works by keyboard, and Escape returns to its button', async ({ page }) => {
    await open(page, '/?q=pikachu');
    await button(page, 'Filters').press('Enter');
    await page.keyboard.press('Tab');
    await expect(button(page, 'Close the filters')).toBeFocused();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Space');
    await expectSearch(page, '/?q=pikachu&game=pokemon', 150);
    await page.keyboard.press('Escape');
    await expect(button(page, 'Filters 1')).toBeFocused();
  });
});
