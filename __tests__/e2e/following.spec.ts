import type { Page } from '@playwright/test';
import { parseFeed } from '@rowanmanning/feed-parser';
import { fillStorage, stored } from '../lib/saved/browser';
import { FILE_TEXT, STORED_LISTS } from '../lib/saved/version-2';
import { open } from './browsing';
import { expect, test } from './fixtures';
import { button, downloadBy, expectAccessible, importFile, openWith } from './saved-steps';

const total = (page: Page) => page.locator('[data-list-total]');
const savedLists = (page: Page) =>
  page.getByRole('list', { name: 'Saved lists' }).getByRole('listitem');

async function entriesOfShownFeed(page: Page) {
  const href = await page.locator('a[type="application/atom+xml"]').getAttribute('href');
  return parseFeed(await (await page.request.get(href)).text()).items.map(({ title }) => title);
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? 'with JavaScript' : 'without JavaScript', () => {
    test.use({ javaScriptEnabled });
    const FELL = 'Charizard (Base Set 2 4/130) fell to $200.00';

    test('“Follow” explains and gives the feed that the head links to', async ({ page }) => {
      await page.goto('/?q=charizard&max=200&view=table');
      await button(page, 'Follow').click();
      await expect(page.getByRole('dialog')).toContainText('Paste this link into a feed reader');
      expect(await entriesOfShownFeed(page)).toEqual([FELL]);
      await expect(page.locator('head link[type="application/atom+xml"]')).toHaveAttribute(
        'href',
        /\/feed\.xml\?q=charizard&max=200$/,
      );
      if (javaScriptEnabled) await expectAccessible(page);
    });

    test('“Alert me under” gives a feed of that card alone', async ({ page }) => {
      await page.goto('/cards/2');
      await page.getByLabel('Alert me under').fill('cheap');
      await button(page, 'Get the link').click();
      await expect(page.getByRole('main').getByRole('alert')).toContainText('Write an amount');
      await page.getByLabel('Alert me under').fill('200');
      await button(page, 'Get the link').click();
      expect(await entriesOfShownFeed(page)).toEqual([FELL]);
      if (javaScriptEnabled) await expectAccessible(page);
    });

    test('a list’s chart takes a range, and says what it covers', async ({ page }) => {
      await page.goto('/list?cards=charizard+4/102%0ABlastoise');
      await expect(page.locator('#chart')).toContainText('73% of today’s total, without 1 card');
      await button(page, '1 month').click();
      await expect(page).toHaveURL(/range=1m/);
      await expect(page.locator('#chart')).toContainText('since May 30, 2026');
      await page.getByText('What moved it most').click();
      await expect(page.locator('.list-movers li')).toContainText('Charizard');
      if (javaScriptEnabled) await expectAccessible(page);
    });
  });
}

test('a list too long for a link is saved, reopened, exported and imported', async ({ page }) => {
  await open(page, '/list');
  await page.getByLabel('Cards, one on each line').fill('1 Blastoise\n'.repeat(1000));
  await button(page, 'Price this list').click();
  await expect(async () => {
    await button(page, 'Save').click();
    await expect(button(page, 'Saved')).toBeVisible({ timeout: 500 });
  }).toPass();
  await page.getByRole('main').getByRole('link', { name: 'Saved' }).click();
  await expect(savedLists(page)).toContainText('Total $150,000.00 no change');

  const file = await downloadBy(page, 'Export');
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await importFile(page, file);
  await expect(page.getByRole('main')).toContainText('Imported 0 searches and 1 list.');
  await button(page, 'Blastoise, 1,000 cards in all').click();
  await expect(total(page)).toHaveText('$150,000.00');
  await expect(button(page, 'Saved')).toBeVisible();
});

test('/saved shows what changed since a list was opened, and can rename, remove and restore it', async ({
  page,
}) => {
  await openWith(page, STORED_LISTS);
  await expect(savedLists(page)).toHaveText([/Total \$800\.00 up \$100\.00/, /Total \$450\.00/]);
  await expectAccessible(page);
  await button(page, 'Rename Binder').click();
  await page.getByLabel('Name', { exact: true }).fill('Grails');
  await button(page, 'Save name').click();
  await button(page, 'Remove Grails').click();
  await button(page, 'Undo removing Grails').click();
  await importFile(page, Buffer.from(FILE_TEXT));
  await expect(page.getByRole('main')).toContainText('Imported 1 search and 0 lists.');
  await page.getByRole('link', { name: 'Grails' }).click();
  await expect(total(page)).toHaveText('$800.00');
});

test('a full storage says so, and keeps what it has', async ({ page }) => {
  await openWith(page, STORED_LISTS);
  await open(page, '/list?cards=Blastoise');
  await page.evaluate(fillStorage);
  await button(page, 'Save').click();
  await expect(page.getByRole('main')).toContainText('Not saved. This browser’s storage');
  expect(await page.evaluate(stored)).toMatchObject(STORED_LISTS);
});
