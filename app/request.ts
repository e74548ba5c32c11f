import { headers } from 'next/headers';
import { unstable_rethrow } from 'next/navigation';
import { after } from 'next/server';
import { cache } from 'react';
import { isDamage } from '@/lib/format/errors';
import { log } from '@/lib/log';
import { siteFor } from '@/lib/site/offload';
import { isOverloaded } from '@/lib/site/queue';
import { retryLater } from '@/lib/site/rate-limit';
import { currentSite, type Site } from '@/lib/site/site';
import { isOverLimit } from '@/lib/site/thread';
import { senderOf, visitorOf } from '@/lib/site/visitor';
import type { Visitor } from '@/types/live';

export type RawParams = Record<string, string | string[] | undefined>;

export function paramsOf(raw: RawParams): URLSearchParams {
  return new URLSearchParams(
    Object.entries(raw).flatMap(([key, values = []]) =>
      [values].flat().map((value) => [key, value]),
    ),
  );
}

export interface PageProps<Params = unknown> {
  params: Promise<Params>;
  searchParams: Promise<RawParams>;
}

/** A page has no signal for a visitor who leaves, but `after` runs as soon as the connection closes. */
const currentRequest = cache(async (): Promise<{ visitor: Visitor; unanswered: Set<object> }> => {
  const [left, unanswered] = [new AbortController(), new Set<object>()];
  after(() => {
    // A refresh of live prices goes on behind a page that was sent.
    if (unanswered.size > 0) left.abort();
  });
  return { visitor: { ...visitorOf(await headers(), after), signal: left.signal }, unanswered };
});

type Answer<T> = (site: Site, visitor: Visitor) => Promise<T>;

/** Its message is meant for the visitor. */
const isExplained = (error: unknown): error is Error => isOverloaded(error) || isOverLimit(error);

const DAMAGED =
  'This site’s catalogue is damaged, and your link is fine. If the site is yours, “cardsift status” tells the way back.';

function messageFor(error: unknown): string | undefined {
  if (isDamage(error)) return DAMAGED;
  return isExplained(error) ? error.message : undefined;
}

async function answerOr<T>(
  answer: Answer<T>,
  failed: (error: unknown) => T,
  visitor: Visitor,
): Promise<T> {
  try {
    return await answer(siteFor(await currentSite(), visitor), visitor);
  } catch (error) {
    unstable_rethrow(error);
    if (!isExplained(error) && !visitor.signal?.aborted) {
      log.error({ event: 'catalogue-failed', err: error }, 'The catalogue could not be read');
    }
    return failed(error);
  }
}

/**
 * Answers a page from the catalogue, or with `failed` if that cannot be read. A page that threw would
 * be blank without JavaScript, and would take the search box and its text away.
 */
export async function fromSite<T>(answer: Answer<T>, failed: (message?: string) => T): Promise<T> {
  const explain = (error: unknown): T => failed(messageFor(error));
  const { visitor, unanswered } = await currentRequest();
  unanswered.add(answer);
  return answerOr(answer, explain, visitor).finally(() => unanswered.delete(answer));
}

export function plainText(text: string, status: number): Response {
  return new Response(`${text}\n`, {
    status,
    headers: { 'content-type': 'text/plain; charset=utf-8' },
  });
}

/** As `fromSite`, for a route handler. */
export function respond(
  request: Request,
  answer: Answer<Response>,
  unreadable = plainText('The catalogue cannot be read just now.', 503),
): Promise<Response> {
  const failed = (error: unknown): Response => {
    if (isOverloaded(error)) return retryLater(error.message, error.status, error.retryAfter);
    return isOverLimit(error) ? plainText(error.message, 422) : unreadable;
  };
  return answerOr(answer, failed, senderOf(request));
}
