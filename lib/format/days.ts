import type { Day } from '@/types/card';

export const DAY_MS = 86_400_000;

export function dayOf(milliseconds: number): Day {
  return Math.floor(milliseconds / DAY_MS);
}

export function today(): Day {
  return dayOf(Date.now());
}

/** A price is never from the future. One day is allowed, since east of UTC it is tomorrow already. */
export function lastPossibleDay(): Day {
  return today() + 1;
}

/** `2026-07-30` */
export function isoDay(day: Day): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

/** Reads `2026-07-30`. Null for anything else, 30 February included. */
export function readIsoDay(text: string): Day | null {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return null;
  const day = dayOf(Date.parse(text));
  return Number.isFinite(day) && isoDay(day) === text ? day : null;
}

export function yearOf(day: Day): number {
  return new Date(day * DAY_MS).getUTCFullYear();
}

/** `Jul 30, 2026` */
export function formatDay(day: Day): string {
  const [, date, month, year] = new Date(day * DAY_MS).toUTCString().split(' ');
  return `${month} ${Number(date)}, ${year}`;
}

/** `today`, `3 days ago`, `5 months ago` */
export function formatAge(day: Day, now: Day = today()): string {
  const days = now - day;
  if (days <= 0) return 'today';
  if (days === 1) return 'yesterday';
  if (days < 60) return `${days} days ago`;
  if (days < 730) return `${Math.floor(days / 30.4 + 0.05)} months ago`;
  return `${Math.floor(days / 365)} years ago`;
}
