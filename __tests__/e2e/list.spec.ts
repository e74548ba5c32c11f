import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import writeXlsxFile from 'write-excel-file/node';
import { expect, test } from './fixtures';

const DECK = 'Deck\n2 charizard 4/102\n4 Sol Ring\n1 Blastiose\n1 Charizard (Winner)';
/** Either of its last columns could be the count, so neither is read. */
const TABLE = 'Name,Number,Antal,Hylla\nCharmander,46/102,4,1\nBlastoise,2/102,2,3';

const total = (page: Page) => page.locator('[data-list-total]');
const box = (page: Page) => page.getByLabel('Cards, one on each line');
const press = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name }).first().click();

async function paste(page: Page, cards: string) {
  await page.goto('/list');
  await box(page).fill(cards);
  await press(page, 'Price this list');
}

async function upload(page: Page, buffer: Buffer) {
  await page.goto('/list');
  await sendFile(page, buffer);
}

async function sendFile(page: Page, buffer: Buffer) {
  await page
    .getByLabel('Or a CSV or text file')
    .setInputFiles({ name: 'binder.csv', mimeType: 'text/csv', buffer });
  await press(page, 'Price this list');
}

async function download(page: Page) {
  const started = page.waitForEvent('download');
  await page.getByText('Download CSV').click();
  return readFileSync(await (await started).path(), 'utf8');
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? 'with JavaScript' : 'without JavaScript', () => {
    test.use({ javaScriptEnabled });

    test('a pasted list becomes a link that keeps the visitor’s choices', async ({ page }) => {
      await paste(page, DECK);
      await expect(total(page)).toHaveText('$805.00');
      await expect(page.getByText('The total leaves out 2 cards')).toBeVisible();
      await press(page, 'Blastoise');
      await expect(total(page)).toHaveText('$955.00');
      await press(page, 'Change printing of Sol Ring');
      await press(page, /Alpha Edition/);
      await expect(total(page)).toHaveText('$6,950.00');

      const link = page.url();
      await page.goto('/sets');
      await page.goto(link);
      await expect(total(page)).toHaveText('$6,950.00');
      expect(await download(page)).toContain(',1500.00,6000.00,');
    });

    test('an upload’s columns can be corrected, and its lines sorted', async ({ page }) => {
      await upload(page, Buffer.from(TABLE));
      await expect(total(page)).toHaveText('$151.50');
      await page.getByLabel('Antal').selectOption({ label: 'Quantity' });
      await press(page, 'Read them this way');
      await expect(total(page)).toHaveText('$306.00');
      await page.getByLabel('Sort by').selectOption('value');
      await press(page, /^Sort$/);
      await expect(page.locator('[data-line]').first()).toContainText('Blastoise');
      expect((await download(page)).split('\n')[1]).toContain(',150.00,300.00,');
    });

    test('one of two like lines is given another card and finish, found by a filter', async ({
      page,
    }) => {
      await paste(page, 'Pikachu\nPikachu');
      await press(page, 'Change printing');
      await page.getByLabel('Set, number, rarity or finish').fill('series 2 32');
      await page.keyboard.press('Enter');
      await expect(page.getByText('1 of 100 cards')).toBeVisible();
      await press(page, /Reverse Holofoil/);
      await expect(page.locator('[data-line]')).toContainText(['$35.16', '$0.62']);
    });

    test('a sorted download is priced again with its doubts', async ({ page }) => {
      await page.goto(
        `/list?${new URLSearchParams({ cards: 'Sol Ring\nBlastoise LP', sort: 'value' })}`,
      );
      await upload(page, Buffer.from(await download(page)));
      const rows = page.locator('[data-status="assumed"]');
      await expect(rows).toContainText(['Estimated at 82%', 'No printing is named']);
    });

    test('a deck of 100 long lines fits in a link', async ({ page }) => {
      const lines = Array<string>(100).fill('1 Kongming, "Sleeping Dragon" (CMM) 37 *F*');
      await paste(page, lines.join('\n'));
      await expect(total(page)).toHaveText('$55.00');
      expect(new URL(page.url()).searchParams.get('cards')).toBe(lines.join('\n'));
      await page.getByRole('link', { name: 'Sets' }).click();
      await expect(page).toHaveURL('/sets');
    });

    test('an upload can be paged, filtered, changed and downloaded', async ({ page }) => {
      await upload(
        page,
        Buffer.from(
          `\uFEFFQty;Name;Game\n${'1;Charmander;\n'.repeat(300)}2;Sol Ring;Magic`,
          'utf16le',
        ),
      );
      await expect(page.getByRole('heading', { name: 'binder.csv' })).toBeVisible();
      await expect(total(page)).toHaveText('$452.50');
      await press(page, 'Next');
      await expect(page.locator('[data-line]')).toHaveCount(51);
      await press(page, 'Change printing of Sol Ring');
      await press(page, /Alpha Edition/);
      await expect(page.locator('[data-line="302"]')).toContainText('$3,000.00');
      await press(page, /^Matched/);
      await expect(page.getByText('Page 1 of 2')).toBeVisible();
      expect(page.url()).not.toContain('Charmander');
      expect(await download(page)).toContain('302,2,20,Sol Ring,');
    });

    test('an upload survives a reload and Back, and opens in another tab', async ({ page }) => {
      await upload(page, Buffer.from('Name,Number,Qty\nCharmander,46/102,4'));
      await expect(page.getByText('kept for up to a day')).toBeVisible();
      await page.reload();
      await expect(total(page)).toHaveText('$6.00');
      await page.goto('/sets');
      await page.goBack();
      await expect(total(page)).toHaveText('$6.00');
      const other = await page.context().newPage();
      await other.goto(page.url());
      await expect(other.getByRole('heading', { name: 'binder.csv' })).toBeVisible();
    });

    test('a typed list is back in its box after Back, and only then', async ({ page }) => {
      await page.goto('/sets');
      await page.getByRole('link', { name: 'Price a list' }).click();
      await box(page).fill('4 Charmander');
      await page.getByRole('link', { name: 'Sets' }).click();
      await expect(page).toHaveURL('/sets');
      await page.goBack();
      await expect(box(page)).toHaveValue('4 Charmander');
      await press(page, 'Price this list');
      await expect(total(page)).toHaveText('$6.00');
      await page.goBack();
      await expect(box(page)).toHaveValue('4 Charmander');
      await page.getByRole('link', { name: 'Sets' }).click();
      await expect(page).toHaveURL('/sets');
      await page.getByRole('link', { name: 'Price a list' }).click();
      await expect(box(page)).toHaveValue('');
    });

    test('corrected columns hold when the list is edited', async ({ page }) => {
      await paste(page, TABLE);
      await page.getByLabel('Antal').selectOption({ label: 'Quantity' });
      await press(page, 'Read them this way');
      await expect(total(page)).toHaveText('$306.00');
      await page.getByText('Edit the list').click();
      await box(page).fill(`${TABLE}\nBlastoise,2/102,2,1`);
      await press(page, 'Price this list');
      await expect(total(page)).toHaveText('$606.00');
    });

    test('an empty sheet leads back to the workbook’s others', async ({ page }) => {
      const cards = [
        ['Name', 'Quantity'],
        ['Charmander', 4],
      ];
      const sheets = [
        { sheet: 'Binder', data: cards },
        { sheet: 'Spare', data: [] },
      ];
      await upload(page, await writeXlsxFile(sheets).toBuffer());
      await press(page, 'Spare');
      await expect(page.getByText('The sheet “Spare” has no cards')).toBeVisible();
      await press(page, 'Binder');
      await expect(total(page)).toHaveText('$6.00');
    });

    test('lines typed beside a file stay in the box, and the page says so', async ({ page }) => {
      await page.goto('/list');
      await box(page).fill('1 Blastoise');
      await sendFile(page, Buffer.from('4 Charmander'));
      await expect(total(page)).toHaveText('$6.00');
      await press(page, /^Sort$/);
      await expect(page.getByText('Only the file was priced')).toBeVisible();
      await page.getByText('Price another list', { exact: true }).click();
      await press(page, 'Price this list');
      await expect(total(page)).toHaveText('$150.00');
    });

    test('a list’s game holds when it is edited, but not for the next file', async ({ page }) => {
      await page.goto('/list?cards=Sol+Ring&game=magic-the-gathering');
      await page.getByText('Edit the list').click();
      await box(page).fill('2 Sol Ring');
      await press(page, 'Price this list');
      await expect(page).toHaveURL('/list?cards=2+Sol+Ring&game=magic-the-gathering');
      await page.getByText('Edit the list').click();
      await sendFile(page, Buffer.from('4 Charmander'));
      await expect(total(page)).toHaveText('$6.00');
      await page.getByLabel('Game').selectOption('pokemon');
      await press(page, 'Apply');
      await expect(page).toHaveURL(/game=pokemon/);
      await page.getByText('Price another list', { exact: true }).click();
      await sendFile(page, Buffer.from('4 Sol Ring'));
      await expect(total(page)).toHaveText('$5.00');
    });

    test('a paste too long for a link is priced, and stays in its box', async ({ page }) => {
      const cards = '1 Charmander\n'.repeat(1000).trim();
      await paste(page, cards);
      await expect(total(page)).toHaveText('$1,500.00');
      await page.getByLabel('Game').selectOption('magic-the-gathering');
      await press(page, 'Apply');
      await expect(total(page)).toHaveText('$0.00');
      await expect(page.locator('textarea')).toHaveValue(cards);
    });

    test('a damaged workbook and too many lines are refused on a page with the form', async ({
      page,
    }) => {
      const alert = page.locator('main').getByRole('alert');
      await upload(page, Buffer.from('PK\x03\x04'));
      await expect(alert).toContainText('This workbook is damaged');
      await upload(page, Buffer.from('1 Charmander\n'.repeat(300_000)));
      await expect(alert).toContainText('more than 50,000 lines');
    });
  });
}

test('a file over 10 MB is refused before it is sent, or else by the server', async ({
  page,
  request,
}) => {
  const buffer = Buffer.alloc(11 * 2 ** 20, 'a');
  await upload(page, buffer);
  await expect(page.locator('#file')).toHaveJSProperty('validity.customError', true);
  const response = await request.post('/list/priced', { data: buffer });
  expect(response.status()).toBe(413);
  expect(await response.text()).toContain('larger than 10 MB');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`every state is accessible and fits a phone, in ${colorScheme}`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 700 });
    await page.emulateMedia({ colorScheme });
    const cards = `${DECK}\n${'W'.repeat(200)}`;
    const states: Record<string, string>[] = [
      {},
      { cards: 'Deck' },
      { cards },
      { cards, choose: '3' },
    ];
    for (const query of states) {
      await page.goto(`/list?${new URLSearchParams(query)}`);
      const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
      expect((await new AxeBuilder({ page }).withTags(tags).analyze()).violations).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        360,
      );
    }
  });
}
