import { card, day, trend, variant } from '../support/cards';
import { box, button, expectNoSidewaysScroll, open, PHONE } from './browsing';
import { expect, test } from './fixtures';
import { SCREENS } from './screens';

test.use({ viewport: PHONE });

const WORD = 'Asmoranomardicadaistinaculdacar'.repeat(3);
const NAME = `${WORD}, the Ultimate Nightmare of Customer Service (Extended Art)`;

test('no page or empty state scrolls sideways at 360 px', async ({ page }) => {
  for (const [, path, words] of SCREENS) {
    await open(page, path);
    await expect(page.getByRole('main')).toContainText(words);
    await expectNoSidewaysScroll(page);
  }
});

test('nor does a long search text', async ({ page }) => {
  const long = 'w'.repeat(200);
  for (const path of [
    `/?q=${long}`,
    `/?q=charizrd+-${long}`,
    `/?q=charizard+year:${long}&sort=${long}`,
    `/?q=charizard&set=${long}`,
    `/?q=charizard+set:${long}`,
    `/?q=charizard&min=999999999&max=99999999999&page=1000000`,
    `/?sort=${long}`,
    `/sets?q=${long}&game=${long}`,
    `/filters/set?set=${long}`,
  ]) {
    await open(page, path);
    await expectNoSidewaysScroll(page);
  }
});

test('nor do long names and high prices', async ({ page, launch }) => {
  const cards = [1, 2].map((id) =>
    card(NAME, {
      id: String(id),
      game: WORD.toLowerCase(),
      set: { name: NAME, code: 'LONGCODE', released: day('2020-01-01') },
      number: WORD,
      rarity: WORD,
      variants: [variant(0, { printing: NAME, prices: trend(id ** 9 * 1_000_000, 123_456_789) })],
    }),
  );
  const { url } = await launch({ cards });
  for (const path of [
    '/',
    '/cards/1',
    '/sets',
    '/filters/set',
    '/?q=asmo&view=table',
    '/?q=asmo',
  ]) {
    await open(page, url + path);
    await expect(page.getByRole('main')).toContainText(WORD);
    await expectNoSidewaysScroll(page);
  }
  await box(page).press('ArrowDown');
  await expect(page.getByRole('listbox')).toContainText(WORD);
  await expectNoSidewaysScroll(page);
  await button(page, 'Filters').click();
  const excess = await page
    .locator('.sheet-body')
    .evaluate((sheet) => sheet.scrollWidth - sheet.clientWidth);
  expect(excess).toBe(0);
});
