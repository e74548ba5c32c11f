import { test as base, expect } from '@playwright/test';
import type { Card } from '@/types/card';
import { sampleCards } from '../support/cards';
import { removeScratchFolders } from '../support/folders';
import { startJustTcg, type JustTcgStandIn } from '../support/justtcg-stand-in';
import { startSite, type RunningSite } from '../support/processes';

export { expect };

interface Fixtures {
  /** Starts a site for this test alone. */
  launch: typeof startSite;
  /** A site with a key, and the stand-in that it asks. */
  launchLive(cards?: Card[]): Promise<{ url: string; justTcg: JustTcgStandIn }>;
}

/** Each worker has a site of its own on the sample cards. An error in the page fails the test. */
export const test = base.extend<Fixtures, { site: RunningSite }>({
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
  launch: async ({}, provide) => {
    const sites: RunningSite[] = [];
    await provide(async (options) => {
      const site = await startSite(options);
      sites.push(site);
      return site;
    });
    await Promise.all(sites.map((site) => site.stop('SIGKILL')));
  },
  launchLive: async ({ launch }, provide) => {
    const justTcg = await startJustTcg();
    const env = { JUSTTCG_API_KEY: justTcg.key, JUSTTCG_BASE_URL: justTcg.url };
    await provide(async (cards) => ({ url: (await launch({ cards, env })).url, justTcg }));
    await justTcg.close();
  },
  page: async ({ page }, provide) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await provide(page);
    expect(errors).toEqual([]);
  },
});
