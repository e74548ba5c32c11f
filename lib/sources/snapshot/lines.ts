import { isUtf8 } from 'node:buffer';
import { UnreadableFile } from './problem';

export interface Line {
  number: number;
  /** Null when the bytes are not UTF-8. */
  text: string | null;
}

const LF = 0x0a;
const CR = 0x0d;

/** Room for 60 variants with 20 years of daily prices each. */
const MAX_LINE_MEGABYTES = 16;

/** Splits bytes, not text, so that a bad byte spoils only its line and U+2028 is no line break. */
export async function* splitLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Line> {
  let number = 1;
  let held: Buffer[] = [];
  let heldBytes = 0;
  let afterCr = false;

  for await (const chunk of chunks) {
    let start = 0;
    for (const end of lineEnds(chunk)) {
      const piece = chunk.subarray(start, end);
      const completesCrlf = afterCr && chunk[end] === LF && piece.length + heldBytes === 0;
      afterCr = chunk[end] === CR;
      start = end + 1;
      if (completesCrlf) continue;
      yield decode(number++, heldBytes > 0 ? Buffer.concat([...held, piece]) : piece);
      held = [];
      heldBytes = 0;
    }
    held.push(chunk.subarray(start));
    heldBytes += chunk.length - start;
    if (heldBytes > MAX_LINE_MEGABYTES * 2 ** 20) {
      throw new UnreadableFile(
        `the line is over ${MAX_LINE_MEGABYTES} MB long; a snapshot has one card a line`,
        number,
      );
    }
  }
  if (heldBytes > 0) yield decode(number, Buffer.concat(held));
}

function lineEnds(chunk: Buffer): number[] {
  const ends: number[] = [];
  for (const byte of [LF, CR]) {
    for (let at = chunk.indexOf(byte); at >= 0; at = chunk.indexOf(byte, at + 1)) ends.push(at);
  }
  return ends.sort((a, b) => a - b);
}

/** Trimming also takes the byte-order mark off each of several files joined into one. */
function decode(number: number, bytes: Buffer): Line {
  return { number, text: isUtf8(bytes) ? bytes.toString().trim() : null };
}

/** Undefined for text that is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
