import { z } from 'zod';
import type { Notes } from '@/lib/catalogue';
import { fingerprint } from '@/lib/live/gate';

/** For each visitor and costly route. A person at full speed makes a tenth of this. */
export const REQUESTS_A_MINUTE = 240;
const MINUTE_MS = 60_000;

const windowSchema = z.object({ until: z.number(), used: z.number() });

interface CostlyRequest {
  route: string;
  address: string;
  /** How many requests it counts as. */
  weight: number;
}

/** Counts a request, in the database so that all servers count together. Answers with the seconds to wait, or 0. */
export function countRequest(
  notes: Notes,
  { route, address, weight }: CostlyRequest,
  now = Date.now(),
): Promise<number> {
  return notes.update(
    `limit:${route}:${fingerprint(address)}`,
    (held) => {
      const { until, used } = windowSchema.safeParse(held).data ?? {
        until: now + MINUTE_MS,
        used: 0,
      };
      const wait = used >= REQUESTS_A_MINUTE ? Math.ceil((until - now) / 1000) : 0;
      return { value: { until, used: used + weight }, expires: until, result: wait };
    },
    now,
  );
}
