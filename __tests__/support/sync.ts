import { readSettings } from '@/lib/settings';
import { forEachService } from '@/lib/sources/addresses';
import { runSource } from '@/lib/sync/run';
import { SOURCES } from '@/lib/sync/sources';

/** Runs one keyless source against a stand-in, without the pauses between requests. */
export function syncFrom(url: string, catalogue, { source = 'tcgcsv', env = {}, ...options } = {}) {
  const settings = readSettings({ ...forEachService(() => url), ...env });
  const row = SOURCES.find(({ name }) => name === source);
  return runSource(catalogue, settings, row, { pauseMs: 0, ...options });
}
