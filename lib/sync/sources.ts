import type { Settings } from '@/lib/settings';
import { syncCardmarket } from './cardmarket';
import { syncScryfall, syncYgoprodeck } from './facts';
import type { SyncJob, SyncResult } from './job';
import { syncMtgjson } from './mtgjson';
import { syncRates } from './rates';
import { syncTcgcsv } from './tcgcsv';
import { syncTcgtracking } from './tcgtracking';

const HOUR_MS = 3_600_000;
const WEEK_MS = 7 * 24 * HOUR_MS;

export interface KeylessSource {
  /** What follows `cardsift sync`. */
  name: string;
  title: string;
  /** For the command's help. */
  brings: string;
  /** For the footer, while it is wanted. */
  credit?: string;
  baseUrl(settings: Settings): string;
  /** Whether `sync` and `start --sync` run it under these settings. */
  isWanted(settings: Settings): boolean;
  /** The others run in the table's order. */
  runsFirst?: true;
  /** The least time from a success to the next run. */
  intervalMs: number;
  /** The most requests that the service tolerates in a UTC day. */
  requestsADay: number;
  run(job: SyncJob): Promise<SyncResult>;
}

/** Scripts may rely on this order in /api/health, so a new one goes last. The commands, the schedule and the status follow from this table. */
export const SOURCES: readonly KeylessSource[] = [
  {
    name: 'tcgcsv',
    title: 'TCGCSV',
    brings: 'cards and daily market prices',
    baseUrl: (settings) => settings.TCGCSV_BASE_URL,
    isWanted: () => true,
    intervalMs: HOUR_MS / 2,
    requestsADay: 9500,
    run: syncTcgcsv,
  },
  {
    name: 'scryfall',
    title: 'Scryfall',
    brings: 'Magic’s rules, colours, legality and artists',
    baseUrl: (settings) => settings.SCRYFALL_BASE_URL,
    isWanted: ({ GAMES }) => GAMES.includes('magic-the-gathering'),
    intervalMs: WEEK_MS,
    requestsADay: 100,
    run: syncScryfall,
  },
  {
    name: 'ygoprodeck',
    title: 'YGOPRODeck',
    brings: 'Yu-Gi-Oh!’s passcodes, levels and archetypes',
    baseUrl: (settings) => settings.YGOPRODECK_BASE_URL,
    isWanted: ({ GAMES }) => GAMES.includes('yugioh'),
    intervalMs: WEEK_MS,
    requestsADay: 50,
    run: syncYgoprodeck,
  },
  {
    name: 'rates',
    title: 'The ECB',
    brings: 'exchange rates',
    baseUrl: (settings) => settings.ECB_BASE_URL,
    isWanted: () => true,
    // It takes seconds, and prices in other currencies wait for it.
    runsFirst: true,
    intervalMs: 4 * HOUR_MS,
    requestsADay: 100,
    run: syncRates,
  },
  {
    name: 'cardmarket',
    title: 'Cardmarket',
    brings: 'daily trend prices in euros for Magic and Lorcana',
    baseUrl: (settings) => settings.CARDMARKET_BASE_URL,
    isWanted: ({ CARDMARKET }) => CARDMARKET,
    intervalMs: 3 * HOUR_MS,
    requestsADay: 100,
    run: syncCardmarket,
  },
  {
    name: 'mtgjson',
    title: 'MTGJSON',
    brings: 'Magic’s prices of the last 90 days',
    credit: 'Magic’s past prices may come from MTGJSON.',
    baseUrl: (settings) => settings.MTGJSON_BASE_URL,
    isWanted: ({ GAMES }) => GAMES.includes('magic-the-gathering'),
    intervalMs: HOUR_MS / 2,
    requestsADay: 50,
    run: syncMtgjson,
  },
  {
    name: 'tcgtracking',
    title: 'TCGTracking',
    brings: 'daily prices for played copies',
    credit: 'Prices for played copies may come from TCGTracking.',
    baseUrl: (settings) => settings.TCGTRACKING_BASE_URL,
    isWanted: ({ TCGTRACKING }) => TCGTRACKING,
    intervalMs: HOUR_MS / 4,
    requestsADay: 9500,
    run: syncTcgtracking,
  },
];
