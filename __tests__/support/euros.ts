// Exchange rates and Cardmarket prices of our own invention, and the services that send them.
import { strToU8, zipSync } from 'fflate';
import { isoDay } from '@/lib/format/days';
import { card, LAST_DAY, MAGIC, SETS, variant } from './cards';
import { listen } from './justtcg/loopback';

/** Units for one euro. So a dollar is €0.80, £0.64 and ¥128. */
export const RATES = { USD: 1.25, GBP: 0.8, JPY: 160 };

/** Stores rates that hold from a day on. */
export function storeRates(catalogue, rates: Record<string, number> = RATES, day = LAST_DAY) {
  const histories = Object.entries(rates).map(([code, rate]) => [
    code,
    [[day, Math.round(rate * 1e6)]],
  ]);
  return catalogue.storeRates(new Map(histories));
}

export const euroVariant = (cents: number, facts = {}) =>
  variant(cents, { source: 'cardmarket', ...facts });

/** A Magic card with a price in dollars, and one in euros unless that is null. */
export function inBothMarkets(name: string, dollars: number, euros: number | null, facts = {}) {
  const made = card(name, { game: MAGIC, set: SETS.commander, cents: dollars, ...facts });
  return euros === null
    ? made
    : { ...made, cardmarket: { id: `9${made.id}`, variants: [euroVariant(euros)] } };
}

/** The ECB's three files for these days, each a day with its rates. */
export function ecbFiles(days: [day: number, rates: Record<string, number | 'N/A'>][]) {
  const newestFirst = days.toReversed();
  const xml = (some) =>
    `<gesmes:Envelope xmlns:gesmes="urn:x"><Cube>${some
      .map(([day, rates]) => {
        const quoted = Object.entries(rates).filter(([, rate]) => rate !== 'N/A');
        const cubes = quoted.map(([code, rate]) => `<Cube currency='${code}' rate='${rate}'/>`);
        return `<Cube time='${isoDay(day)}'>${cubes.join('')}</Cube>`;
      })
      .join('')}</Cube></gesmes:Envelope>`;
  const rows = [
    ['Date', ...Object.keys(days[0][1])],
    ...newestFirst.map(([day, rates]) => [isoDay(day), ...Object.values(rates)]),
  ];
  return {
    '/eurofxref-daily.xml': xml(newestFirst.slice(0, 1)),
    '/eurofxref-hist-90d.xml': xml(newestFirst.slice(0, 65)),
    '/eurofxref-hist.zip': zipSync({
      'eurofxref-hist.csv': strToU8(rows.map((row) => `${row},\n`).join('')),
    }),
  };
}

export const priceGuide = (day: number, priceGuides: object[]) =>
  JSON.stringify({ version: 1, createdAt: `${isoDay(day)}T00:44:10+0200`, priceGuides });

/** Serves `files` by their paths, and notes what was asked for. */
export async function serveFiles(files: Record<string, string | Uint8Array>) {
  const state = { files, paths: [] as string[] };
  const server = await listen(({ url = '' }, response) => {
    state.paths.push(url);
    response.writeHead(url in state.files ? 200 : 404).end(state.files[url]);
  });
  return Object.assign(state, server, { url: new URL(server.url).origin });
}
