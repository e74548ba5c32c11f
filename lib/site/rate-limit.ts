import { z } from 'zod';
import { fingerprint } from '@/lib/live/gate';
import { realSite } from './site';
import { addressOf } from './visitor';

/** For each visitor and costly route. A person at full speed makes a tenth of this. */
const REQUESTS_A_MINUTE = 240;
const MINUTE_MS = 60_000;
/** An upload counts once more for each of these that it holds. */
const BYTES_A_REQUEST = 500_000;
const MOST_WEIGHT = 20;

const windowSchema = z.object({ until: z.number(), used: z.number() });

function weightOf(headers: Headers): number {
  if (headers.has('transfer-encoding')) return MOST_WEIGHT;
  const bytes = Number(headers.get('content-length'));
  return Math.min(1 + Math.floor(bytes / BYTES_A_REQUEST), MOST_WEIGHT);
}

export function retryLater(message: string, status: number, seconds: number): Response {
  const headers = { 'retry-after': String(seconds), 'content-type': 'text/plain; charset=utf-8' };
  return new Response(`${message}\n`, { status, headers });
}

/** Counts a request, in the database so that all servers count together. Answers with a 429, or null. */
export async function rateLimit(
  route: 'export' | 'feed' | 'list',
  { headers }: Request,
): Promise<Response | null> {
  const { catalogue } = await realSite();
  const now = Date.now();
  const wait = await catalogue.notes
    .update(
      `limit:${route}:${fingerprint(addressOf(headers))}`,
      (held) => {
        const { until, used } = windowSchema.safeParse(held).data ?? {
          until: now + MINUTE_MS,
          used: 0,
        };
        const seconds = used >= REQUESTS_A_MINUTE ? Math.ceil((until - now) / 1000) : 0;
        return {
          value: { until, used: used + weightOf(headers) },
          expires: until,
          result: seconds,
        };
      },
      now,
    )
    // A catalogue that cannot be written, as on a full disk, can still be read.
    .catch(() => 0);
  if (wait === 0) return null;
  return retryLater(
    `That is too many requests in a minute. Try again in ${wait} seconds.`,
    429,
    wait,
  );
}
