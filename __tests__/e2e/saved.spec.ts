import { stored } from '../lib/saved/browser';
import { STORED } from '../lib/saved/version-1';
import { card, sampleCards } from '../support/cards';
import { scratchFolder } from '../support/folders';
import { cardsift, snapshotOf, startSite } from '../support/processes';
import { expect, test } from './fixtures';
import {
  alerts,
  button,
  expectAccessible,
  names,
  openResults,
  openWith,
  rows,
  save,
} from './saved-steps';

test('a saved search is there after the browser restarts, and opens the same results', async ({
  playwright,
  launchOptions,
  baseURL,
}) => {
  const profile = scratchFolder();
  const start = () =>
    playwright.chromium.launchPersistentContext(profile, { ...launchOptions, baseURL });
  const first = await start();
  await save(await first.newPage(), '/?max=50&q=charizard&page=1&utm=x', '<b>Cheap</b> & hot');
  await first.close();

  const second = await start();
  const page = await second.newPage();
  await page.goto('/saved');
  await expect(names(page)).toHaveText(['<b>Cheap</b> & hot']);
  await expect(rows(page)).toContainText('Opened today · charizard · under $50');
  await names(page).click();
  await expect(page).toHaveURL('/?q=charizard&max=50');
  await expect(page.locator('[data-total]')).toHaveText('2 cards');
  await expect(button(page, 'Saved')).toBeVisible();
  await second.close();
});

test('the keyboard alone saves, names, removes and undoes on the results', async ({ page }) => {
  await openResults(page, '/?q=blastoise');
  await button(page, 'Save').press('Enter');
  const name = page.getByRole('dialog', { name: 'Search saved' }).getByLabel('Name');
  await expect(name).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.type('Turtle\n');
  await expect(button(page, 'Saved')).toBeFocused();

  await page.keyboard.press('Enter');
  await expect(name).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Undo')).toBeFocused();
  await expect(button(page, 'Save')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(name).toHaveValue('Turtle');
  await expect(name).toBeFocused();
  await page.keyboard.type('Not this');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Saved')).toBeFocused();
  await page.goto('/saved');
  await expect(names(page)).toHaveText(['Turtle']);
});

test('a name is kept on clicking away, and a changed search shows as unsaved', async ({ page }) => {
  await openResults(page, '/?q=blastoise');
  await button(page, 'Save').click();
  await page.getByLabel('Name', { exact: true }).fill('Turtle');
  await page.getByRole('combobox', { name: 'Search cards' }).fill('charmander');
  await expect(button(page, 'Save')).toHaveAttribute('aria-expanded', 'false');
  await page.getByRole('link', { name: 'Saved' }).click();
  await expect(names(page)).toHaveText(['Turtle']);
});

test('remove, undo and rename keep the focus in the row and are announced', async ({ page }) => {
  await openWith(page, STORED);
  const announced = page.getByRole('main').locator('[aria-live]');
  await button(page, 'Remove Pokémon grails').press('Enter');
  await expect(button(page, 'Undo removing Pokémon grails')).toBeFocused();
  await expect(announced).toHaveText('Removed “Pokémon grails”');
  await expect(names(page)).toHaveText(['Sol Ring']);
  await page.keyboard.press('Enter');
  await expect(names(page)).toHaveText(['Pokémon grails', 'Sol Ring']);
  await expect(names(page).first()).toBeFocused();
  await expect(announced).toHaveText('Restored “Pokémon grails”');
  expect(await page.evaluate(stored)).toEqual(STORED);

  await button(page, 'Remove Pokémon grails').click();
  await button(page, 'Rename Sol Ring').press('Enter');
  await expect(page.getByLabel('Name', { exact: true })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.type('Rocks\n');
  await expect(button(page, 'Rename Rocks')).toBeFocused();
  await page.reload();
  await expect(names(page)).toHaveText(['Rocks']);
});

test('two tabs stay in step, and neither undoes the other', async ({ page, context }) => {
  const other = await context.newPage();
  await page.goto('/saved');
  await expect(page.getByText('No saved searches yet')).toBeVisible();
  await save(other, '/?q=blastoise');
  await button(page, 'Rename blastoise').click();
  await save(other, '/?q=charmander');
  await page.getByLabel('Name', { exact: true }).fill('Turtle');
  await button(page, 'Save name').click();
  await expect(names(page)).toHaveText(['charmander', 'Turtle']);

  await button(page, 'Remove charmander').click();
  await expect(button(other, 'Save')).toBeVisible();
  await button(page, 'Undo removing charmander').click();
  await expect(button(other, 'Saved')).toBeVisible();
});

test('new cards and a lower price show until the search is opened', async ({ page }) => {
  const site = await startSite({ cards: sampleCards() });
  try {
    await save(page, `${site.url}/?q=charizard`);
    await save(page, `${site.url}/?q=blastoise`);
    await page.goto(`${site.url}/saved`);
    const [blastoise, charizard] = [rows(page).first(), rows(page).last()];
    await expect(charizard).toContainText(/5 matches no change.*\$12.50 no change/);

    const cards = [card('Charizard V', { cents: 900 }), card('Blastoise V', { cents: 99900 })];
    expect((await cardsift(['import', await snapshotOf(cards)], site.env)).code).toBe(0);
    for (let listings = 0; listings < 2; listings++) {
      await page.reload();
      await expect(charizard).toContainText(/6 matches 1 more.*\$9.00 down from \$12.50/);
    }
    await expectAccessible(page);

    await names(page).last().click();
    await expect(button(page, 'Saved')).toBeVisible();
    await page.goBack();
    await expect(charizard).toContainText(/6 matches no change.*\$9.00 no change/);
    await expect(blastoise).toContainText(/2 matches 1 more.*\$150.00 no change/);

    const byUrl = await page.context().newPage();
    await byUrl.goto(`${site.url}/?q=Blastoise&view=table`);
    await expect(blastoise).toContainText('2 matches no change');
  } finally {
    await site.stop();
  }
});

test('a long list is checked three at a time, and can be checked again', async ({ page }) => {
  const [text] = Object.values(STORED);
  const records = Array.from({ length: 9 }, (_, at) => [
    `cardsift:saved:search:q=card${at}`,
    JSON.stringify({ ...JSON.parse(text), query: `q=card${at}` }),
  ]);
  let [open, most] = [0, 0];
  await page.route('**/api/summary?*', async (route) => {
    most = Math.max(most, ++open);
    await expect.poll(() => most).toBeGreaterThanOrEqual(3);
    open--;
    await route.fulfill({ status: 503, body: 'Down' });
  });
  await openWith(page, Object.fromEntries(records));
  await expect(alerts(page)).toContainText('did not answer for 9 searches');
  expect(most).toBe(3);
  await page.unroute('**/api/summary?*');
  await button(page, 'Check again').click();
  await expect(page.getByText('0 matches')).toHaveCount(9);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the page says that it needs it, and there is no dead Save button', async ({ page }) => {
    await page.goto('/saved');
    await expect(page.locator('main h2')).toHaveText('This page needs JavaScript');
    await expect(page.locator('meta[name=robots]')).toHaveAttribute('content', 'noindex');
    await page.goto('/?q=blastoise');
    await expect(page.locator('.save')).toBeHidden();
  });
});
