import type { CollectionCopy } from '@/lib/collection/store/copies';
import { utf8Chunks } from '@/lib/sources/snapshot/bytes';
import { splitLines } from '@/lib/sources/snapshot/lines';
import { describeProblem, UnreadableFile } from '@/lib/sources/snapshot/problem';
import { entrySchema, headerSchema, VERSION, type BackupEntry } from './format';

interface JsonLine {
  line: number;
  /** Undefined if it is none. */
  json: unknown;
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

async function* jsonLines(file: string): AsyncGenerator<JsonLine> {
  for await (const { number: line, text } of splitLines(utf8Chunks(file))) {
    if (text === null) throw new UnreadableFile('the line is not valid UTF-8', line);
    if (text !== '') yield { line, json: jsonIn(text) };
  }
}

/** Looks only at its first line. */
export async function isBackup(file: string): Promise<boolean> {
  try {
    for await (const { json } of jsonLines(file)) return headerSchema.safeParse(json).success;
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
  }
  return false;
}

function checkHeader({ line, json }: JsonLine): void {
  const version = headerSchema.safeParse(json).data?.version;
  if (version === undefined)
    throw new UnreadableFile(
      'this is no backup of collections. A catalogue is read by `import`',
      line,
    );
  if (version > VERSION)
    throw new UnreadableFile(
      `it has version ${version}, and this Cardsift reads only up to ${VERSION}. Upgrade Cardsift`,
      line,
    );
}

/** The message quotes nothing, since a line may hold an owner's notes. */
function entryIn({ line, json }: JsonLine): BackupEntry {
  if (json === undefined) throw new UnreadableFile('the line is cut off or damaged', line);
  const { data, error } = entrySchema.safeParse(json);
  if (data) return data;
  throw new UnreadableFile(
    `${error.issues[0]?.path.join('.') || 'the line'} is missing or damaged`,
    line,
  );
}

/** All between the header and the end. */
async function* entriesIn(file: string): AsyncGenerator<Exclude<BackupEntry, { type: 'end' }>> {
  let [hasHeader, hasEnded, count] = [false, false, 0];
  for await (const each of jsonLines(file)) {
    if (hasEnded) throw new UnreadableFile('something follows the end of the backup', each.line);
    if (!hasHeader) {
      checkHeader(each);
      hasHeader = true;
      continue;
    }
    const entry = entryIn(each);
    if (entry.type === 'end') {
      if (entry.entries !== count)
        throw new UnreadableFile(`it was written with ${entry.entries} entries, and has ${count}`);
      hasEnded = true;
    } else {
      count++;
      yield entry;
    }
  }
  if (!hasEnded) throw new UnreadableFile(hasHeader ? 'the file is cut off' : 'the file is empty');
}

async function* collectionsIn(file: string): AsyncGenerator<CollectionCopy> {
  let copy: CollectionCopy | undefined;
  for await (const entry of entriesIn(file)) {
    if (entry.type === 'collection') {
      if (copy) yield copy;
      const { id, created, lastBinder, accessChanged } = entry;
      copy = { id, created, lastBinder, accessChanged, keyHashes: [], shares: [], holdings: [] };
    } else if (!copy) throw new UnreadableFile(`a ${entry.type} comes before any collection`);
    else if (entry.type === 'key') copy.keyHashes.push(entry.hash);
    else if (entry.type === 'share') copy.shares.push({ id: entry.id, binder: entry.binder });
    else copy.holdings.push(entry.holding);
  }
  if (copy) yield copy;
}

/** Holds one collection at a time. The file is known to be whole only once this has ended. */
export async function* readBackup(file: string): AsyncGenerator<CollectionCopy> {
  try {
    yield* collectionsIn(file);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    // Unpacking and decoding are shared with snapshots, and so are their messages.
    const message = error.message.replace('not a snapshot', 'not a backup');
    throw new Error(`${describeProblem({ file, line: error.line, message })}.`);
  }
}
