// Runs Next's own command with its telemetry off. `dev` listens where the settings say.
import { existsSync } from 'node:fs';

process.env.NEXT_TELEMETRY_DISABLED = '1';
if (process.argv[2] === 'dev') {
  if (existsSync('.env.local')) process.loadEnvFile('.env.local');
  process.argv.splice(3, 0, '--hostname', process.env.HOST || '127.0.0.1');
}
await import('next/dist/bin/next');
