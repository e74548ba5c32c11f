import { Worker } from 'node:worker_threads';
import type { Catalogue } from '@/lib/catalogue';

/** What the second thread can be asked. */
export type Reading = 'search' | 'weighWords';
export type Answer<R extends Reading> = Awaited<ReturnType<Catalogue[R]>>;

export type Order = { id: number } & {
  [R in Reading]: { reading: R; args: Parameters<Catalogue[R]> };
}[Reading];
export type Delivery<R extends Reading = Reading> = { id: number } & (
  { answer: Answer<R> } | { error: string }
);

export type Ask = <R extends Reading>(
  reading: R,
  args: Parameters<Catalogue[R]>,
) => Promise<Answer<R>>;

/** Reads a catalogue on another thread, which starts when it is first needed and again after a crash. */
export function threadOn(script: string, file: string): Ask {
  const waiting = new Map<number, { deliver(delivery: Delivery): void }>();
  let worker: Worker | null = null;
  let lastId = 0;

  function deliver(delivery: Delivery): void {
    waiting.get(delivery.id)?.deliver(delivery);
    waiting.delete(delivery.id);
  }

  function start(): Worker {
    const started = new Worker(script, { workerData: file });
    started.on('message', deliver);
    started.on('error', ({ message }) => {
      worker = null;
      for (const id of waiting.keys()) deliver({ id, error: message });
    });
    started.unref();
    return started;
  }

  return <R extends Reading>(reading: R, args: Parameters<Catalogue[R]>) =>
    new Promise<Answer<R>>((resolve, reject) => {
      waiting.set(++lastId, {
        deliver: (delivery: Delivery<R>) =>
          'answer' in delivery ? resolve(delivery.answer) : reject(new Error(delivery.error)),
      });
      (worker ??= start()).postMessage({ id: lastId, reading, args });
    });
}
