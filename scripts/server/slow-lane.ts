import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Catalogue } from '@/lib/catalogue';
import { isCostly } from '@/lib/catalogue/cost';
import type { Results } from '@/types/search';

export interface Order {
  id: number;
  search: Parameters<Catalogue['search']>;
}
export type Delivery = { id: number } & ({ results: Results } | { error: string });

interface Waiting {
  resolve(results: Results): void;
  reject(error: Error): void;
}

/**
 * SQLite blocks the thread that asks it. So costly searches queue on a thread of their own, where they
 * hold up only each other.
 */
export function withSlowLane(catalogue: Catalogue, file: string): Catalogue {
  const waiting = new Map<number, Waiting>();
  let worker: Worker | null = null;
  let lastId = 0;

  function startWorker(): Worker {
    const started = new Worker(join(import.meta.dirname, 'search-thread.js'), { workerData: file });
    started.on('message', (delivery: Delivery) => {
      const asked = waiting.get(delivery.id);
      waiting.delete(delivery.id);
      if ('results' in delivery) asked?.resolve(delivery.results);
      else asked?.reject(new Error(delivery.error));
    });
    started.on('error', (error) => {
      worker = null;
      for (const { reject } of waiting.values()) reject(error);
      waiting.clear();
    });
    started.unref();
    return started;
  }

  return {
    ...catalogue,
    search(...search) {
      if (!isCostly(search[0])) return catalogue.search(...search);
      return new Promise((resolve, reject) => {
        const order: Order = { id: ++lastId, search };
        waiting.set(order.id, { resolve, reject });
        (worker ??= startWorker()).postMessage(order);
      });
    },
  };
}
