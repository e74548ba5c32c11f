// What a visitor does and sees, and the means to slow the site down around them.
import { setTimeout as sleep } from 'node:timers/promises';
import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { FACET_KEYS } from '@/types/search';

export const PHONE = { width: 360, height: 740 };
export const DESKTOP = { width: 1280, height: 800 };

export const box = (page: Page) => page.getByRole('combobox', { name: 'Search cards' });
export const sortMenu = (page: Page) => page.getByRole('combobox', { name: 'Sort by' });
export const results = (page: Page) => page.locator('[data-card-id]');
export const total = (page: Page) => page.locator('[data-total]');
export const notice = (page: Page, name: string) => page.locator(`[data-notice=${name}]`);
export const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const chips = (page: Page) => page.getByRole('link', { name: /^Remove / });
export const price = (page: Page, bound: 'Minimum' | 'Maximum') =>
  page.getByRole('textbox', { name: `${bound} price` });

/** The box of a facet's value, such as `rarity:rare`. */
export const filter = (page: Page, value: string) => page.locator(`[data-facet="${value}"] input`);

export const shownIds = (page: Page) =>
  results(page).evaluateAll((all) => all.map((each) => each.getAttribute('data-card-id')));
export const historyLength = (page: Page) => page.evaluate(() => history.length);
export const scrollTop = (page: Page) => page.evaluate(() => scrollY);

/** Next adds its announcer in an effect, so by then every control listens. */
export const scriptsReady = (page: Page) =>
  page.locator('next-route-announcer').waitFor({ state: 'attached' });

export async function open(page: Page, url: string) {
  await page.goto(url);
  await scriptsReady(page);
}

export async function expectAddress(page: Page, path: string) {
  await expect.poll(() => page.url().replace(new URL(page.url()).origin, '')).toBe(path);
}

/** Address, box, ticks and count say this search, and the cards are those that its link gives. */
export async function expectSearch(page: Page, path: string, count: number) {
  await expectAddress(page, path);
  const html = await (await page.request.get(page.url())).text();
  const ids = [...html.matchAll(/data-card-id="([^"]+)"/g)].map(([, id]) => id);
  const keys = new URL(page.url()).searchParams;
  const ticks = FACET_KEYS.flatMap((key) => keys.getAll(key).map((value) => `${key}:${value}`));
  const shown = () =>
    page.evaluate(() => {
      const marks = (selector: string, mark: string) =>
        [...document.querySelectorAll(selector)].map((each) => each.getAttribute(mark));
      return {
        text: document.querySelector<HTMLInputElement>('[type=search]')?.value,
        ticks: marks('[data-facet]:has(:checked)', 'data-facet').sort(),
        count: marks('[data-total]', 'data-total').join(),
        ids: marks('[data-card-id]', 'data-card-id'),
        isBusy: document.querySelector('[aria-busy=true]') !== null,
      };
    });
  await expect.poll(shown).toEqual({
    text: keys.get('q') ?? '',
    ticks: ticks.sort(),
    count: String(count),
    ids,
    isBusy: false,
  });
  await expectAddress(page, path);
}

const isPageData = (url: URL) => url.searchParams.has('_rsc');

/** The addresses that the page asks the server to render from now on. */
export function watchRequests(page: Page): string[] {
  const asked: string[] = [];
  page.on('request', (request) => {
    const url = new URL(request.url());
    if (!isPageData(url)) return;
    url.searchParams.delete('_rsc');
    asked.push(url.pathname + url.search);
  });
  return asked;
}

export async function delayReplies(page: Page, milliseconds: number) {
  await page.route(isPageData, async (route) => {
    await sleep(milliseconds);
    await route.fallback();
  });
}

/** Keeps replies back until the function that it returns is called. */
export async function hold(page: Page, which: RegExp | typeof isPageData = isPageData) {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(which, async (route) => {
    await released;
    await route.fallback();
  });
  return release;
}

/** Does something on a page whose scripts are still on their way, then lets them arrive. */
export async function beforeScripts(page: Page, url: string, act: () => Promise<unknown>) {
  const release = await hold(page, /\/_next\/.*\.js$/);
  await page.goto(url, { waitUntil: 'commit' });
  await page.getByRole('contentinfo').waitFor();
  await act();
  release();
  await scriptsReady(page);
}

export async function openWithClock(page: Page, url: string) {
  await page.clock.install();
  await open(page, url);
}

/** No timer fires between these actions, however slow the machine. Needs `openWithClock`. */
export async function inNoTime(page: Page, act: () => Promise<unknown>) {
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
  await act();
  await page.clock.resume();
}

export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    // Its other mode is for pages with frames, and opens a tab for every run.
    .setLegacyMode()
    .analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
  expect(found).toEqual([]);
}

export async function expectNoSidewaysScroll(page: Page) {
  const excess = await page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  );
  expect.soft(excess, `pixels too wide at ${page.url()}`).toBe(0);
}
