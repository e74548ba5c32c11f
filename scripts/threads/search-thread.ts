// The other end of searches.ts.
import { parentPort, workerData } from 'node:worker_threads';
import { openCatalogue } from '@/lib/catalogue';
import { messageOf } from '@/lib/format/errors';
import type { Delivery, Order } from './searches';

const catalogue = await openCatalogue(String(workerData));

parentPort?.on('message', async ({ id, reading, args }: Order) => {
  const work = reading === 'search' ? catalogue.search(...args) : catalogue.weighWords(...args);
  const delivery: Delivery = await work.then(
    (answer) => ({ id, answer }),
    (error: unknown) => ({ id, error: messageOf(error) }),
  );
  parentPort?.postMessage(delivery);
});
