const OUT_OF_ROOM =
  'The disk is full, or cannot be written. What was stored before is safe: make room and run this again.';

/** An error as one message for the operator, without a stack. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const code = 'code' in error ? String(error.code) : '';
  return /^(SQLITE_FULL|SQLITE_IOERR|ENOSPC|EFBIG|EDQUOT)/.test(code) ? OUT_OF_ROOM : error.message;
}
