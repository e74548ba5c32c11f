import { sql } from 'kysely';
import type { Engine, Reader, Writer } from './engine';

export interface Note {
  key: string;
  /** Anything that JSON can hold. */
  value: unknown;
  /** When it is forgotten, in epoch milliseconds. Null is never. */
  expires: number | null;
}

/** Small records that all processes share: the budget, what was fetched when, a sync's progress. */
export interface Notes {
  /** As `read`, but from a replica if there is one. For what every page shows, and may show late. */
  readLagging(keys: readonly string[], now: number): Promise<Map<string, unknown>>;
  /** The values of those keys that have not expired by `now`. The caller validates them. */
  read(keys: readonly string[], now: number): Promise<Map<string, unknown>>;
  write(notes: readonly Note[], now: number): Promise<void>;
  /** Writes the notes only if none of their keys exists. Atomic across processes. */
  claim(notes: readonly Note[], now: number): Promise<boolean>;
  /** Reads, changes and writes one note. Atomic across processes. */
  update<T>(
    key: string,
    decide: (held: unknown) => { value: unknown; result: T; expires?: number },
    now?: number,
  ): Promise<T>;
}

async function readNotes(
  { db, isIn }: Reader,
  keys: readonly string[],
  now: number,
): Promise<Map<string, unknown>> {
  const rows = await db
    .selectFrom('notes')
    .selectAll()
    .where(isIn(sql`key`, keys))
    .execute();
  const current = rows.filter(({ expires }) => expires === null || expires > now);
  return new Map(current.map(({ key, value }) => [key, JSON.parse(value)]));
}

/** Also clears away whatever has expired. */
async function writeNotes(writer: Writer, notes: readonly Note[], now: number): Promise<void> {
  const rows = new Map(
    notes.map(({ key, value, expires }) => [key, { key, value: JSON.stringify(value), expires }]),
  );
  await writer.db
    .deleteFrom('notes')
    .where(sql<boolean>`${writer.isIn(sql`key`, [...rows.keys()])} or expires <= ${now}`)
    .execute();
  await writer.insert('notes', [...rows.values()]);
}

export function notesOn(engine: Engine): Notes {
  return {
    read: (keys, now) => engine.read((reader) => readNotes(reader, keys, now), 'notes'),
    readLagging: (keys, now) => engine.read((reader) => readNotes(reader, keys, now)),
    write: (notes, now) => engine.write((writer) => writeNotes(writer, notes, now), 'notes'),
    claim: (notes, now) =>
      engine.write(async (writer) => {
        const keys = notes.map(({ key }) => key);
        const isFree = (await readNotes(writer, keys, now)).size === 0;
        if (isFree) await writeNotes(writer, notes, now);
        return isFree;
      }, 'notes'),
    update: (key, decide, now = 0) =>
      engine.write(async (writer) => {
        const {
          value,
          result,
          expires = null,
        } = decide((await readNotes(writer, [key], now)).get(key));
        await writeNotes(writer, [{ key, value, expires }], now);
        return result;
      }, 'notes'),
  };
}
