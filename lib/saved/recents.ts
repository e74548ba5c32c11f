// Recent search texts. They are stored automatically, so failures are not reported.
import * as z from 'zod/mini';
import { MAX_TEXT_LENGTH } from '@/types/search';
import { decode, encode, timeSchema } from './record';
import { readRecord, readRecords, writeRecord, type RawRecord } from './storage';

export const RECENT_PREFIX = 'cardsift:recent:';
const MOST_RECENTS = 6;

const recentSchema = z.object({
  text: z.string().check(z.regex(/\S/), z.maxLength(MAX_TEXT_LENGTH)),
  searchedAt: timeSchema,
});

const keyOf = (text: string): string => RECENT_PREFIX + text.toLowerCase();

/** The latest first. */
export function recentsOf(records: readonly RawRecord[]): string[] {
  return records
    .map(([, text]) => decode(text, recentSchema))
    .filter((recent) => typeof recent !== 'string')
    .sort((a, b) => Date.parse(b.searchedAt) - Date.parse(a.searchedAt))
    .map(({ text }) => text);
}

/** Returns whether the text is new to the list. */
export function addRecent(text: string): boolean {
  const existing = readRecord(keyOf(text));
  if (existing !== null && decode(existing, recentSchema) === 'newer') return false;
  writeRecord(keyOf(text), encode({ text, searchedAt: new Date().toISOString() }));
  recentsOf(readRecords(RECENT_PREFIX) ?? [])
    .slice(MOST_RECENTS)
    .forEach(dropRecent);
  return existing === null;
}

export function dropRecent(text: string): void {
  writeRecord(keyOf(text), null);
}

export function clearRecents(): void {
  for (const [key] of readRecords(RECENT_PREFIX) ?? []) writeRecord(key, null);
}
