// Errors from Node's own modules and from native ones may fail `instanceof`, so these go by shape.

/** `EADDRINUSE`, `SQLITE_BUSY`. Empty if the error has none. */
export function codeOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}

export function messageOf(error: unknown): string {
  const hasMessage = typeof error === 'object' && error !== null && 'message' in error;
  return hasMessage ? String(error.message) || codeOf(error) : String(error);
}

const FILE_FAULTS = new Map([
  ['ENOENT', 'there is no such file'],
  ['ENOTDIR', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'there is no permission to read the file'],
]);

/** Why a file could not be read, in plain words. Undefined for a cause that is not a usual one. */
export function describeFileError(error: unknown): string | undefined {
  return FILE_FAULTS.get(codeOf(error));
}

const OUT_OF_ROOM =
  'The disk is full, or cannot be written. What was stored before is safe: make room and run this again.';

export function isDamage(error: unknown): boolean {
  return /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error));
}

export function describeDamage(fault: string): string {
  return (
    `The catalogue is damaged (${fault}). Stop Cardsift, move catalogue.sqlite* out of DATA_DIR, ` +
    'then import a backup or sync again. “A damaged catalogue” in docs/deploying.md says what can be rescued.'
  );
}

/** An error as one message for the operator, without a stack. */
export function explain(error: unknown): string {
  if (isDamage(error)) return describeDamage(messageOf(error));
  const isFull = /^(SQLITE_FULL|SQLITE_IOERR|ENOSPC|EFBIG|EDQUOT|53100)/.test(codeOf(error));
  return isFull ? OUT_OF_ROOM : messageOf(error);
}
