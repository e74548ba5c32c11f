import { headers } from 'next/headers';
import { unstable_rethrow } from 'next/navigation';
import { after } from 'next/server';
import { cache } from 'react';
import { log } from '@/lib/log';
import { takeOver } from '@/lib/site/handover';
import { siteFor } from '@/lib/site/offload';
import { isOverloaded } from '@/lib/site/queue';
import { retryLater } from '@/lib/site/rate-limit';
import { currentSite, type Site } from '@/lib/site/site';
import { senderOf, visitorOf } from '@/lib/site/visitor';
import type { Visitor } from '@/types/live';

export type RawParams = Record<string, string | string[] | undefined>;

export interface PageProps<Params = unknown> {
  params: Promise<Params>;
  searchParams: Promise<RawParams>;
}

const currentVisitor = cache(async (): Promise<Visitor> => {
  const given = await headers();
  const sender = takeOver(given);
  return {
    ...visitorOf(given, after),
    get signal() {
      return sender?.signal;
    },
  };
});

type Answer<T> = (site: Site, visitor: Visitor) => Promise<T>;

async function answerOr<T>(
  answer: Answer<T>,
  failed: (error: unknown) => T,
  visitor: Visitor,
): Promise<T> {
  try {
    return await answer(siteFor(await currentSite(), visitor), visitor);
  } catch (error) {
    unstable_rethrow(error);
    if (!isOverloaded(error) && !visitor.signal?.aborted) {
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
  const explain = (error: unknown): T => failed(isOverloaded(error) ? error.message : undefined);
  return answerOr(answer, explain, await currentVisitor());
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
  const failed = (error: unknown): Response =>
    isOverloaded(error) ? retryLater(error.message, error.status, error.retryAfter) : unreadable;
  return answerOr(answer, failed, senderOf(request));
}
