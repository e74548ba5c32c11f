import { findDamage } from '@/lib/catalogue/sqlite/damage';
import { catalogueLocation, realSite, type Site } from '@/lib/site/site';
import { Presets, SingleBar } from 'cli-progress';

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

/** Reads the whole of an SQLite catalogue, and says what is wrong with it. PostgreSQL guards its own files. */
export function checkCatalogue(): string | null {
  const location = catalogueLocation();
  try {
    return typeof location === 'string' ? findDamage(location) : null;
  } catch {
    // The file cannot be opened at all, which `openSite` says better.
    return null;
  }
}

export interface Progress {
  show(done: number, total: number, detail: string): void;
}

/** Runs work under a progress bar on standard error. In a log it is a line every few seconds. */
export async function withProgress<T>(work: (progress: Progress) => Promise<T>): Promise<T> {
  const bar = new SingleBar(
    {
      format: '{bar} {percentage}% | {detail}',
      noTTYOutput: true,
      notTTYSchedule: 5000,
      barsize: 30,
    },
    Presets.shades_classic,
  );
  try {
    return await work({
      show(done, total, detail) {
        if (!bar.isActive) bar.start(total, done, { detail });
        bar.setTotal(total);
        bar.update(done, { detail });
      },
    });
  } finally {
    bar.stop();
  }
}
