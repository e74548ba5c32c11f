// One GET: it follows redirects, unpacks gzip, and gives up on a service that is silent or drips.
import type { IncomingMessage } from 'node:http';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { codeOf } from '@/lib/format/errors';
import { openRequest, type RequestOptions } from './request';

const MOST_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
/** In a minute, this is 35 kbit/s: slower than any line, so a file of any size gets through. */
const LEAST_KILOBYTES = 256;

export interface Download {
  status: number;
  etag: string | undefined;
  body: AsyncIterable<Uint8Array>;
}

async function within<T>(ms: number, pending: Promise<T>, complaint: string): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(complaint)), ms);
  });
  try {
    return await Promise.race([pending, late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Throws if `timeoutMs` of waiting bring too little. The time that the reader takes does not count. */
export async function* atLeastRate(
  body: AsyncIterable<Uint8Array>,
  timeoutMs: number,
): AsyncGenerator<Uint8Array> {
  const complaint = `the reply is too slow, at under ${LEAST_KILOBYTES} kB in ${timeoutMs / 1000} s`;
  const chunks = body[Symbol.asyncIterator]();
  let [waitedMs, bytes] = [0, 0];
  for (;;) {
    const start = performance.now();
    const next = await within(Math.max(0, timeoutMs - waitedMs), chunks.next(), complaint);
    if (next.done) return;
    waitedMs += performance.now() - start;
    bytes += next.value.length;
    if (bytes >= LEAST_KILOBYTES * 1000) [waitedMs, bytes] = [0, 0];
    yield next.value;
  }
}

function responseFrom(url: URL, options: RequestOptions): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const request = openRequest(url, options);
    let isAnswered = false;
    request.on('response', (response) => {
      isAnswered = true;
      resolve(response);
    });
    request.on('error', (error) => {
      // A service may close an idle connection just as it is used again, which is no outage.
      const wasStale = !isAnswered && request.reusedSocket && codeOf(error) === 'ECONNRESET';
      if (wasStale) resolve(responseFrom(url, options));
      else reject(error);
    });
    request.end();
  });
}

/** The caller must abort `signal` when it is done, whether or not this throws. */
export async function download(
  address: string,
  { headers, signal }: RequestOptions,
  timeoutMs: number,
): Promise<Download> {
  const options = { headers: { ...headers, 'Accept-Encoding': 'gzip' }, signal };
  const silence = `no reply within ${timeoutMs / 1000} s`;
  let url = new URL(address);
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await within(timeoutMs, responseFrom(url, options), silence);
    const { statusCode: status = 0, headers: said } = response;
    if (!REDIRECTS.includes(status) || !said.location) {
      const isPacked = status < 300 && said['content-encoding'] === 'gzip';
      // A failure reaches whoever reads the last stream, so the callback has nothing to do.
      const body = isPacked ? pipeline(response, createGunzip(), () => {}) : response;
      return { status, etag: said.etag, body: atLeastRate(body, timeoutMs) };
    }
    response.destroy();
    url = new URL(said.location, url);
  }
  throw new Error('too many redirects');
}
