// The ECB's exchange rates. Each currency's history is one blob, packed as a price series is.
import { cached } from '@/lib/format/cached';
import { mergeHistory } from '@/lib/prices/history';
import type { Currency, RateHistory, Rates } from '@/types/money';
import type { Reader, Writer } from './engine';
import { packPrices, unpackPrices } from './packing';
import { nextRevision } from './write/rows';

/** A currency that the latest day does not have is no longer quoted. Null before the first sync. */
export async function loadRates({ db }: Pick<Reader, 'db'>): Promise<Rates | null> {
  const rows = await db
    .selectFrom('rates')
    .select(['currency', 'day', 'latest'])
    .orderBy('currency')
    .execute();
  if (rows.length === 0) return null;
  const day = Math.max(...rows.map((row) => row.day));
  const quoted = rows
    .filter((row) => row.day === day)
    .map((row) => [row.currency, row.latest / 1e6]);
  return { day, perEuro: { EUR: 1, ...Object.fromEntries(quoted) } };
}

const historiesOf = cached<Rates, Map<Currency, RateHistory>>(() => new Map());

/** Unpacked once for as long as `rates` stands. */
export async function loadRateHistory(
  { db }: Reader,
  rates: Rates,
  currency: Currency,
): Promise<RateHistory> {
  const cache = historiesOf(rates);
  const held = cache.get(currency);
  if (held) return held;
  const row = await db
    .selectFrom('rates')
    .select('history')
    .where('currency', '=', currency)
    .executeTakeFirst();
  const history = row ? unpackPrices(row.history) : [];
  cache.set(currency, history);
  return history;
}

export async function storeRates(
  writer: Writer,
  given: ReadonlyMap<Currency, RateHistory>,
): Promise<void> {
  const rows = await writer.db.selectFrom('rates').selectAll().execute();
  const all = new Map<Currency, RateHistory>(
    rows.map((row) => [row.currency, unpackPrices(row.history)]),
  );
  for (const [currency, history] of given)
    all.set(currency, mergeHistory(all.get(currency) ?? [], history));
  await writer.db.deleteFrom('rates').execute();
  await writer.insert(
    'rates',
    Array.from(all, ([currency, history]) => {
      const [day, latest] = history.at(-1) ?? [0, 0];
      return { currency, day, latest, history: packPrices(history) };
    }),
  );
  await nextRevision(writer);
}
