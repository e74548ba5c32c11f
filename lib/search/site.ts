import 'server-only';
import { openCatalogue, type Catalogue } from '@/lib/catalogue';
import { openLive, type Live } from '@/lib/live';
import { processWideAsync } from '@/lib/process-wide';
import { catalogueFile, settings } from '@/lib/settings';
import { openDemo } from './demo';

/** What a request is answered from. */
export interface Site {
  catalogue: Catalogue;
  /** Null without a key. */
  live: Live | null;
  isDemo: boolean;
}

export function realSite(): Promise<Site> {
  return processWideAsync('site', async () => {
    const catalogue = await openCatalogue(catalogueFile());
    return { catalogue, live: openLive(catalogue, settings()), isDemo: false };
  });
}

/** Asked for every request, so that the demo gives way as soon as real cards arrive. */
export async function currentSite(): Promise<Site> {
  const real = await realSite();
  if (real.live || (await real.catalogue.overview()).cards > 0) return real;
  const catalogue = await processWideAsync('demo', () => openDemo(catalogueFile('demo')));
  return { catalogue, live: null, isDemo: true };
}
