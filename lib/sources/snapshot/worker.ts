// The thread that read-ahead.ts starts.
import { statSync } from 'node:fs';
import { workerData } from 'piscina';
import { readSnapshot } from './read';
import { packBatch, type SnapshotBatch, type PackedBatch } from './transfer';

const LINES_PER_BATCH = 50;
const files: string[] = workerData;

function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    // The reader will say what is wrong with it.
    return 0;
  }
}

async function* readBatches(): AsyncGenerator<PackedBatch, undefined> {
  const total = files.reduce((sum, file) => sum + sizeOf(file), 0);
  let before = 0;
  for (const file of files) {
    let bytes = 0;
    const cards: SnapshotBatch['cards'] = [];
    const problems: SnapshotBatch['problems'] = [];
    const packed = (): PackedBatch =>
      packBatch({
        cards: cards.splice(0),
        problems: problems.splice(0),
        progress: { file, done: before + bytes, total },
      });
    for await (const item of readSnapshot(file, (read) => (bytes = read))) {
      if ('card' in item) cards.push(item.card);
      else problems.push(item.problem);
      if (cards.length + problems.length === LINES_PER_BATCH) yield packed();
    }
    yield packed();
    before += sizeOf(file);
  }
}

const batches = readBatches();

/** Undefined after the last. */
export default async function nextBatch(): Promise<PackedBatch | undefined> {
  return (await batches.next()).value;
}
