// What the API's routes take and give.
import { createHash } from 'node:crypto';
import type { z } from 'zod';
import { parse } from '@/lib/collection/fields';
import { Refusal } from '@/lib/collection/refusal';
import type { Token } from '@/lib/collection/store';
import { plainMoney } from '@/lib/format/money';
import { fullSlug } from '@/lib/format/slug';
import { readBody } from '@/lib/lists/post/submission';
import { isProblem } from '@/lib/lists/problem';
import type { AppliedChange } from '@/types/collection';

const MOST_BYTES = 64 * 1024;

/** An empty body is an empty object. */
export async function readJson<T>(request: Request, schema: z.ZodType<T>): Promise<T> {
  const body = await readBody(request, MOST_BYTES);
  if (isProblem(body))
    throw new Refusal('The body is cut short, or larger than 64 kB.', body.status);
  const json = await new Response(String(body).trim() || '{}').json().catch(() => {
    throw new Refusal('The body is not JSON.');
  });
  return parse(schema, json);
}

/** Hashed, so that any text will do. */
export function tokenOf(text: string): Token {
  return { value: createHash('sha256').update(text).digest('base64url') };
}

export function tokenIn({ headers }: Request): Token | null {
  const given = headers.get('idempotency-key');
  return given ? tokenOf(given) : null;
}

export function holdingJson({ holding }: AppliedChange, status = 200): Response {
  if (!holding) throw new Refusal('This Idempotency-Key was used for another request.', 422);
  const {
    id,
    card,
    quantity,
    printing,
    condition,
    language,
    binder,
    grade,
    paid,
    ownPrice,
    paidCurrency,
    note,
  } = holding;
  const json = {
    id,
    card: card.id,
    name: card.name,
    quantity,
    printing: printing && fullSlug(printing),
    condition,
    language,
    binder,
    grade,
    paid: paid === null ? null : plainMoney(paid),
    paidCurrency,
    ownPrice: ownPrice === null ? null : plainMoney(ownPrice),
    note,
    added: new Date(holding.added).toISOString(),
  };
  return Response.json(json, { status });
}
