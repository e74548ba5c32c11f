// Imported first, so that every other module sees the same settings as the site.
import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseEnv } from 'node:util';

if (existsSync('.env.local')) {
  // Windows editors put a byte-order mark before the first name, and PowerShell writes UTF-16.
  const bytes = readFileSync('.env.local');
  const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
  for (const [name, value] of Object.entries(parseEnv(text))) process.env[name] ??= value;
}
// This runs from dist/, which holds the site and the threads' scripts too.
process.env.CARDSIFT_HOME = dirname(import.meta.dirname);
process.env.NEXT_TELEMETRY_DISABLED = '1';
