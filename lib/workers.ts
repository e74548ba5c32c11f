import { join } from 'node:path';

/** A worker thread's script, which scripts/bundle.mjs builds. An installed package sets CARDSIFT_HOME. */
export function workerScript(name: 'check' | 'site' | 'snapshot' | 'sync'): string {
  return join(process.env.CARDSIFT_HOME ?? process.cwd(), 'dist', `${name}-worker.js`);
}
