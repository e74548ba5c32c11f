// The European Central Bank's reference rates: its whole history as a zipped CSV, and recent days as XML.
import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { lastPossibleDay, readIsoDay } from '@/lib/format/days';
import { messageOf } from '@/lib/format/errors';
import { groupBy } from '@/lib/format/group-by';
import { failed, type Fetched, type PoliteHttp } from '@/lib/sources/http';
import type { Currency, RateHistory } from '@/types/money';

export const ECB_FILES = {
  history: '/eurofxref-hist.zip',
  quarter: '/eurofxref-hist-90d.xml',
  daily: '/eurofxref-daily.xml',
};

/** The history has 2 MB. */
const MOST_UNPACKED_BYTES = 32 * 2 ** 20;

type Quote = [date: string, currency: string, rate: string];

function quotesInZip(bytes: Buffer): Quote[] {
  const files = unzipSync(bytes, {
    filter: ({ name, originalSize }) => name.endsWith('.csv') && originalSize < MOST_UNPACKED_BYTES,
  });
  const csv = Buffer.concat(Object.values(files));
  const [currencies = [], ...rows]: string[][] = parse(csv, {
    relax_column_count: true,
    trim: true,
  });
  return rows.flatMap((row) =>
    row.map((rate, at): Quote => [row[0] ?? '', currencies[at] ?? '', rate]),
  );
}

function quotesInXml(bytes: Buffer): Quote[] {
  const quotes: Quote[] = [];
  const parser = new SaxesParser();
  let date = '';
  parser.on('opentag', ({ attributes: { time, currency, rate } }) => {
    date = time ?? date;
    if (currency && rate) quotes.push([date, currency, rate]);
  });
  parser.write(bytes.toString()).close();
  return quotes;
}

function historiesOf(quotes: readonly Quote[]): Map<Currency, RateHistory> {
  const points = quotes.flatMap(([date, currency, text]) => {
    // A retired currency reads `N/A`.
    const [day, rate] = [readIsoDay(date), Math.round(Number(text) * 1e6)];
    const isRate = /^[A-Z]{3}$/.test(currency) && Number.isSafeInteger(rate) && rate > 0;
    return day !== null && day <= lastPossibleDay() && isRate ? { currency, day, rate } : [];
  });
  const byCurrency = groupBy(
    points.sort((a, b) => a.day - b.day),
    ({ currency }) => currency,
  );
  return new Map(
    Array.from(byCurrency, ([currency, own]) => [
      currency,
      [...new Map(own.map(({ day, rate }) => [day, rate]))],
    ]),
  );
}

export async function fetchRates(
  http: PoliteHttp,
  path: string,
): Promise<Fetched<Map<Currency, RateHistory>>> {
  const reply = await http.bytes(path);
  if (!reply.ok) return reply;
  let quotes: Quote[];
  try {
    quotes = (path.endsWith('.zip') ? quotesInZip : quotesInXml)(reply.value);
  } catch (error) {
    return failed('malformed', `${path}: the file is cut off or damaged (${messageOf(error)})`);
  }
  const value = historiesOf(quotes);
  return value.has('USD')
    ? { ok: true, value }
    : failed('malformed', `${path}: it has no rate for the dollar`);
}
