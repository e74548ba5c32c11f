import 'server-only';
import { z } from 'zod';
import { log } from '@/lib/log';

export const text = z.string().trim().min(1);

/** For a field that a card can do without. JustTCG writes `N/A` or `None` where it has no value. */
export const optionalText = text
  .refine((value) => value !== 'N/A' && value !== 'None')
  .nullable()
  .catch(null);

const labelled = z.object({ id: z.string() });

/** The items that fit the schema. The others are logged and skipped. */
export function readEach<T>(what: string, schema: z.ZodType<T>, items: readonly unknown[]): T[] {
  return items.flatMap((item) => {
    const result = schema.safeParse(item);
    if (result.success) return [result.data];
    const id = labelled.safeParse(item).data?.id.slice(0, 200);
    const fields = result.error.issues.map((issue) => issue.path.join('.'));
    log.warn({ source: 'justtcg', id, fields }, `Skipped a malformed ${what}`);
    return [];
  });
}
