import type { Catalogue } from '@/lib/catalogue';
import { realSite, type Site } from '@/lib/search/site';
import { withProgress } from '@/scripts/progress';

/** Opens the real catalogue, never the demo. If it needs upgrading, that has a progress bar. */
export function openSite(wrap?: (catalogue: Catalogue, file: string) => Catalogue): Promise<Site> {
  return withProgress(({ show }) =>
    realSite({
      wrap,
      showMigration: (done, total, step) => show(done, total, `Upgrading the catalogue: ${step}`),
    }),
  );
}

/** Runs a command on the real catalogue, and closes it afterwards. */
export async function withSite(work: (site: Site) => Promise<void>): Promise<void> {
  const site = await openSite();
  try {
    await work(site);
  } finally {
    await site.catalogue.close();
  }
}
