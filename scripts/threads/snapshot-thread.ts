// The other end of snapshots.ts.
import { statSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { readSnapshot } from '@/lib/sources/snapshot';
import { sealParcel, type Parcel, type SealedParcel } from './parcel';

const ITEMS_A_PARCEL = 50;

function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    // The reader will say what is wrong with it.
    return 0;
  }
}

async function* parcelsOf(files: string[]): AsyncGenerator<SealedParcel, null> {
  const total = files.reduce((sum, file) => sum + sizeOf(file), 0);
  let before = 0;
  for (const file of files) {
    let bytes = 0;
    const cards: Parcel['cards'] = [];
    const problems: Parcel['problems'] = [];
    const sealed = (): SealedParcel =>
      sealParcel({
        cards: cards.splice(0),
        problems: problems.splice(0),
        progress: { file, done: before + bytes, total },
      });
    for await (const item of readSnapshot(file, (read) => (bytes = read))) {
      if ('card' in item) cards.push(item.card);
      else problems.push(item.problem);
      if (cards.length + problems.length === ITEMS_A_PARCEL) yield sealed();
    }
    yield sealed();
    before += sizeOf(file);
  }
  return null;
}

const parcels = parcelsOf(workerData);
parentPort?.on('message', async () => parentPort?.postMessage((await parcels.next()).value));
