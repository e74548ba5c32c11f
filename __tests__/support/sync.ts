import { readSettings } from '@/lib/settings';
import { runSource } from '@/lib/sync/run';
import { SOURCES } from '@/lib/sync/sources';

/** Runs one keyless source against a stand-in, without the pauses between requests. */
export function syncFrom(url: string, catalogue, { source = 'tcgcsv', ...options } = {}) {
  const services = ['TCGCSV', 'SCRYFALL', 'YGOPRODECK', 'ECB', 'CARDMARKET', 'LORCANAJSON'];
  const settings = readSettings(
    Object.fromEntries(services.map((name) => [`${name}_BASE_URL`, url])),
  );
  const row = SOURCES.find(({ name }) => name === source);
  return runSource(catalogue, settings, row, { pauseMs: 0, ...options });
}
