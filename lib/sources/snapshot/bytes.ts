import { createReadStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import { StringDecoder } from 'node:string_decoder';
import { createGunzip } from 'node:zlib';
import { codeOf, describeFileError } from '@/lib/format/errors';
import { UnreadableFile } from './problem';

type Chunks = AsyncGenerator<Buffer>;

const CHUNK_BYTES = 64 * 1024;
const HEAD_BYTES = 64;
const NEVER_UTF8 = Buffer.of(0xff);

const FAULTS: Record<string, string> = {
  EISDIR: 'this is a folder; name the snapshot files in it',
  Z_BUF_ERROR: 'the gzip data is cut off; copy or download the file again',
  Z_DATA_ERROR: 'the gzip data is damaged; copy or download the file again, and import it anew',
};

/** The file's text as UTF-8 bytes, however it was packed. Throws only `UnreadableFile`. */
export async function* utf8Chunks(file: string, onBytes?: (bytes: number) => void): Chunks {
  try {
    const stored = fileChunks(file, onBytes);
    const plain = byHead(stored, (head, all) => (startsWith(head, '1f8b') ? gunzipped(all) : all));
    yield* byHead(plain, toUtf8);
  } catch (error) {
    if (error instanceof UnreadableFile) throw error;
    const known = FAULTS[codeOf(error)] ?? describeFileError(error);
    throw new UnreadableFile(known ?? `the file cannot be read (${String(error)})`);
  }
}

async function* fileChunks(file: string, onBytes?: (bytes: number) => void): Chunks {
  let bytes = 0;
  for await (const chunk of createReadStream(file, { highWaterMark: CHUNK_BYTES })) {
    bytes += chunk.length;
    onBytes?.(bytes);
    yield chunk;
  }
}

/** Lets the first bytes choose how all are read, without seeking, which a pipe cannot do. */
async function* byHead(chunks: Chunks, choose: (head: Buffer, all: Chunks) => Chunks): Chunks {
  let head = Buffer.alloc(0);
  async function* all(): Chunks {
    yield head;
    yield* chunks;
  }
  try {
    while (head.length < HEAD_BYTES) {
      const next = await chunks.next();
      if (next.done) break;
      head = Buffer.concat([head, next.value]);
    }
    yield* choose(head, all());
  } finally {
    await chunks.return(undefined);
  }
}

function startsWith(head: Buffer, hex: string): boolean {
  return head.toString('hex', 0, hex.length / 2) === hex;
}

/** Fed by hand, because a piped stream that fails drops the good text still in its buffer. */
async function* gunzipped(chunks: Chunks): Chunks {
  const ready: Buffer[] = [];
  let wake = (): void => undefined;
  const gunzip = createGunzip({ chunkSize: CHUNK_BYTES })
    .on('data', (chunk: Buffer) => ready.push(chunk))
    .on('error', () => wake());
  try {
    for await (const chunk of chunks) {
      await new Promise<void>((resolve) => {
        wake = resolve;
        gunzip.write(chunk, () => resolve());
      });
      yield* ready.splice(0);
      if (gunzip.destroyed) break;
    }
    await finished(gunzip.end());
    yield* ready;
  } finally {
    gunzip.destroy();
  }
}

function toUtf8(head: Buffer, all: Chunks): Chunks {
  if (startsWith(head, 'fffe0000') || startsWith(head, '0000feff')) {
    throw new UnreadableFile('the file is UTF-32; save it as UTF-8');
  }
  if (startsWith(head, 'fffe')) return fromUtf16(all, 'little-endian');
  if (startsWith(head, 'feff')) return fromUtf16(all, 'big-endian');
  if (startsWith(head, '7b002200') || startsWith(head, '007b0022')) {
    throw new UnreadableFile('the file is UTF-16 with no byte-order mark; save it as UTF-8');
  }
  if (startsWith(head, '504b0304')) {
    throw new UnreadableFile('this is a zip archive or a spreadsheet, not a snapshot');
  }
  if (head.subarray(0, HEAD_BYTES).includes(0)) {
    throw new UnreadableFile('this is a binary file, not a snapshot (plain text or gzip)');
  }
  return all;
}

async function* fromUtf16(chunks: Chunks, order: 'little-endian' | 'big-endian'): Chunks {
  const decoder = new StringDecoder('utf16le');
  let oddByte = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([oddByte, chunk]);
    const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
    oddByte = bytes.subarray(units.length);
    const text = decoder.write(order === 'big-endian' ? units.swap16() : units);
    // Encoding would silently replace a lone surrogate. Emit an invalid byte, so that its line is
    // reported.
    for (const [index, piece] of text.split(/\p{Cs}/u).entries()) {
      if (index > 0) yield NEVER_UTF8;
      yield Buffer.from(piece);
    }
  }
}
