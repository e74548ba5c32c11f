import type { Page } from '@playwright/test';
import { fillStorage, stored } from '../lib/saved/browser';
import { STORED_LISTS } from '../lib/saved/version-2';
import { open, scriptsReady } from './browsing';
import { expect, test } from './fixtures';
import { button, expectAccessible, openWith } from './saved-steps';

const total = (page: Page) => page.locator('[data-list-total]');
const box = (page: Page) => page.getByLabel('Cards, one on each line');
const savedLists = (page: Page) =>
  page.getByRole('list', { name: 'Saved lists' }).getByRole('listitem');

/** Presses a button that loads another page of the list. */
async function submit(page: Page, name: string) {
  await Promise.all([page.waitForEvent('load'), button(page, name).click()]);
  await total(page).waitFor();
  await scriptsReady(page);
}

async function edit(page: Page, cards: string) {
  await page.getByText('Edit the list').click();
  // `fill` lays the box out again for each line, which takes many seconds for a long list.
  await box(page).evaluate((area: HTMLTextAreaElement, text) => (area.value = text), cards);
  await submit(page, 'Price this list');
}

async function chooseGame(page: Page) {
  await page.locator('select[name=game]').selectOption('pokemon');
  await submit(page, 'Apply');
}

async function openSaved(page: Page, name: string) {
  await page.goto('/saved');
  await page.getByText(name, { exact: true }).click();
  await total(page).waitFor();
  await scriptsReady(page);
}

/** Saves one Blastoise, as “Turtles”, and opens it from /saved. */
async function openTurtles(page: Page) {
  await open(page, '/list?cards=Blastoise');
  await button(page, 'Save').click();
  await page.goto('/saved');
  await page.getByRole('button', { name: /^Rename/ }).click();
  await page.getByLabel('Name', { exact: true }).fill('Turtles');
  await button(page, 'Save name').click();
  await openSaved(page, 'Turtles');
}

async function expectLists(page: Page, lists: RegExp[]) {
  await expect(button(page, 'Saved')).toBeVisible();
  await page.goto('/saved');
  await expect(savedLists(page)).toHaveText(lists);
}

test('a saved list that is edited, twice over, updates under its own name', async ({ page }) => {
  await openTurtles(page);
  await edit(page, '2 Blastoise');
  await chooseGame(page);
  await edit(page, '3 Blastoise\n'.repeat(1000));
  await expect(page.getByText('This differs from your saved list “Turtles”.')).toBeVisible();
  await button(page, 'Update').click();
  await expectLists(page, [/^Turtles.*Total \$450,000\.00 no change/]);
  await openSaved(page, 'Turtles');
  await expect(button(page, 'Saved')).toBeVisible();
});

test('Back leads to the list as it was, which can be saved again', async ({ page }) => {
  await openTurtles(page);
  await edit(page, '2 Blastoise');
  await button(page, 'Update').click();
  await page.goBack();
  await button(page, 'Update').click();
  await expectLists(page, [/^Turtles.*Total \$150\.00/]);
});

test('a changed list can be saved beside the first', async ({ page }) => {
  await openTurtles(page);
  await edit(page, '2 Blastoise');
  await expect(button(page, 'Update')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Save as a new list').click();
  await expect(button(page, 'Saved')).toBeFocused();
  await expectLists(page, [/^Blastoise, 2 cards.*\$300\.00/, /^Turtles.*\$150\.00/]);
});

test('a file or another list, priced next, is not taken for a change', async ({ page }) => {
  await openTurtles(page);
  await page.getByText('Edit the list').click();
  const file = { name: 'box.txt', mimeType: 'text/plain', buffer: Buffer.from('4 Blastoise') };
  await page.locator('[type=file]').setInputFiles(file);
  await submit(page, 'Price this list');
  await button(page, 'Save').click();
  await open(page, '/list?cards=5+Blastoise');
  await button(page, 'Save').click();
  await expectLists(page, [/^Blastoise, 5 cards/, /^box\.txt/, /^Turtles.*\$150\.00/]);
});

test('after an edit that came to nothing, the next list is not taken for it', async ({ page }) => {
  await openTurtles(page);
  await page.getByText('Edit the list').click();
  await box(page).fill('Deck');
  await button(page, 'Price this list').click();
  await expect(page.getByRole('heading', { name: 'Price a list' })).toBeVisible();
  await open(page, '/list?cards=Charmander');
  await button(page, 'Save').click();
  await expectLists(page, [/^Charmander/, /^Turtles.*\$150\.00/]);
});

test('an upload that a release saved opens, and updates under its own name', async ({ page }) => {
  await openWith(page, STORED_LISTS);
  await openSaved(page, 'Shoebox');
  await expect(total(page)).toHaveText('$450.00');
  await chooseGame(page);
  await button(page, 'Update').click();
  await expectLists(page, [/^Binder/, /^Shoebox.*\$450\.00 no change/]);
  expect(Object.values(await page.evaluate(stored)).join()).toContain('box.csv&game=pokemon');
});

test('changes that do not fit leave the saved list as it was', async ({ page }) => {
  await openTurtles(page);
  await edit(page, '1 Blastoise\n'.repeat(40));
  await page.evaluate(fillStorage);
  const before = await page.evaluate(stored);
  await button(page, 'Update').click();
  await expect(page.getByText('Not saved. This browser’s storage')).toBeVisible();
  expect(await page.evaluate(stored)).toEqual(before);
});
