import { TOO_LARGE, type ListProblem } from '@/lib/lists/problem';
import { MOST_LIST_BYTES } from '@/types/list-file';

/**
 * Reads a stream and stops at the size limit. The stream is left open, because closing a
 * request body would also drop the response.
 */
export async function readLimited(
  stream: AsyncIterable<Uint8Array>,
  mostBytes = MOST_LIST_BYTES,
): Promise<Buffer | ListProblem> {
  const iterator = stream[Symbol.asyncIterator]();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
    size += next.value.length;
    if (size > mostBytes) return TOO_LARGE;
    chunks.push(next.value);
  }
  return Buffer.concat(chunks);
}
