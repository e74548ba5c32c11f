import { realSite, type Site } from '@/lib/site/site';
import { withProgress } from './progress';

/** Opens the real catalogue, never the demo. If it needs upgrading, that has a progress bar. */
export function openSite(): Promise<Site> {
  return withProgress(({ show }) =>
    realSite((done, total, step) => show(done, total, `Upgrading the catalogue: ${step}`)),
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
