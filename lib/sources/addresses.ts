/** Where each outside service is, by the setting that overrides it. */
export const SERVICE_URLS = {
  JUSTTCG_BASE_URL: 'https://api.justtcg.com/v1',
  TCGCSV_BASE_URL: 'https://tcgcsv.com',
  SCRYFALL_BASE_URL: 'https://api.scryfall.com',
  YGOPRODECK_BASE_URL: 'https://db.ygoprodeck.com/api/v7',
  ECB_BASE_URL: 'https://www.ecb.europa.eu/stats/eurofxref',
  CARDMARKET_BASE_URL: 'https://downloads.s3.cardmarket.com/productCatalog',
  LORCANAJSON_BASE_URL: 'https://lorcanajson.org',
  MTGJSON_BASE_URL: 'https://mtgjson.com/api/v5',
  TCGTRACKING_BASE_URL: 'https://openapi.tcgtracking.com/v1',
};

export type ServiceSetting = keyof typeof SERVICE_URLS;

/** One value for each of those settings. Tests and the benchmark point them all at loopback. */
export function forEachService<T>(make: (usualUrl: string) => T): Record<ServiceSetting, T> {
  const entries = Object.entries(SERVICE_URLS).map(([setting, url]) => [setting, make(url)]);
  // Object.fromEntries forgets the keys' type.
  return Object.fromEntries(entries) as Record<ServiceSetting, T>;
}
