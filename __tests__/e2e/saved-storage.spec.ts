import { readFileSync } from 'node:fs';
import { fillStorage, stored } from '../lib/saved/browser';
import { FILE_TEXT, STORED } from '../lib/saved/version-1';
import { expect, test } from './fixtures';
import {
  alerts,
  button,
  downloadBy,
  expectAccessible,
  importFile,
  names,
  openResults,
  openWith,
  save,
} from './saved-steps';

const BOTH = ['Pokémon grails', 'Sol Ring'];

test('an export merges into another browser’s searches', async ({ page, browser, baseURL }) => {
  await openWith(page, STORED);
  const file = await downloadBy(page, 'Export');
  expect(readFileSync(file, 'utf8')).toBe(FILE_TEXT);

  const other = await browser.newPage({ baseURL });
  await save(other, '/?q=sol+ring', 'Mine');
  await other.goto('/saved');
  await importFile(other, file);
  await expect(names(other)).toHaveText(['Mine', 'Pokémon grails']);
  await expect(other.getByRole('status')).toHaveText(
    'Imported 1 search. Skipped 1:“Sol Ring”: already saved as “Mine”.',
  );
  await other.close();
});

test('a wrong file is refused, and a UTF-16 one imports all but its outside link', async ({
  page,
}) => {
  await page.goto('/saved');
  await importFile(page, Buffer.from('name,price'));
  await expect(alerts(page)).toContainText('Nothing was imported from mine.json. It is not a file');
  await expectAccessible(page);

  const text = FILE_TEXT.replace('q=Sol+Ring&view=table', 'https://elsewhere.example/');
  await importFile(page, Buffer.from(`\uFEFF${text}`, 'utf16le'));
  await expect(names(page)).toHaveText(['Pokémon grails']);
  await expect(page.getByRole('status')).toContainText('its query is not a search on this site');
});

test('blocked storage is named as the cause, and searching still works', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied', 'SecurityError');
      },
    }),
  );
  await openResults(page, '/?q=blastoise');
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog', { name: 'Not saved' })).toContainText('blocking storage');
  await page.getByRole('combobox', { name: 'Search cards' }).fill('charizard');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-total]')).toHaveText('5 cards');
  await page.goto('/saved');
  await expect(alerts(page)).toContainText('blocking storage');
  await expectAccessible(page);
});

test('full storage is named as the cause, and what was saved stays', async ({ page }) => {
  await openWith(page, STORED);
  await page.evaluate(fillStorage);
  await openResults(page, '/?q=blastoise');
  await button(page, 'Save').click();
  await expect(alerts(page)).toContainText('storage for this site is full');
  await expect(button(page, 'Save')).toBeVisible();
  await page.goto('/saved');
  await expect(names(page)).toHaveText(BOTH);
});

test('damaged and newer data are named, kept, and can be downloaded', async ({ page }) => {
  const damaged = { 'cardsift:saved:search:q=mew': '{"version":1,"query":"q=m' };
  const newer = { 'cardsift:saved:search:q=blastoise': '{"version":2}' };
  await openWith(page, { ...STORED, ...damaged, ...newer });
  await expect(names(page)).toHaveText(BOTH);
  await expect(alerts(page)).toHaveText([/damaged data: 1 saved item/, /newer version/]);
  await expectAccessible(page);
  const file = await downloadBy(page, 'Download damaged data');
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(damaged);

  await button(page, 'Discard').press('Enter');
  await expect(button(page, 'Undo')).toBeFocused();
  expect(await page.evaluate(stored)).toEqual({ ...STORED, ...newer });
  await page.keyboard.press('Enter');

  await save(page, '/?q=charmander');
  await openResults(page, '/?q=blastoise');
  await button(page, 'Save').click();
  await expect(alerts(page)).toContainText('newer version');
  expect(await page.evaluate(stored)).toMatchObject({ ...STORED, ...damaged, ...newer });
});

test('the code that saves is fetched on the first press, and again if that fails', async ({
  page,
}) => {
  await openResults(page, '/?q=blastoise');
  await page.route('**/_next/static/chunks/**', (route) => route.abort());
  await button(page, 'Save').click();
  await expect(page.getByText('Not saved yet')).toBeVisible();
  await page.unroute('**/_next/static/chunks/**');
  await button(page, 'Save').click();
  await button(page, 'Save').click();
  await expect(button(page, 'Saved')).toBeVisible();
});
