import { on } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { openParcel, type Parcel } from './parcel';

const SCRIPT = join(import.meta.dirname, 'snapshot-thread.js');
/** A batch and a little more, so that the next is ready when one is stored. */
const PARCELS_AHEAD = 50;

/** Unzips, parses and checks snapshots on a second thread, while this one stores the cards. */
export async function* readAhead(files: string[]): AsyncGenerator<Parcel> {
  const worker = new Worker(SCRIPT, {
    workerData: files,
    resourceLimits: { maxYoungGenerationSizeMb: 12 },
  });
  const askForOne = (): void => worker.postMessage(null);
  try {
    for (let asked = 0; asked < PARCELS_AHEAD; asked++) askForOne();
    for await (const [sealed] of on(worker, 'message')) {
      if (!sealed) return;
      askForOne();
      yield openParcel(sealed);
    }
  } finally {
    await worker.terminate();
  }
}
