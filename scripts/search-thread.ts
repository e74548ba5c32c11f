// The other end of scripts/server/slow-lane.ts.
import { parentPort, workerData } from 'node:worker_threads';
import { openCatalogue } from '@/lib/catalogue';
import { messageOf } from '@/lib/format/errors';
import type { Delivery, Order } from './server/slow-lane';

const catalogue = await openCatalogue(String(workerData));

parentPort?.on('message', async ({ id, search }: Order) => {
  const delivery: Delivery = await catalogue.search(...search).then(
    (results) => ({ id, results }),
    (error: unknown) => ({ id, error: messageOf(error) }),
  );
  parentPort?.postMessage(delivery);
});
