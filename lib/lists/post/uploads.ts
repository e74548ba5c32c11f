// Keeps a file, or a list too long for a link, for a day. Whoever has its id can read it.
import { createHash, randomBytes } from 'node:crypto';
import { z } from 'zod';
import type { Notes } from '@/lib/catalogue';
import { groupBy } from '@/lib/format/group-by';

const KEPT_MS = 24 * 3_600_000;
const MOST_BYTES_IN_ALL = 200 * 2 ** 20;
/** What even the smallest upload counts as, so that the index stays short. */
const LEAST_BYTES = 100 * 2 ** 10;
const INDEX_KEY = 'uploads';

const uploadSchema = z.object({
  packed: z.string(),
  fileName: z.string().nullable(),
  /** What stood in the text box beside a file. */
  typed: z.string(),
  /** As a query string: the choices that are too many for the link. */
  choices: z.string(),
});
export type Upload = z.infer<typeof uploadSchema>;

/** The oldest comes first. */
const indexSchema = z
  .array(z.object({ key: z.string(), sender: z.string(), bytes: z.number(), expires: z.number() }))
  .catch([]);
type Index = z.infer<typeof indexSchema>;

/** Hashed, so that no id stands in the database or in one of its error messages. */
function keyOf(id: string): string {
  return `upload:${createHash('sha256').update(id).digest('base64url')}`;
}

const bytesIn = (index: Index): number => index.reduce((sum, { bytes }) => sum + bytes, 0);

/** Whoever holds the most loses their oldest, so that one sender cannot push out the others. */
function withinLimit(index: Index, mostBytes: number): Index {
  if (bytesIn(index) <= mostBytes) return index;
  const bySender = [...groupBy(index, ({ sender }) => sender).values()];
  const oldest = bySender.sort((a, b) => bytesIn(b) - bytesIn(a))[0]?.[0];
  const rest = index.filter((entry) => entry !== oldest);
  return withinLimit(rest, mostBytes);
}

/** Returns the upload's id. */
export async function keepUpload(
  notes: Notes,
  upload: Upload,
  sender: string,
  { now = Date.now(), mostBytes = MOST_BYTES_IN_ALL } = {},
): Promise<string> {
  const id = randomBytes(16).toString('hex');
  const [key, expires] = [keyOf(id), now + KEPT_MS];
  const bytes = Math.max(Buffer.byteLength(JSON.stringify(upload)), LEAST_BYTES);
  const dropped = await notes.update(
    INDEX_KEY,
    (held) => {
      const current = indexSchema.parse(held).filter((entry) => entry.expires > now);
      const kept = new Set(withinLimit(current, mostBytes - bytes));
      const value = [...kept, { key, sender, bytes, expires }];
      return { value, expires, result: current.filter((entry) => !kept.has(entry)) };
    },
    now,
  );
  const emptied = dropped.map((entry) => ({ key: entry.key, value: null, expires: now }));
  await notes.write([...emptied, { key, value: upload, expires }], now);
  return id;
}

/** Null if there is none under this id, or not any more. */
export async function readUpload(
  notes: Notes,
  id: string,
  now = Date.now(),
): Promise<Upload | null> {
  const key = keyOf(id);
  return uploadSchema.safeParse((await notes.read([key], now)).get(key)).data ?? null;
}

/** Quicker than reading it, which may be megabytes. */
export async function hasUpload(notes: Notes, id: string, now = Date.now()): Promise<boolean> {
  const index = indexSchema.parse((await notes.read([INDEX_KEY], now)).get(INDEX_KEY));
  const key = keyOf(id);
  return index.some((entry) => entry.key === key && entry.expires > now);
}
