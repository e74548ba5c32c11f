import type { Page } from '@playwright/test';
import { PICTURE_ORIGIN } from '@/lib/url/tcgplayer';
import { box, DESKTOP, expectSearch, hold, open, PHONE, scriptsReady } from './browsing';
import { expect, test } from './fixtures';

const PICTURES = new RegExp(`^${PICTURE_ORIGIN}/`);

/** A plain square, which is not a card's shape, so the box has to hold its own. */
const servePictures = (page: Page, size = 40) =>
  page.route(PICTURES, (route) =>
    route.fulfill({
      contentType: 'image/svg+xml',
      body: `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"><rect width="100%" height="100%" fill="red"/></svg>`,
    }),
  );

const face = (page: Page) => page.locator('.face').first();

/** Lists what shifted, also where a browser would excuse it as following an input. */
async function watchShifts(page: Page, except = ':not(*)') {
  await page.addInitScript(`
    window.shifts = [];
    new PerformanceObserver((list) => {
      for (const { sources } of list.getEntries())
        for (const { node } of sources) {
          const element = node instanceof Element ? node : node?.parentElement;
          if (!element?.closest('${except}')) shifts.push(element?.outerHTML.slice(0, 120));
        }
    }).observe({ type: 'layout-shift', buffered: true });`);
  return async () => {
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    return page.evaluate<string[]>('shifts.splice(0)');
  };
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? 'with scripts' : 'without scripts', () => {
    test.use({ javaScriptEnabled });

    test('a picture covers the drawn face, in a card’s shape', async ({ page }) => {
      await servePictures(page);
      await page.goto('/?q=blastoise');
      const picture = face(page).locator('img');
      await expect(picture).toHaveJSProperty('naturalWidth', 40);
      const place = await face(page).boundingBox();
      expect(await picture.boundingBox()).toEqual(place);
      expect((place?.width ?? 0) / (place?.height ?? 0)).toBeCloseTo(63 / 88, 2);
      const shown = await face(page).screenshot();
      await face(page).evaluate((drawn) => {
        drawn.setAttribute('data-name', 'Another name');
        drawn.setAttribute('data-number', '0');
        drawn.firstElementChild?.setAttribute('data-initial', 'X');
      });
      expect(shown.equals(await face(page).screenshot())).toBe(true);
    });

    test('a picture that fails leaves the face, and no broken icon', async ({ page }) => {
      await page.route(PICTURES, (route) => route.fulfill({ status: 404, body: 'No picture' }));
      for (const path of ['/?q=blastoise', '/cards/7']) {
        await page.goto(path);
        const picture = face(page).locator('img');
        await expect(picture).toHaveJSProperty('complete', true);
        const shown = await face(page).screenshot();
        await picture.evaluate((failed) => failed.remove());
        expect(shown.equals(await face(page).screenshot())).toBe(true);
      }
    });
  });
}

for (const viewport of [PHONE, DESKTOP]) {
  test.describe(`at ${viewport.width} px`, () => {
    test.use({ viewport });

    test('nothing moves as scripts and pictures arrive', async ({ page }) => {
      const shifts = await watchShifts(page);
      await servePictures(page, 900);
      for (const path of ['/', '/?q=pikachu', '/cards/1']) {
        const release = await hold(page, PICTURES);
        await page.goto(path, { waitUntil: 'domcontentloaded' });
        await scriptsReady(page);
        await face(page).scrollIntoViewIfNeeded();
        release();
        await expect(face(page).locator('img')).toHaveJSProperty('naturalWidth', 900);
        expect(await shifts(), path).toEqual([]);
      }
    });

    test('the page stands still around the results as they arrive', async ({ page }) => {
      // The cards, their count and the facets' values are the results, and take their new order.
      const shifts = await watchShifts(page, '[data-card-id], h1, .facet');
      const corners = new Set<string>();
      await servePictures(page);
      await open(page, '/');
      for (const [q, count] of [
        ['pikachu', 150],
        ['char', 6],
        ['dark', 1],
        ['zzzzqqq', 0],
        ['sol', 2],
      ] as const) {
        await box(page).fill(q);
        await expectSearch(page, `/?q=${q}`, count);
        expect.soft(await shifts(), q).toEqual([]);
        const { x, y } = (await page.locator('[aria-busy]').boundingBox()) ?? {};
        corners.add(`${x} ${y}`);
      }
      expect(corners.size).toBe(1);
    });
  });
}
