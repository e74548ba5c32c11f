import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { startNginx } from '../support/nginx.mjs';
import { ROOT } from '../support/processes';
import {
  box,
  button,
  expectAccessible,
  expectNoSidewaysScroll,
  link,
  open,
  PHONE,
} from './browsing';
import { expect, test } from './fixtures';

const worth = (page: Page) => page.locator('[data-worth]');
const said = (page: Page) => page.locator('[data-said]');
const tile = (page: Page, id: string) => page.locator(`[data-card-id="${id}"]`);
const expectWorth = (page: Page, amount: string) =>
  expect(worth(page)).toHaveAttribute('data-worth', amount);

/** Gives the page's browser a collection with these holdings, and returns its key. */
async function own(page: Page, url: string, holdings: object[]) {
  const { key } = await (await fetch(`${url}/api/collection`, { method: 'POST' })).json();
  const headers = { authorization: `Bearer ${key}` };
  for (const each of holdings)
    await fetch(`${url}/api/collection/holdings`, {
      method: 'POST',
      headers,
      body: JSON.stringify(each),
    });
  await page.context().addCookies([{ name: 'cardsift_collection', value: key, url }]);
  return key;
}

const SOME = [
  { card: '2', binder: 'Trades', paid: '123.45', note: 'from the attic' },
  { card: '7', quantity: 2 },
  { card: '21', printing: 'foil' },
];

test('one press adds a card, a double press adds one, and a lost reply adds nothing twice', async ({
  page,
}) => {
  await open(page, '/?q=charizard');
  await tile(page, '2').getByRole('button').dblclick();
  await expect(said(page)).toContainText('Added Charizard to Main. This began your collection');
  await expect(tile(page, '2')).toContainText('You own 1');

  await page.route('**/collection/change', (route) => route.fetch().then(() => route.abort()), {
    times: 1,
  });
  await tile(page, '4').getByRole('button').click();
  await expect(said(page)).toContainText('did not answer');
  await tile(page, '4').getByRole('button').click();
  await expect(said(page)).toContainText('Added Dark Charizard');
  await expect(tile(page, '4')).toContainText('You own 1');
  await button(page, 'Undo').click();
  await expect(tile(page, '4')).not.toContainText('You own');

  await open(page, '/');
  await expect(page.getByRole('main')).toContainText(
    'Your collection: $200.00 for 1 card, −$50.00 in 7 days',
  );
  expect((await page.context().cookies())[0]).toMatchObject({ httpOnly: true, sameSite: 'Lax' });
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a card is added, edited, filtered and undone, and a stack is entered', async ({ page }) => {
    await page.goto('/cards/7');
    await button(page, 'Add to my collection: Blastoise').click();
    await link(page, 'Details').click();
    await page.getByLabel('Own price').fill('a lot');
    await button(page, 'Save').click();
    await expect(page.getByRole('alert')).toContainText('must be a plain amount');
    await page.goBack();
    await page.getByLabel('Own price').fill('');
    await page.getByLabel('Condition').selectOption('hp');
    await button(page, 'Save').click();
    await page.goto('/collection/enter?set=base-set-pokemon');
    for (const typed of ['46', '46']) {
      await page.getByLabel('Number').fill(typed);
      await page.keyboard.press('Enter');
      await expect(page.getByLabel('Number')).toHaveValue('');
    }
    await page.getByRole('button', { name: /^Undo/ }).first().click();
    await link(page, 'Cards').click();
    await expectWorth(page, '76.50');
    await box(page).fill('blastoise');
    await page.keyboard.press('Enter');
    await expectWorth(page, '75.00');
  });
});

test('the collection is searched, edited in place, and moved in bulk', async ({ page, site }) => {
  const key = await own(page, site.url, SOME);
  await open(page, '/collection');
  await expectWorth(page, '504.50');
  await box(page).fill('is:foil usd<100');
  await expectWorth(page, '4.50');
  await page.goBack();
  await page.locator('[data-facet="binder:trades"]').click();
  await expect(page).toHaveURL(/\/collection\?binder=trades$/);
  await expectWorth(page, '200.00');

  await link(page, 'Edit Charizard').click();
  const id = await page.locator('[data-holding]').getAttribute('data-holding');
  const headers = { authorization: `Bearer ${key}` };
  await page.request.patch(`/api/collection/holdings/${id}`, {
    headers,
    data: { quantity: 3, grade: 'PSA 5' },
  });
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Condition').selectOption('dmg');
  await dialog.getByLabel('Count').fill('2');
  await button(page, 'Save').click();
  await expect(dialog.getByRole('alert')).toContainText(
    'The count of Charizard was changed on another device',
  );
  await expectAccessible(page);
  await dialog.getByLabel('Count').fill('1');
  await button(page, 'Save').click();
  await expectWorth(page, '270.00');
  await expect(tile(page, '2')).toContainText('≈ $90.00');
  await expect(tile(page, '2')).toContainText('PSA 5');

  await open(page, '/collection');
  await page.getByText('Move or remove several').click();
  await page.getByLabel('Select Blastoise').check();
  await page.getByLabel('To the binder').fill('trades');
  await button(page, 'Move').click();
  await expect(said(page)).toContainText('Moved 2 × Blastoise');
  await expect(page.getByLabel('Select Blastoise')).not.toBeChecked();
  await expect(page.locator('[data-facet="binder:trades"]')).toHaveAttribute('data-count', '2');
  await open(page, '/collection?q=charizard');
  await link(page, 'Worth over time').click();
  await expect(page.locator('.list-movers')).toContainText('Charizard');
});

