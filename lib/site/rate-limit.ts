import { z } from 'zod';
import { fingerprint } from '@/lib/live/gate';
import { realSite } from './site';
import { addressOf } from './visitor';

/** For each visitor and costly route. A person at full speed makes a tenth of this. */
const USUAL = { most: 240, ms: 60_000, excess: 'too many requests in a minute' };
const LIMITS = {
  export: USUAL,
  feed: USUAL,
  list: USUAL,
  'new-collection': { most: 60, ms: 3_600_000, excess: 'more than 60 new collections in an hour' },
};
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
  route: keyof typeof LIMITS,
  { headers }: Request,
): Promise<Response | null> {
  const { catalogue } = await realSite();
  const { most, ms, excess } = LIMITS[route];
  const now = Date.now();
  const wait = await catalogue.notes
    .update(
      `limit:${route}:${fingerprint(addressOf(headers))}`,
      (held) => {
        const { until, used } = windowSchema.safeParse(held).data ?? {
          until: now + ms,
          used: 0,
        };
        const seconds = used >= most ? Math.ceil((until - now) / 1000) : 0;
        return {
          value: { until, used: used + (route === 'list' ? weightOf(headers) : 1) },
          expires: until,
          result: seconds,
        };
      },
      now,
    )
    // A catalogue that cannot be written, as on a full disk, can still be read.
    .catch(() => 0);
  if (wait === 0) return null;
  return retryLater(`That is ${excess}. Try again in ${wait} seconds.`, 429, wait);
}
