import { z } from 'zod';
import { log } from '@/lib/log';
import { MAX_CENTS } from '@/types/card';
import { failed, parseJson, type Fetched } from '@/lib/sources/http';

const id = z.int().positive();
const text = z.string().overwrite((raw) => raw.replace(/[\s\p{Cc}]+/gu, ' ').trim());

const dollars = z
  .number()
  .min(0)
  .max(MAX_CENTS / 100);

export const wireGroup = z.object({
  groupId: id,
  name: text.min(1),
  abbreviation: text.nullish(),
  publishedOn: text.nullish(),
});

export const wireProduct = z.object({
  productId: id,
  name: text.min(1),
  imageCount: z.number().nullish().catch(null),
  presaleInfo: z.object({ isPresale: z.boolean() }).nullish().catch(null),
  extendedData: z
    .array(z.object({ name: z.string(), value: z.union([text, z.number()]).nullish() }))
    .nullish(),
});

export const wirePrice = z.object({
  productId: id,
  subTypeName: text.min(1),
  marketPrice: dollars.nullable(),
  // An absurd listing must not cost the row its market price.
  lowPrice: dollars.nullable().catch(null),
  midPrice: dollars.nullable().catch(null),
});

export type WireGroup = z.infer<typeof wireGroup>;
export type WireProduct = z.infer<typeof wireProduct>;
export type WirePrice = z.infer<typeof wirePrice>;

const envelope = z.object({
  success: z.boolean().optional(),
  errors: z.array(z.unknown()).nullish(),
  results: z.array(z.unknown()).nullish(),
});

const MAX_ERROR_LENGTH = 200;

/** The good rows of a JSON reply. If none of them is good, the service has changed its shape. */
export function readRows<Row>(path: string, body: string, row: z.ZodType<Row>): Fetched<Row[]> {
  const { success, errors, results } = envelope.safeParse(parseJson(body)).data ?? {};
  if (success === false) {
    const said = JSON.stringify(errors ?? []).slice(0, MAX_ERROR_LENGTH);
    return failed('outage', `${path}: the service reports a failure: ${said}`);
  }
  if (!results) return failed('malformed', `${path}: the reply is no JSON list of results`);

  const parsed = results.map((result) => row.safeParse(result));
  const rows = parsed.flatMap((result) => (result.success ? [result.data] : []));
  const firstError = parsed.find((result) => !result.success)?.error;
  if (firstError) {
    const skipped = results.length - rows.length;
    const index = parsed.findIndex((result) => !result.success);
    const reason = z.prettifyError(firstError);
    log.warn({ path, skipped, first: { index, reason } }, 'Skipped malformed TCGCSV rows');
    if (rows.length === 0) return failed('malformed', `${path}: no row has the expected shape`);
  }
  return { ok: true, value: rows };
}

/** `2025-09-08T20:07:14+0000`, whose offset lacks the colon that ISO 8601 readers expect. */
export const wireBuildTime = text
  .transform((time) => time.replace(/([+-]\d\d)(\d\d)$/, '$1:$2'))
  .pipe(z.iso.datetime({ offset: true }))
  .transform((time) => Date.parse(time));
