// The form of a stored record, a JSON object with a version, and the schemas of its usual fields.
import * as z from 'zod/mini';
import { tidyText } from '@/lib/url/keys';

const VERSION = 1;
export const MAX_NAME_LENGTH = 100;

export type Schema<T> = z.ZodMiniType<T>;

export interface SavedFields {
  /** A query string, without its `?`. Never a URL, so it cannot lead off the site. */
  query: string;
  name: string;
  savedAt: string;
}

export function normalizeName(text: string): string {
  const letters = [...tidyText(text).replace(/ +/g, ' ')];
  if (letters.length > MAX_NAME_LENGTH) letters.splice(MAX_NAME_LENGTH - 1, Infinity, '…');
  return letters.join('');
}

/** An ISO 8601 time with its zone, as UTC. Null for anything else. */
function readTime(text: string): string | null {
  const form = /^(\d{4}-\d\d-\d\d)[T ]([\d:.]+)(?:Z|([+-]\d\d):?(\d\d))$/;
  const [, day, clock, hours = '+00', minutes = '00'] = form.exec(text) ?? [];
  const time = day ? Date.parse(`${day}T${clock}${hours}:${minutes}`) : NaN;
  return Number.isNaN(time) ? null : new Date(time).toISOString();
}

/** Text as `read` tidies it. An import reports `fault` for what it refuses. */
function textSchema(read: (text: string) => string | null, fault: string): Schema<string> {
  return z.pipe(z.pipe(z.string(fault), z.transform(read)), z.string(fault));
}

export const countSchema = z.int().check(z.nonnegative());
export const nameSchema = textSchema((text) => normalizeName(text) || null, 'it has no name');
export const timeSchema = textSchema(
  readTime,
  'its savedAt is not a time such as 2026-07-30T09:00:00Z',
);

/** A saved search or list. */
export function itemSchema(
  read: (query: string) => string | null,
  fault: string,
): Schema<SavedFields> {
  return z.object({ query: textSchema(read, fault), name: nameSchema, savedAt: timeSchema }, fault);
}

const versionSchema = z.object({ version: countSchema });

export function encode(fields: object): string {
  return JSON.stringify({ version: VERSION, ...fields });
}

export function decode<T extends object>(text: string, schema: Schema<T>): T | 'damaged' | 'newer' {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return 'damaged';
  }
  const version = versionSchema.safeParse(json).data?.version ?? 0;
  if (version > VERSION) return 'newer';
  return (version === VERSION && schema.safeParse(json).data) || 'damaged';
}
