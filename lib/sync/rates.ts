import { formatDay } from '@/lib/format/days';
import { ECB_FILES, fetchRates } from '@/lib/sources/ecb';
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

export async function syncRates({ catalogue, http }: SyncJob): Promise<SyncResult> {
  const daily = await fetchRates(http, ECB_FILES.daily);
  if (!daily.ok) return stoppedBy('The ECB’s rates', daily.failure);
  const [day = 0] = daily.value.get('USD')?.at(-1) ?? [];
  const daysBehind = day - ((await catalogue.rates())?.day ?? -Infinity);

  const file = fileToCatchUp(daysBehind, day);
  const earlier = file && (await fetchRates(http, file));
  if (earlier && !earlier.ok) return stoppedBy('The ECB’s earlier rates', earlier.failure);
  if (earlier) await catalogue.storeRates(earlier.value);
  if (daysBehind > 0) await catalogue.storeRates(daily.value);
  const summary = `Rates for ${daily.value.size + 1} currencies, up to ${formatDay(day)}.`;
  return { summary, faults: [], isFinished: true };
}
