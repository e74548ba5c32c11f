import type { IncomingMessage, ServerResponse } from 'node:http';
import compression from 'compression';

/** More than a page, and little enough that a long download still streams. */
const MOST_HELD_BYTES = 128 * 1024;

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

// It is typed for Express, and uses nothing that Node's own request and response lack.
const compress = compression() as Middleware;

/**
 * Compresses a response in one go. Next writes a page in some thirty pieces, and its own compression
 * takes each to another thread and to the socket, though no page here has a part that comes late.
 */
export function compressWhole(request: IncomingMessage, response: ServerResponse): void {
  compress(request, response, () => {});
  const [write, end] = [response.write.bind(response), response.end.bind(response)];
  const held: Uint8Array[] = [];
  let heldBytes = 0;

  function release(): boolean {
    heldBytes = 0;
    return held.length === 0 || write(Buffer.concat(held.splice(0)));
  }

  Object.assign(response, {
    flush() {},
    write(piece: string | Uint8Array): boolean {
      const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
      held.push(bytes);
      heldBytes += bytes.length;
      return heldBytes < MOST_HELD_BYTES || release();
    },
    end(...last: Parameters<typeof end>): ServerResponse {
      release();
      return end(...last);
    },
  });
}
