import { startTcgcsv, type TcgcsvStandIn } from '@/__tests__/support/tcgcsv-stand-in';
import { PoliteHttp, type Fetched, type HttpOptions } from '@/lib/sources/http';
import { createTcgcsv, type Tcgcsv, type TcgcsvSet } from '@/lib/sources/tcgcsv';

export const DAY = 20_339;

export const EMBER_NOON: TcgcsvSet = {
  game: 'pokemon',
  groupId: 301,
  set: { name: 'Ember Noon', tcgplayerId: '301', code: 'EM1', released: 19_430 },
};

/** A fresh stand-in for each test of the file. */
export let service: TcgcsvStandIn;
beforeEach(async () => {
  service = await startTcgcsv();
});
afterEach(() => service.close());

export function client(options: Partial<HttpOptions> = {}): Tcgcsv {
  return createTcgcsv(
    new PoliteHttp({ baseUrl: service.url, version: '1.2.3', pauseMs: 0, ...options }),
  );
}

export function serve(path: string, results: unknown[]): void {
  service.faults.set(path, { body: JSON.stringify({ success: true, errors: [], results }) });
}

export async function valueOf<T>(pending: Promise<Fetched<T>>): Promise<T> {
  const reply = await pending;
  if (!reply.ok) throw new Error(reply.failure.detail);
  return reply.value;
}

export const cardsOf = async (set: TcgcsvSet) => (await valueOf(client().cards(set, DAY))).cards;
