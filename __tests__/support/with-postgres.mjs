// Runs a command with TEST_DATABASE_URL pointing at a private cluster, which it removes afterwards.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { startCluster } from './postgres.mjs';

const cluster = await startCluster();
const [command, ...args] = process.argv.slice(2);
const child = spawn(command, args, {
  stdio: 'inherit',
  env: { ...process.env, TEST_DATABASE_URL: cluster.url },
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
try {
  process.exitCode = (await once(child, 'close'))[0] ?? 1;
} finally {
  await cluster.remove();
}
