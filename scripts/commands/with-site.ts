import { realSite, type Site } from '@/lib/search/site';

/** Runs a command on the real catalogue, never the demo, and closes it afterwards. */
export async function withSite(work: (site: Site) => Promise<void>): Promise<void> {
  const site = await realSite();
  try {
    await work(site);
  } finally {
    await site.catalogue.close();
  }
}
