import type { Page } from '@playwright/test';
import { LAST_DAY, sampleCards, trend } from '../support/cards';
import { ecbFiles, euroVariant, RATES, serveFiles } from '../support/euros';
import { cardsift } from '../support/processes';
import { box, chips, expectAccessible, expectAddress, expectNoSidewaysScroll } from './browsing';
import { link, notice, open, PHONE, price, results } from './browsing';
import { expect, test as base } from './fixtures';

const inEuros = { id: '77', variants: [euroVariant(90, { prices: trend(80, 90) })] };
const cards = sampleCards().map((card) =>
  card.id === '21' ? { ...card, cardmarket: inEuros } : card,
);

const test = base.extend({
  baseURL: async ({ launch }, provide) => {
    const site = await launch({ cards });
    const ecb = await serveFiles(ecbFiles([[LAST_DAY, RATES]]));
    await cardsift(['sync', 'rates'], { DATA_DIR: site.env.DATA_DIR, ECB_BASE_URL: ecb.url });
    await ecb.close();
    await provide(site.url);
  },
});

const picker = (page: Page) => page.getByRole('combobox', { name: 'Currency' });
const total = (page: Page) => page.locator('[data-list-total]');

test('the currency travels in every link, and is remembered without changing a shared one', async ({
  page,
}) => {
  await open(page, '/?q=blastoise');
  await picker(page).selectOption('JPY');
  await expectAddress(page, '/?q=blastoise&currency=jpy');
  await expect(results(page)).toContainText('¥19,200');
  await expect(results(page)).toHaveAttribute('data-currency', 'JPY');
  await expect(page.locator('[data-converted]')).toContainText('1 USD = 128 JPY');
  await price(page, 'Maximum').fill('¥19,200');
  await page.keyboard.press('Enter');
  await expect(chips(page)).toHaveText('under ¥19,200');
  await results(page).getByRole('link').click();
  await expectAddress(page, '/cards/7?currency=jpy');

  for (const path of [
    '/',
    '/cards/1',
    '/sets',
    '/syntax',
    '/?q=pikachu',
    '/list?cards=mew%0Ablastoise',
  ]) {
    await open(page, `${path}${path.includes('?') ? '&' : '?'}currency=jpy`);
    const hrefs = await page
      .locator('a[href^="/"]')
      .evaluateAll((all) => all.map((a) => a.getAttribute('href')));
    expect(hrefs.filter((href) => !href.includes('currency=jpy'))).toEqual([]);
    if (path !== '/syntax') await expect(page.getByRole('main')).not.toContainText('$');
  }

  await open(page, '/?q=blastoise');
  await expect(results(page)).toContainText('$150.00');
  await expect(page.getByRole('button', { name: 'Use JPY' })).toBeVisible();
  await open(page, '/');
  await expectAddress(page, '/?currency=jpy');
  await box(page).fill('blastoise');
  await expect(results(page)).toHaveText([/¥19,200/]);
  expect(await page.context().cookies()).toEqual([]);
});

test('Cardmarket is a market of its own, and a card and a list show both', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, '/?q=sol+ring&sort=price-asc');
  await link(page, 'See Cardmarket’s prices').click();
  await expect(results(page)).toHaveText([/€0\.90/, /No Cardmarket price/]);
  await expect(page.getByRole('main')).toContainText('this site has for Magic');
  await expectAccessible(page);

  await results(page).first().getByRole('link').click();
  await expect(page.locator('[data-market]')).toHaveText([
    /TCGplayer.*€1\.00/,
    /Cardmarket.*€0\.90/,
  ]);
  await expect(link(page, 'View on Cardmarket')).toHaveAttribute('href', /Magic.*idProduct=77$/);
  await expect(page.locator('.chart [data-series] .line')).toHaveCount(2);
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);

  await open(page, '/list?cards=2+Sol+Ring+(CMM)+410%0ABlastoise&market=cardmarket');
  await expect(page.locator('[data-market]')).toHaveText([
    'TCGplayer€122.00 for 3 of 3 cards',
    'Cardmarket€1.80 for 2 of 3 cards',
  ]);
  await expectAccessible(page);
});

test('a bound in another currency is ignored by the page and its controls alike', async ({
  page,
}) => {
  await open(page, '/?q=blastoise&max=£5');
  await expect(notice(page, 'ignored')).toContainText('it is in GBP');
  await expect(chips(page)).toHaveCount(0);
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? 'with JavaScript' : 'without JavaScript', () => {
    test.use({ javaScriptEnabled });

    test('what was paid keeps its currency under the picker, until it is told otherwise', async ({
      page,
    }) => {
      const gain = page.locator('[data-list-gain]');
      await page.goto(`/list?${new URLSearchParams({ cards: 'Name,Paid\nBlastoise,100' })}`);
      await expect(gain).toContainText('$100.00 paid');
      await picker(page).selectOption('GBP');
      if (!javaScriptEnabled)
        await page.getByRole('button', { name: 'Change', exact: true }).click();
      await expect(gain).toContainText('£64.00 paid');
      await page.getByLabel('Paid in', { exact: true }).selectOption('EUR');
      await page.getByRole('button', { name: 'Recalculate' }).click();
      await expect(gain).toContainText('£80.00 paid');
      await page.getByText('Edit the list').click();
      await page.getByLabel('Cards, one on each line').fill('Name,Paid\nBlastoise,200');
      await page.getByRole('button', { name: 'Price this list' }).click();
      await expect(gain).toContainText('£160.00 paid');
    });

    test('a typed list outlasts a change of currency', async ({ page }) => {
      await page.goto('/list');
      await page.getByLabel('Cards, one on each line').fill('Blastoise');
      await picker(page).selectOption('GBP');
      if (javaScriptEnabled) await expectAddress(page, '/list?currency=gbp');
      const name = javaScriptEnabled ? 'Price this list' : 'Change';
      await page.getByRole('button', { name, exact: true }).click();
      await expect(total(page)).toHaveText('£96.00');
    });

    test('the picker and the market work on a search and on an upload', async ({ page }) => {
      const choose = async (currency: string) => {
        await picker(page).selectOption(currency);
        if (!javaScriptEnabled)
          await page.getByRole('button', { name: 'Change', exact: true }).click();
      };
      await page.goto('/?q=blastoise');
      await choose('GBP');
      await expect(results(page)).toContainText('£96.00');

      await link(page, 'Price a list').click();
      const buffer = Buffer.from('Name,Set,Quantity\nSol Ring,CMM,4');
      await page
        .getByLabel('Or a CSV')
        .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer });
      await page.getByRole('button', { name: 'Price this list' }).click();
      await expect(total(page)).toHaveText('£3.20');
      await choose('EUR');
      await expect(total(page)).toHaveText('€4.00');
      await link(page, 'See Cardmarket’s prices').click();
      await expect(total(page)).toHaveText('€3.60');
    });
  });
}
