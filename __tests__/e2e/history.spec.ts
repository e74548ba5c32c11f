import {
  box,
  chips,
  delayReplies,
  expectAddress,
  expectSearch,
  filter,
  historyLength,
  hold,
  inNoTime,
  link,
  open,
  openWithClock,
  price,
  results,
  scrollTop,
  shownIds,
  sortMenu,
  watchRequests,
} from './browsing';
import { expect, test } from './fixtures';

test('Back straight after typing shows the earlier search, and stays there', async ({ page }) => {
  await openWithClock(page, '/?q=char');
  await filter(page, 'rarity:rare-holo').click();
  await expectSearch(page, '/?q=char&rarity=rare-holo', 2);
  await inNoTime(page, async () => {
    await box(page).fill('charizard');
    await page.goBack();
  });
  await page.clock.runFor(2000);
  await expectSearch(page, '/?q=char', 6);
  await expect(chips(page)).toHaveCount(0);
});

test('ten letters add one history entry, and each filter, sort and page one', async ({ page }) => {
  await open(page, '/');
  const entries = await historyLength(page);
  await box(page).focus();
  for (const letter of 'pikachu vo') {
    await page.keyboard.type(letter);
    const q = (await box(page).inputValue()).trim();
    await expectAddress(page, `/?${new URLSearchParams({ q })}`);
  }
  const steps = [
    [async () => {}, '/?q=pikachu+vo', 150],
    [() => filter(page, 'rarity:rare').click(), '/?q=pikachu+vo&rarity=rare', 30],
    [() => sortMenu(page).selectOption('number'), '/?q=pikachu+vo&rarity=rare&sort=number', 30],
    [() => link(page, 'Next').click(), '/?q=pikachu+vo&rarity=rare&sort=number&page=2', 30],
  ] as const;
  for (const [at, [act, path, count]] of steps.entries()) {
    await act();
    await expectSearch(page, path, count);
    expect(await historyLength(page)).toBe(entries + at + 1);
  }
  for (const [, path, count] of steps.toReversed()) {
    await expectSearch(page, path, count);
    await page.goBack();
  }
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('What is that card worth?');
  await expect(box(page)).toHaveValue('');
});

test('choosing what is already chosen adds no history entry', async ({ page }) => {
  await openWithClock(page, '/?q=pikachu&page=2');
  const entries = await historyLength(page);
  await link(page, 'Grid view').click();
  await link(page, '2').click();
  await box(page).press('Enter');
  await price(page, 'Minimum').press('Enter');
  await page.clock.runFor(1000);
  await expectSearch(page, '/?q=pikachu&page=2', 150);
  expect(await historyLength(page)).toBe(entries);
});

test('Back and Forward through quickly ticked filters show the results of each', async ({
  page,
}) => {
  await open(page, '/?q=pikachu');
  const release = await hold(page);
  const paths = ['/?q=pikachu'];
  for (const rarity of ['common', 'promo', 'rare']) {
    await filter(page, `rarity:${rarity}`).click();
    paths.push(`${paths.at(-1)}&rarity=${rarity}`);
    await expectAddress(page, paths.at(-1) ?? '');
  }
  release();
  await expectSearch(page, paths[3] ?? '', 90);
  for (const at of [2, 1, 0]) {
    await page.goBack();
    await expectSearch(page, paths[at] ?? '', at * 30 || 150);
    await expect(chips(page)).toHaveCount(at);
  }
  for (const at of [1, 2, 3]) {
    await page.goForward();
    await expectSearch(page, paths[at] ?? '', at * 30);
  }
});

test('Back before a reply has come is not undone by that reply', async ({ page }) => {
  await open(page, '/?q=pikachu');
  await delayReplies(page, 600);
  const release = await hold(page);
  const asked = page.waitForRequest(/rarity=rare/);
  await filter(page, 'rarity:rare').click();
  const request = await asked;
  await page.goBack();
  release();
  await request.response();
  await expectSearch(page, '/?q=pikachu', 150);
  await page.goForward();
  await expectSearch(page, '/?q=pikachu&rarity=rare', 30);
});

for (const [what, path, count] of [
  ['text', '/?q=pikachu+vs1', 70],
  ['filter', '/?q=pikachu&rarity=rare', 30],
  ['sort', '/?q=pikachu&sort=price-asc', 150],
] as const) {
  test(`on page 5 a new ${what} goes to page 1 in one step`, async ({ page }) => {
    await open(page, '/?q=pikachu&page=5');
    const entries = await historyLength(page);
    const asked = watchRequests(page);
    if (what === 'text') await box(page).fill('pikachu vs1');
    if (what === 'filter') await filter(page, 'rarity:rare').click();
    if (what === 'sort') await sortMenu(page).selectOption('price-asc');
    await expectSearch(page, path, count);
    expect(asked).toEqual([path]);
    expect(await historyLength(page)).toBe(entries + 1);
  });
}

test('Back from a card shows the same page of results at the same place', async ({ page }) => {
  await open(page, '/?q=pikachu');
  await link(page, 'Next').click();
  await expectSearch(page, '/?q=pikachu&page=2', 150);
  const id = (await shownIds(page))[17];
  const card = results(page).nth(17).getByRole('link');
  await card.scrollIntoViewIfNeeded();
  const place = await scrollTop(page);
  expect(place).toBeGreaterThan(800);
  await card.click();
  await expectAddress(page, `/cards/${id}`);
  await expect(link(page, 'Back to the search')).toBeInViewport();
  await page.goBack();
  await expectSearch(page, '/?q=pikachu&page=2', 150);
  await expect.poll(() => scrollTop(page)).toBe(place);
});

test('a card’s link back leads to the search that it was opened from', async ({ page }) => {
  await open(page, '/?q=pikachu&rarity=rare&page=2');
  await results(page).first().click();
  await link(page, 'Back to the search').click();
  await expectSearch(page, '/?q=pikachu&rarity=rare&page=2', 30);
});
