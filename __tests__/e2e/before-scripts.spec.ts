import {
  beforeScripts,
  box,
  chips,
  expectSearch,
  filter,
  open,
  price,
  results,
  scriptsReady,
  sortMenu,
} from './browsing';
import { expect, test } from './fixtures';

test('text typed before the scripts load stays and is searched', async ({ page }) => {
  await beforeScripts(page, '/', () => box(page).pressSequentially('sol ring'));
  await expectSearch(page, '/?q=sol+ring', 2);
  await expect(box(page)).toBeFocused();
});

test('text typed early on a card’s page stays for Enter', async ({ page }) => {
  await beforeScripts(page, '/cards/1', () => box(page).pressSequentially('sol ring'));
  await page.keyboard.press('Enter');
  await expectSearch(page, '/?q=sol+ring', 2);
});

test('boxes ticked and unticked before the scripts load apply', async ({ page }) => {
  await beforeScripts(page, '/?q=pikachu&rarity=common', async () => {
    await filter(page, 'rarity:common').uncheck();
    await filter(page, 'rarity:rare').check();
  });
  await expectSearch(page, '/?q=pikachu&rarity=rare', 30);
  await expect(chips(page)).toHaveText(['Rare']);
});

test('a price typed and left before the scripts load applies', async ({ page }) => {
  await beforeScripts(page, '/?q=charizard', async () => {
    await price(page, 'Minimum').fill('$100');
    await page.keyboard.press('Tab');
  });
  await expectSearch(page, '/?q=charizard&min=100', 2);
});

test('Enter in a price applies it before the scripts load', async ({ page }) => {
  await beforeScripts(page, '/?q=charizard', async () => {
    await price(page, 'Minimum').fill('100');
    await page.keyboard.press('Enter');
    await expect(chips(page)).toHaveText(['$100 and up']);
  });
  await expect(results(page)).toHaveCount(2);
});

test('what the browser remembers of a form is not taken for an early edit', async ({ page }) => {
  await open(page, '/?q=pikachu');
  await filter(page, 'rarity:rare').click();
  await expectSearch(page, '/?q=pikachu&rarity=rare', 30);
  await page.goto('/syntax');
  await page.evaluate(() => history.go(-2));
  await page.waitForURL(/pikachu/);
  await scriptsReady(page);
  await expectSearch(page, '/?q=pikachu', 150);
});

// With its scripts cached, a long page starts to hydrate before all of it has arrived.
test('scripts take over a long page without rebuilding it, reload after reload', async ({
  page,
}) => {
  await page.addInitScript(`new MutationObserver(() => {
    window.firstBox ??= document.querySelector('[type=search]');
  }).observe(document, { childList: true, subtree: true })`);
  await open(page, '/cards/1');
  for (let reloads = 0; reloads < 12; reloads++) {
    await page.reload();
    await scriptsReady(page);
    expect(await page.evaluate('firstBox.isConnected')).toBe(true);
  }
});

test('a price that is half typed when the scripts load can be finished', async ({ page }) => {
  await beforeScripts(page, '/?q=charizard', () => price(page, 'Minimum').pressSequentially('1'));
  await page.keyboard.type('00');
  await page.keyboard.press('Enter');
  await expectSearch(page, '/?q=charizard&min=100', 2);
  await expect(price(page, 'Minimum')).toHaveValue('100');
});

test('text, filter, sort and folding set before the scripts load all apply', async ({ page }) => {
  await beforeScripts(page, '/?q=char', async () => {
    await box(page).fill('charizard');
    await filter(page, 'rarity:rare-holo').check();
    await sortMenu(page).selectOption('price-asc');
    await page.getByLabel('One of each name').check();
  });
  await expectSearch(page, '/?q=charizard&rarity=rare-holo&sort=price-asc&unique=names', 1);
});
