// Serves one port from several processes, and replaces any that dies.
import cluster from 'node:cluster';
import { log } from '@/lib/log';

const RESTART_MS = 1000;

/** Answers with the port once all listen. Fails if one cannot start, since the others then cannot either. */
export async function startWorkers(count: number): Promise<number> {
  let isStopping = false;
  function stop(): void {
    isStopping = true;
    for (const worker of Object.values(cluster.workers ?? {})) worker?.process.kill('SIGTERM');
  }
  const startOne = (): Promise<number> =>
    new Promise((resolve, reject) => {
      cluster
        .fork()
        .once('listening', ({ port }) => resolve(port))
        .once('exit', () => reject(new Error('A worker could not start.')));
    });

  for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, stop);
  let port: number;
  try {
    // The first alone, so that a port that is taken is reported once.
    port = await startOne();
    await Promise.all(Array.from({ length: count - 1 }, startOne));
  } catch (error) {
    stop();
    throw error;
  }
  cluster.on('exit', ({ process: { pid } }, code, signal) => {
    if (isStopping) return;
    log.error({ event: 'worker-died', pid, code, signal }, 'A worker died, and is replaced');
    setTimeout(() => isStopping || cluster.fork(), RESTART_MS);
  });
  return port;
}
