import '@testing-library/jest-dom';
import { removeScratchFolders } from './folders';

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
]) {
  process.env[name] = '';
}
process.env.JUSTTCG_BASE_URL = 'http://127.0.0.1:9/v1';
for (const source of ['TCGCSV', 'SCRYFALL', 'YGOPRODECK', 'ECB', 'CARDMARKET', 'LORCANAJSON']) {
  process.env[`${source}_BASE_URL`] = 'http://127.0.0.1:9';
}
process.env.LOG_LEVEL = 'silent';
