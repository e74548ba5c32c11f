// Recent search texts. They are stored automatically, so failures are not reported.
import type { RawRecord } from '@/types/saved';
import { MAX_TEXT_LENGTH } from '@/types/search';
import { RECENT_KEY } from './keys';
import { decode, encode, readTime, type Fields } from './record';
import { readRecord, readRecords, writeRecord } from './storage';

const MOST_RECENTS = 6;

interface Recent {
  text: string;
  searchedAt: string;
}

const keyOf = (text: string): string => RECENT_KEY + text.toLowerCase();

function readRecent({ text, searchedAt }: Fields): Recent | null {
  const time = readTime(searchedAt);
  const isText = typeof text === 'string' && text.trim() && text.length <= MAX_TEXT_LENGTH;
  return isText && time ? { text, searchedAt: time } : null;
}

/** The latest first. */
export function recentsOf(records: readonly RawRecord[]): string[] {
  return records
    .map(([, text]) => decode(text, readRecent))
    .filter((recent) => typeof recent !== 'string')
    .sort((a, b) => Date.parse(b.searchedAt) - Date.parse(a.searchedAt))
    .map(({ text }) => text);
}

/** Returns whether the text is new to the list. */
export function addRecent(text: string): boolean {
  const existing = readRecord(keyOf(text));
  if (existing !== null && decode(existing, readRecent) === 'newer') return false;
  writeRecord(keyOf(text), encode({ text, searchedAt: new Date().toISOString() }));
  recentsOf(readRecords(RECENT_KEY) ?? [])
    .slice(MOST_RECENTS)
    .forEach(dropRecent);
  return existing === null;
}

export function dropRecent(text: string): void {
  writeRecord(keyOf(text), null);
}

export function clearRecents(): void {
  for (const [key] of readRecords(RECENT_KEY) ?? []) writeRecord(key, null);
}
