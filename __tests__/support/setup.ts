import { forEachService } from '@/lib/sources/addresses';
import { removeScratchFolders } from './folders';

if (typeof document !== 'undefined') await import('@testing-library/jest-dom');

afterAll(async () => {
  for (const catalogue of globalThis.openCatalogues ?? []) await catalogue.close();
  removeScratchFolders();
});

// A key or database in the developer's own shell must never be reached from a test.
for (const name of [
  'JUSTTCG_API_KEY',
  'DATABASE_URL',
  'DATABASE_READ_URL',
  'SITE_URL',
  'TRUST_PROXY',
  'CSV_EXPORT',
  'GAMES',
  'AUTO_SYNC',
  'CARDMARKET',
  'SYNC_CONTACT',
  'TCGTRACKING',
  'COLLECTIONS',
]) {
  process.env[name] = '';
}
Object.assign(
  process.env,
  forEachService(() => 'http://127.0.0.1:9'),
);
// It outranks every other variable about proxies.
process.env.no_proxy = '*';
process.env.LOG_LEVEL = 'silent';
