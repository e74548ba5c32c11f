import { formatDay, isoDay } from '@/lib/format/days';
import { mergeHistory } from '@/lib/prices/history';
import { ECB_FILES, fetchRates } from '@/lib/sources/ecb';
import type { Currency, RateHistory, Rates } from '@/types/money';
import { holdBack, type Prices, type Reply } from './hold-back';
import { stoppedBy, type SyncJob, type SyncResult } from './job';

/** From a Friday to a Monday. A longer step may have passed over a working day. */
const WEEKEND_DAYS = 3;
const QUARTER_DAYS = 85;

/** The file that has every day since the last one held, if the daily file alone would leave a gap. */
function fileToCatchUp(daysBehind: number, latestDay: number): string | null {
  const isMonday = latestDay % 7 === 4;
  if (daysBehind <= (isMonday ? WEEKEND_DAYS : 1)) return null;
  return daysBehind < QUARTER_DAYS ? ECB_FILES.quarter : ECB_FILES.history;
}

type Histories = Map<Currency, RateHistory>;

/** The rates that the catalogue quotes, in the ECB's units. */
function heldRates(rates: Rates | null): Prices {
  const quoted = Object.entries(rates?.perEuro ?? {}).filter(([currency]) => currency !== 'EUR');
  return new Map(quoted.map(([currency, rate]) => [currency, Math.round(Number(rate) * 1e6)]));
}

/** The files' points from `firstDay` on, as one history for each currency. */
function joined(files: Histories[], firstDay: number): Histories {
  const histories: Histories = new Map();
  for (const [currency, points] of files.flatMap((file) => [...file])) {
    const recent = points.filter(([day]) => day >= firstDay);
    if (recent.length === 0) continue;
    histories.set(currency, mergeHistory(histories.get(currency) ?? [], recent));
  }
  return histories;
}

/** Pairs each new rate with the one before it, so that a bad day within a longer file shows too. */
function stepsOf(quoted: Prices, histories: Histories): Pick<Reply, 'held' | 'incoming'> {
  const [held, incoming] = [new Map<string, number>(), new Map<string, number>()];
  for (const [currency, points] of histories) {
    let before = quoted.get(currency) ?? 0;
    for (const [day, rate] of points) {
      const key = `${currency} of ${isoDay(day)}`;
      held.set(key, before);
      incoming.set(key, rate);
      before = rate;
    }
  }
  return { held, incoming };
}

export async function syncRates({ catalogue, http }: SyncJob): Promise<SyncResult> {
  const { notes } = catalogue;
  const daily = await fetchRates(http, ECB_FILES.daily);
  if (!daily.ok) return stoppedBy('The ECB’s rates', daily.failure);
  const [day = 0] = daily.value.get('USD')?.at(-1) ?? [];
  const rates = await catalogue.rates();
  const heldDay = rates?.day ?? -Infinity;
  const quoted = heldRates(rates);
  const summary = `Rates for ${daily.value.size + 1} currencies, up to ${formatDay(day)}.`;
  const success = { summary, faults: [], isFinished: true };
  const latest = new Map(Array.from(daily.value, ([code, own]) => [code, own.at(-1)?.[1] ?? 0]));
  const isHeld = [...latest].every(([code, rate]) => rate === quoted.get(code));
  if (day < heldDay || (day === heldDay && isHeld)) return success;

  const file = fileToCatchUp(day - heldDay, day);
  const earlier = file === null ? null : await fetchRates(http, file);
  if (earlier && !earlier.ok) return stoppedBy('The ECB’s earlier rates', earlier.failure);
  const histories = joined(earlier ? [earlier.value, daily.value] : [daily.value], heldDay);
  // Strictly, since one rate converts every price, and a currency without one is no longer offered.
  const rule = { build: day, noun: 'rate', isStrict: true };
  const verdicts = [
    await holdBack(notes, { ...rule, subject: 'rates:latest', held: quoted, incoming: latest }),
    await holdBack(notes, { ...rule, subject: 'rates:days', ...stepsOf(quoted, histories) }),
  ];
  const heldBack = verdicts.find(Boolean);
  if (heldBack) {
    return { summary: '', faults: [`The ECB’s rates: ${heldBack.reason}`], isFinished: true };
  }
  await catalogue.storeRates(histories);
  return success;
}
