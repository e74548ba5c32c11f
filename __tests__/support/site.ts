// The site's library in this process, on a real database.
import { join } from 'node:path';
import { openCatalogue, type Catalogue } from '@/lib/catalogue';
import { answerSearch } from '@/lib/search/results';
import { realSite, type Site } from '@/lib/site/site';
import { readSearch } from '@/lib/url/schema';
import type { Card } from '@/types/card';
import type { Visitor } from '@/types/live';
import { scratchFolder } from './folders';

/** Closed after each test file by setup.ts. */
const opened = (globalThis.openCatalogues ??= []);

/** `npm run test:postgres` runs the same tests again, each catalogue in a database of its own. */
async function databaseUrl(): Promise<string> {
  const server = process.env.TEST_DATABASE_URL;
  return server ? (await import('./postgres.mjs')).createDatabase(server) : '';
}

export async function catalogueOf(cards: readonly Card[] = []): Promise<Catalogue> {
  const url = await databaseUrl();
  const catalogue = await openCatalogue(url ? { url } : join(scratchFolder(), 'catalogue.sqlite'));
  opened.push(catalogue);
  await catalogue.store(cards, 'import');
  return catalogue;
}

export async function siteOf(cards: readonly Card[]): Promise<Site> {
  return { catalogue: await catalogueOf(cards), live: null, isDemo: false };
}

/** Makes pages and routes answer from these cards, as after a restart with these settings. */
export async function serve(
  cards: readonly Card[],
  env: Record<string, string> = {},
): Promise<Site> {
  Reflect.deleteProperty(globalThis, Symbol.for('cardsift'));
  const unset = { JUSTTCG_API_KEY: '', SITE_URL: '', CSV_EXPORT: '', CARD_IMAGES: '' };
  Object.assign(
    process.env,
    unset,
    { DATA_DIR: scratchFolder(), DATABASE_URL: await databaseUrl() },
    env,
  );
  const site = await realSite();
  // A pool of threads cannot run on jsdom's timers. With no location to give one, jobs run in place.
  if (typeof document !== 'undefined') delete site.location;
  opened.push(site.catalogue);
  await site.catalogue.store(cards, 'import');
  return site;
}

export function visitor(facts: Partial<Visitor> = {}): Visitor {
  return { address: '192.0.2.1', maySpend: true, willReturn: false, keepAlive() {}, ...facts };
}

/** Searches as the page does, from a query string or its keys. */
export async function ask(site: Site, url: string | Record<string, string>, who = visitor()) {
  const answer = await answerSearch(site, readSearch(new URLSearchParams(url)).search, who);
  return {
    ...answer,
    first: answer.listings[0]?.card.name,
    ids: answer.listings.map(({ card }) => card.id),
    names: answer.listings.map(({ card }) => card.name),
    cents: answer.listings.map(({ offer }) => offer?.price?.cents ?? null),
  };
}

/** For the parser alone: a catalogue with these odd names, which has every fact. */
export const knowing = (lookalikes: string[] = []) => ({ lookalikes, facts: { has: () => true } });
