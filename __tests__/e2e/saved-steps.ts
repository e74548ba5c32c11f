import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { store, stored } from '../lib/saved/browser';
import { expect } from './fixtures';

export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });
export const rows = (page: Page) =>
  page.getByRole('list', { name: 'Saved searches' }).getByRole('listitem');
export const names = (page: Page) => rows(page).getByRole('link');
export const alerts = (page: Page) => page.getByRole('main').getByRole('alert');

/** Waits until React has taken the button over: a press before that does nothing. */
export async function openResults(page: Page, url: string) {
  await page.goto(url);
  await page.waitForFunction(() => {
    const save = document.querySelector('.save button');
    return save && Object.keys(save).some((key) => key.startsWith('__reactProps'));
  });
}

export async function save(page: Page, url: string, name?: string) {
  await openResults(page, url);
  const before = await countBaselines(page);
  await button(page, 'Save').click();
  if (name) await page.getByRole('dialog').getByLabel('Name').fill(name);
  await button(page, 'Done').click();
  await expect.poll(() => countBaselines(page)).toBe(before + 1);
}

async function countBaselines(page: Page) {
  const keys = Object.keys(await page.evaluate(stored));
  return keys.filter((key) => key.includes(':baseline:')).length;
}

/** Opens /saved in a browser that holds these records. */
export async function openWith(page: Page, records: Record<string, string>) {
  await page.goto('/saved');
  await page.evaluate(store, records);
  await page.reload();
}

export async function importFile(page: Page, file: string | Buffer) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Import').click();
  const mimeType = 'application/json';
  await (
    await chooser
  ).setFiles(typeof file === 'string' ? file : { name: 'mine.json', mimeType, buffer: file });
}

export async function downloadBy(page: Page, name: string) {
  const download = page.waitForEvent('download');
  await button(page, name).click();
  return (await download).path();
}

/** In both themes, and on a phone's width without scrolling sideways. */
export async function expectAccessible(page: Page) {
  for (const [colorScheme, width] of [
    ['dark', 360],
    ['light', 1280],
  ] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 800 });
    const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
    const { violations } = await new AxeBuilder({ page }).withTags(tags).analyze();
    expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      width,
    );
  }
}