test('a stack is typed on a phone, and what fails stays listed', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, '/collection/enter');
  await page.getByLabel('The set’s name or code').fill('vs2');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: /Voltage Series 2/ }).click();
  await page.waitForLoadState('networkidle');
  await page.getByLabel('Number').click();
  await page.keyboard.type('2\n2r\n999\n17 x3 lp\n');
  const landed = page.getByRole('list', { name: 'Latest changes' }).getByRole('listitem');
  await expect(landed).toContainText([
    '3 × Pikachu (Normal, Lightly Played)',
    'Reverse Holofoil',
    'Normal',
  ]);
  await expect(page.getByRole('main')).toContainText('999: No card of this set fits “999”.');
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});

test('a list is imported with a preview, its guesses wait, and it can be undone', async ({
  page,
}) => {
  const preview = async () => {
    await open(
      page,
      `/list?${new URLSearchParams({ cards: '2 Blastoise 2/102\nSol Ring\nZzyzx' })}`,
    );
    await button(page, 'Add to my collection').click();
    await page.waitForLoadState('networkidle');
  };
  await preview();
  await page.reload({ waitUntil: 'networkidle' });
  await expect(page.getByRole('main')).toContainText(
    '2 cards will be added. 2 lines guessed or not found',
  );
  await button(page, 'Import').dblclick();
  await expectWorth(page, '300.00');
  await link(page, 'Review them').click();
  const unfound = page.locator('[data-review="not-found"]');
  await unfound.getByRole('textbox').fill('Charmander 46/102');
  await unfound.getByRole('button', { name: 'Look again' }).click();
  await button(page, 'Accept').click();
  await link(page, 'See your cards').click();
  await expectWorth(page, '302.75');

  await preview();
  await expect(page.getByRole('main')).toContainText('You imported this very file');
  await button(page, 'Import it again').click();
  await expectWorth(page, '602.75');
  await button(page, 'Undo').click();
  await expectWorth(page, '302.75');

  await link(page, 'Download').click();
  const started = page.waitForEvent('download');
  await link(page, 'Download for Cardsift').click();
  expect(readFileSync(await (await started).path(), 'utf8')).toContain('2,7,Blastoise,pokemon');
});

test('a share shows one binder and nothing private, until it is ended', async ({
  page,
  browser,
  site,
}) => {
  const key = await own(page, site.url, SOME);
  await open(page, '/collection/manage');
  await page.getByLabel('What to share').selectOption('Trades');
  await button(page, 'Make a link').click();
  const url = site.url + (await link(page, 'Trades').getAttribute('href'));

  const friend = await (await browser.newContext()).newPage();
  const html = await (await friend.goto(`${url}?sort=gain`)).text();
  for (const secret of ['123.45', '12345', 'attic', 'Blastoise', key])
    expect(html).not.toContain(secret);
  expect(html).toContain('noindex');
  await expectWorth(friend, '200.00');
  await button(page, 'End the share').click();
  await expect(said(page)).toContainText('no longer opens');
  expect((await friend.reload()).status()).toBe(404);
  await friend.context().close();
});

test('a link opens it on a phone that keeps its own, and other devices can be shut out', async ({
  page,
  browser,
  site,
}) => {
  await own(page, site.url, SOME);
  await open(page, '/collection/manage');
  await page.getByText('Show the link and its QR code').click();
  await expectAccessible(page);
  const phone = await (await browser.newContext({ viewport: PHONE })).newPage();
  await own(phone, site.url, [{ card: '6' }]);
  await phone.goto(await page.getByLabel('Your collection’s link').inputValue());
  await phone.reload({ waitUntil: 'networkidle' });
  await button(phone, 'Open it in this browser').click();
  await expectWorth(phone, '504.50');
  await expectNoSidewaysScroll(phone);
  await expectAccessible(phone);

  await button(page, 'Shut out other devices').click();
  await expect(said(page)).toContainText('shut out');
  await phone.reload();
  await expect(phone.getByRole('main')).toContainText('No cards here yet');
  await link(phone, 'Link and sharing').click();
  await button(phone, 'Switch to it').click();
  await expectWorth(phone, '1.50');
  await phone.context().close();

  await page.getByLabel('Type “delete” to confirm').fill('delete');
  await button(page, 'Delete the collection').click();
  await expect(page.getByRole('main')).toContainText('No cards here yet');
});

test('behind the documented nginx, two owners see only their own cards', async ({ page, site }) => {
  const keys = [await own(page, site.url, SOME), await own(page, site.url, [{ card: '6' }])];
  const nginx = await startNginx(ROOT, site.url);
  const get = (path: string, key: string) =>
    fetch(nginx.url + path, { headers: { cookie: `cardsift_collection=${key}` } });
  try {
    for (const path of [
      '/collection',
      '/collection.csv',
      '/collection/owned?card=7',
      '/collection/manage',
    ]) {
      const [first, second] = [await get(path, keys[0]), await get(path, keys[1])];
      expect(first.headers.get('cache-control')).toBe('private, no-store');
      expect(await first.text()).toMatch(/Trades|"7":2/);
      expect(await second.text()).not.toMatch(/Trades|"7":2/);
    }
    const shared = await get('/?q=blastoise', keys[0]);
    expect(await shared.text()).not.toContain('You own');
    for (const key of keys) expect(nginx.readLog()).not.toContain(key);
  } finally {
    await nginx.stop();
  }
});
