import { Piscina } from 'piscina';
import { workerScript } from '@/lib/workers';
import { unpackBatch, type PackedBatch, type SnapshotBatch } from './transfer';

/** 50 batches of 50 lines: just over the 2,000 cards stored at once, so the next are ready. */
const BATCHES_AHEAD = 50;

/** Unzips, parses and checks snapshots on a second thread, while this one stores the cards. */
export async function* readAhead(files: string[]): AsyncGenerator<SnapshotBatch> {
  const thread = new Piscina<null, PackedBatch | undefined>({
    filename: workerScript('snapshot'),
    workerData: files,
    minThreads: 1,
    maxThreads: 1,
    concurrentTasksPerWorker: BATCHES_AHEAD,
    atomics: 'disabled',
    resourceLimits: { maxYoungGenerationSizeMb: 12 },
  });
  function askForBatch(): Promise<PackedBatch | undefined> {
    const batch = thread.run(null);
    // A failure is thrown when its turn comes, and those after it are never awaited.
    batch.catch(() => undefined);
    return batch;
  }
  const asked = Array.from({ length: BATCHES_AHEAD }, askForBatch);
  try {
    for (let packed; (packed = await asked.shift()); asked.push(askForBatch()))
      yield unpackBatch(packed);
  } finally {
    await Promise.allSettled(asked);
    await thread.destroy();
  }
}
