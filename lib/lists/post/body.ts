import { MOST_FILLED_LINES } from '@/lib/lists/read/lines';
import { TOO_LARGE, TOO_LONG, type ListProblem } from '@/lib/lists/problem';
import { MOST_LIST_BYTES } from '@/types/list';

const [NUL, LF, CR] = [0, 10, 13];
const BLANK = new Set(Buffer.from('\0\t\n\r ",;|'));

/** Counts non-blank lines in any encoding. It may undercount, so `readList` checks again. */
function lineCounter(): (bytes: Uint8Array) => number {
  let [count, isFilled, isWide, last] = [0, false, false, -1];
  return (bytes) => {
    for (const byte of bytes) {
      // In UTF-16 and in binary files, byte 10 is often not a line feed.
      if (byte === NUL) isWide = true;
      if ((byte === LF || byte === CR) && isFilled && (!isWide || last === NUL)) {
        count++;
        isFilled = false;
      } else if (!isFilled && !BLANK.has(byte)) isFilled = true;
      last = byte;
    }
    return count;
  };
}

/**
 * Reads a stream and stops at the size or line limit. The stream is left open, because closing a
 * request body would also drop the response.
 */
export async function collect(
  stream: AsyncIterable<Uint8Array>,
  mostBytes = MOST_LIST_BYTES,
): Promise<Buffer | ListProblem> {
  const iterator = stream[Symbol.asyncIterator]();
  const countLines = lineCounter();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
    size += next.value.length;
    if (size > mostBytes) return TOO_LARGE;
    if (countLines(next.value) > MOST_FILLED_LINES) return TOO_LONG;
    chunks.push(next.value);
  }
  return Buffer.concat(chunks);
}
