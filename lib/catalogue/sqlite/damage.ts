// Whoever meets damage writes it to `<database>-damaged`, so that every process and thread gives the
// same verdict. A note would not do, since it would be stored in the damaged file.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { isDamage, messageOf } from '@/lib/format/errors';

const markerOf = (file: string): string => `${file}-damaged`;

export function noteDamage(file: string, fault: string): void {
  try {
    writeFileSync(markerOf(file), fault);
  } catch {
    // The caller reports the damage itself, which a failure here must not hide.
  }
}

export function forgetDamage(file: string): void {
  rmSync(markerOf(file), { force: true });
}

function notedDamage(file: string): string | null {
  try {
    return readFileSync(markerOf(file), 'utf8') || 'a read failed';
  } catch {
    return null;
  }
}

/** On a new connection, since one that is open answers from the pages that it read earlier. */
function faultIn(file: string, query: string): string | null {
  if (!existsSync(file)) return null;
  const database = new Database(file, { readonly: true });
  try {
    const verdict = String(database.prepare(query).pluck().get());
    // A fault comes under a heading, "*** in database main ***".
    return verdict === 'ok' ? null : (verdict.split('\n').at(-1) ?? verdict);
  } catch (error) {
    if (isDamage(error)) return messageOf(error);
    throw error;
  } finally {
    database.close();
  }
}

/** Damage that was met before, or that shows on opening the file. It takes about a millisecond. */
export function knownDamage(file: string): string | null {
  return notedDamage(file) ?? faultIn(file, "select 'ok', count(*) from sqlite_schema");
}

/** Reads every page, and so blocks its thread for seconds. Null if the file is sound. */
export function findDamage(file: string): string | null {
  // Only the slower check compares indexes with their tables, so only it may overrule a failed read.
  const wasNoted = notedDamage(file) !== null;
  const fault = faultIn(file, `pragma ${wasNoted ? 'integrity_check' : 'quick_check'}(1)`);
  if (fault) noteDamage(file, fault);
  else if (wasNoted) forgetDamage(file);
  return fault;
}
