import { codeOf, messageOf } from '@/lib/format/errors';

const OUT_OF_ROOM =
  'The disk is full, or cannot be written. What was stored before is safe: make room and run this again.';

/** An error as one message for the operator, without a stack. */
export function explain(error: unknown): string {
  const isFull = /^(SQLITE_FULL|SQLITE_IOERR|ENOSPC|EFBIG|EDQUOT|53100)/.test(codeOf(error));
  return isFull ? OUT_OF_ROOM : messageOf(error);
}
