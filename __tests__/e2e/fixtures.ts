import { test as base, expect } from '@playwright/test';
import { sampleCards } from '../support/cards';
import { removeScratchFolders } from '../support/folders';
import { startSite, type RunningSite } from '../support/processes';

export { expect };

/** Each worker has a site of its own on the sample cards. An error in the page fails the test. */
export const test = base.extend<object, { site: RunningSite }>({
  site: [
    async ({}, provide) => {
      const site = await startSite({ cards: sampleCards() });
      await provide(site);
      await site.stop();
      removeScratchFolders();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, provide) => provide(site.url),
  page: async ({ page }, provide) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await provide(page);
    expect(errors).toEqual([]);
  },
});
