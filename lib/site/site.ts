import 'server-only';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openCatalogue, type Catalogue, type Location, type ShowProgress } from '@/lib/catalogue';
import { openLive, type Live } from '@/lib/live';
import { log } from '@/lib/log';
import { processWideAsync } from '@/lib/process-wide';
import { settings } from '@/lib/settings';
import { z } from 'zod';
import { importInBatches } from '@/lib/catalogue/batches';
import { today } from '@/lib/format/days';
import { demoCards } from '@/lib/sources/demo';

/** What a request is answered from. */
export interface Site {
  catalogue: Catalogue;
  /** Where a worker thread opens the same catalogue. Without it, all work is done in place. */
  location?: Location;
  /** Null without a key. */
  live: Live | null;
  isDemo: boolean;
}

export function catalogueLocation(): Location {
  const { DATABASE_URL: url, DATABASE_READ_URL: readUrl, DATA_DIR } = settings();
  return url ? { url, readUrl } : join(DATA_DIR, 'catalogue.sqlite');
}

function demoFile(): string {
  const { DATABASE_URL, DATA_DIR } = settings();
  if (!DATABASE_URL) return join(DATA_DIR, 'demo.sqlite');
  // A server on PostgreSQL keeps nothing, and may have no disk but the temporary one.
  const folder = mkdtempSync(join(tmpdir(), 'cardsift-demo-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return join(folder, 'demo.sqlite');
}

const logMigration: ShowProgress = (done, total, step) =>
  log.info({ event: 'migrating', done, total }, `Upgrading the catalogue: ${step}`);

/** The first call opens it. */
export function realSite(showMigration = logMigration): Promise<Site> {
  return processWideAsync('site', async () => {
    const location = catalogueLocation();
    const catalogue = await openCatalogue(location, showMigration);
    return { catalogue, location, live: openLive(catalogue, settings()), isDemo: false };
  });
}

/** Asked for every request, so that the demo gives way as soon as real cards arrive. */
export async function currentSite(): Promise<Site> {
  const real = await realSite();
  if (real.live || (await real.catalogue.overview()).cards > 0) return real;
  return processWideAsync('demo', async () => {
    const location = demoFile();
    // The demo is shown in other currencies by the rates that the real catalogue has.
    const catalogue = { ...(await openDemo(location)), pricing: real.catalogue.pricing };
    return { catalogue, location, live: null, isDemo: true };
  });
}

const NOTE = 'demo';
/** Rises when the demo's cards gain something, so that a demo from an earlier release is filled again. */
const DEMO_EDITION = 2;
const noteSchema = z.object({ lastDay: z.number(), edition: z.number().default(0) });

/** Opens the demo's own database, and fills it the first time. */
async function openDemo(file: string): Promise<Catalogue> {
  const catalogue = await openCatalogue(file);
  // A build that was cut short goes on with the same dates.
  const { lastDay, edition } = await catalogue.notes.update(NOTE, (held) => {
    const note = noteSchema.safeParse(held).data ?? { lastDay: today(), edition: 0 };
    return { value: note, result: note };
  });
  if (edition < DEMO_EDITION) {
    await importInBatches(catalogue, demoCards(lastDay));
    const value = { lastDay, edition: DEMO_EDITION };
    await catalogue.notes.write([{ key: NOTE, value, expires: null }], Date.now());
  }
  return catalogue;
}
