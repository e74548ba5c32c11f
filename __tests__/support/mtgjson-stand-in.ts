// MTGJSON's three files, written from descriptions of their shapes. `serveFiles` serves them.
import { gzipSync } from 'node:zlib';
import { isoDay } from '@/lib/format/days';

export interface MtgjsonCard {
  uuid: string;
  product?: string;
  etched?: string;
  /** Its entry in AllPrices. */
  prices?: unknown;
}

export function mtgjsonFiles(day: number, cards: readonly MtgjsonCard[]) {
  const meta = { date: isoDay(day), version: '5.2.2' };
  const rows = cards.map(
    ({ uuid, product = '', etched = '' }) => `"a,b",${etched},${product},${uuid}`,
  );
  const ids = ['mcmId,tcgplayerEtchedProductId,tcgplayerProductId,uuid', ...rows, ''];
  const data = Object.fromEntries(cards.map(({ uuid, prices }) => [uuid, prices]));
  return {
    '/Meta.json': JSON.stringify({ meta, data: meta }),
    '/csv/cardIdentifiers.csv.gz': gzipSync(ids.join('\n')),
    '/AllPrices.json.gz': gzipSync(JSON.stringify({ meta, data })),
  };
}
