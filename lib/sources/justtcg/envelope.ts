import { z } from 'zod';
import type { Failure, Reply, Usage } from './contract';
import type { HttpResponse } from './transport';

const count = z.int().nonnegative().optional().catch(undefined);
const words = z.string().optional().catch(undefined);

const usageSchema = z
  .object({
    apiPlan: words,
    apiRateLimit: count,
    apiDailyLimit: count,
    apiDailyRequestsUsed: count,
    apiRequestLimit: count,
    apiRequestsUsed: count,
  })
  .transform((wire): Usage => ({
    plan: wire.apiPlan,
    minuteLimit: wire.apiRateLimit,
    dayLimit: wire.apiDailyLimit,
    dayUsed: wire.apiDailyRequestsUsed,
    monthLimit: wire.apiRequestLimit,
    monthUsed: wire.apiRequestsUsed,
  }));

const envelopeSchema = z
  .object({
    data: z.array(z.unknown()).optional().catch(undefined),
    meta: z.object({ total: count, hasMore: z.boolean().optional() }).optional().catch(undefined),
    _metadata: usageSchema.optional().catch(undefined),
    error: z.unknown().optional(),
    code: words,
  })
  .catch({});
type Envelope = z.infer<typeof envelopeSchema>;

export interface Items {
  items: unknown[];
  total?: number;
  hasMore?: boolean;
}

const CAUSES = new Map<string | undefined, Failure['cause']>([
  ['MISSING_API_KEY', 'key'],
  ['INVALID_API_KEY', 'key'],
  ['EXCESSIVE_FREE_TIER_USAGE', 'shared-hosting'],
  ['RATE_LIMIT_EXCEEDED', 'minute'],
  ['DAILY_LIMIT_EXCEEDED', 'day'],
  ['REQUEST_LIMIT_EXCEEDED', 'month'],
  ['INVALID_REQUEST', 'refused'],
]);

function causeOf({ status, json }: HttpResponse, code: string | undefined): Failure['cause'] {
  const named = CAUSES.get(code);
  if (named) return named;
  if (status === 401) return 'key';
  if (status === 429) return 'minute';
  if (status === 400 || status === 414) return 'refused';
  // A 403 or 404 that is not JSON comes from a firewall or a wrong address, not from the API.
  if (json === undefined) return 'outage';
  if (status === 403) return 'key';
  return status === 404 ? 'refused' : 'outage';
}

function detailOf({ status, json }: HttpResponse, { code, error }: Envelope): string {
  const fallback = json === undefined ? 'The reply is not JSON' : 'The reply has no usable data';
  const message = typeof error === 'string' ? error : fallback;
  return `HTTP ${status}${code ? ` ${code}` : ''}: ${message}`.slice(0, 300);
}

/** The header holds either seconds or a date. */
function waitOf(retryAfter = ''): Pick<Failure, 'retryAfterMs'> {
  const wait = /^-?[\d.]+$/.test(retryAfter)
    ? Number(retryAfter) * 1000
    : Date.parse(retryAfter) - Date.now();
  return Number.isFinite(wait) ? { retryAfterMs: Math.max(0, Math.ceil(wait)) } : {};
}

export function readEnvelope(response: HttpResponse): Reply<Items> {
  const envelope = envelopeSchema.parse(response.json);
  const usage = envelope._metadata ?? null;
  if (response.status === 200 && envelope.data && !envelope.error) {
    return { ok: true, value: { items: envelope.data, ...envelope.meta }, usage };
  }
  const failure = { cause: causeOf(response, envelope.code), detail: detailOf(response, envelope) };
  return { ok: false, failure: { ...failure, ...waitOf(response.retryAfter) }, usage };
}

/** JustTCG reports a look-up with no match as a 404, or as a 200 with an `error`. Both mean no cards. */
export function readLookUpEnvelope(response: HttpResponse): Reply<Items> {
  const reply = readEnvelope(response);
  if (reply.ok) return reply;
  const saysNotFound = response.status === 200 && /not.found/i.test(reply.failure.detail);
  if (response.status !== 404 && !saysNotFound) return reply;
  return { ok: true, value: { items: [] }, usage: reply.usage };
}

/** The API's own 404 is a search without a match. One that is not JSON comes from a wrong address. */
export function readSearchEnvelope(response: HttpResponse): Reply<Items> {
  const isMiss = response.status === 404 && response.json !== undefined;
  return isMiss ? readLookUpEnvelope(response) : readEnvelope(response);
}
