// Errors from Node's own modules and from native ones may fail `instanceof`, so these go by shape.

/** `EADDRINUSE`, `SQLITE_BUSY`. Empty if the error has none. */
export function codeOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}

export function messageOf(error: unknown): string {
  const hasMessage = typeof error === 'object' && error !== null && 'message' in error;
  return hasMessage ? String(error.message) || codeOf(error) : String(error);
}
