import {
  box,
  button,
  chips,
  expectSearch,
  filter,
  hold,
  link,
  open,
  PHONE,
  shownIds,
  sortMenu,
} from './browsing';
import { expect, test } from './fixtures';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const copied = () => navigator.clipboard.readText();

test('a copied link shows the same page in another browser', async ({ page, browser, site }) => {
  await open(page, '/?utm_source=forum');
  await box(page).fill('pikachu');
  await filter(page, 'rarity:rare').click();
  await sortMenu(page).selectOption('price-asc');
  await link(page, 'Table view').click();
  await link(page, 'Next').click();
  const path = '/?q=pikachu&rarity=rare&sort=price-asc&view=table&page=2';
  await expectSearch(page, `${path}&utm_source=forum`, 30);
  await button(page, 'Copy link').click();
  await expect(page.getByText('Link copied')).toBeVisible();
  const url = await page.evaluate(copied);
  expect(url).toBe(site.url + path);

  const other = await browser.browserType().launch(test.info().project.use.launchOptions);
  try {
    const friend = await other.newPage();
    await open(friend, url);
    expect(await shownIds(friend)).toEqual(await shownIds(page));
    await expect(box(friend)).toHaveValue('pikachu');
    await expect(chips(friend)).toHaveText(['Rare']);
    await expect(sortMenu(friend)).toHaveValue('price-asc');
    await expect(friend.getByRole('table')).toBeVisible();
    for (const each of [page, friend]) {
      await expect(each).toHaveTitle('pikachu · Rare · Lowest price · page 2');
    }
  } finally {
    await other.close();
  }
});

test('a link copied before the results arrive has the filter that was just ticked', async ({
  page,
  site,
}) => {
  await open(page, '/?q=pikachu');
  await hold(page);
  await filter(page, 'rarity:rare').click();
  await button(page, 'Copy link').click();
  await expect(page.getByText('Link copied')).toBeVisible();
  expect(await page.evaluate(copied)).toBe(`${site.url}/?q=pikachu&rarity=rare`);
});

test('without a clipboard the link is shown to copy by hand', async ({ page, site }) => {
  await page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'clipboard'));
  await open(page, '/cards/1?range=1y&from=forum');
  const offered: string[] = [];
  page.on('dialog', (dialog) => {
    offered.push(dialog.defaultValue());
    return dialog.dismiss();
  });
  await button(page, 'Copy link').click();
  await expect.poll(() => offered).toEqual([`${site.url}/cards/1`]);
});

test.describe('on a touch screen', () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  test('the link goes to the share sheet, with the page’s title', async ({ page, site }) => {
    const shared: unknown[] = [];
    await page.exposeFunction('showSheet', (data: unknown) => shared.push(data));
    await page.addInitScript('navigator.share = (data) => showSheet(data)');
    await open(page, '/?max=50&game=pokemon&q=charizard');
    await button(page, 'Copy link').tap();
    await expect
      .poll(() => shared)
      .toEqual([
        {
          title: 'charizard · Pokémon · under $50',
          url: `${site.url}/?q=charizard&game=pokemon&max=50`,
        },
      ]);
  });
});
