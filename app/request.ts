import { headers } from 'next/headers';
import { unstable_rethrow } from 'next/navigation';
import { after } from 'next/server';
import { visitorOf } from '@/lib/live/visitor';
import { log } from '@/lib/log';
import { setStatus } from '@/lib/response-status';
import { currentSite, type Site } from '@/lib/search/site';
import type { Visitor } from '@/types/live';

export type RawParams = Record<string, string | string[] | undefined>;

export interface PageProps<Params = unknown> {
  params: Promise<Params>;
  searchParams: Promise<RawParams>;
}

export async function currentVisitor(): Promise<Visitor> {
  return visitorOf(await headers(), after);
}

/**
 * Answers from the catalogue, or with `failed` if that cannot be read. A page that threw would be
 * blank without JavaScript, and would take the search box and its text away.
 */
export async function fromSite<T>(answer: (site: Site) => Promise<T>, failed: () => T): Promise<T> {
  try {
    return await answer(await currentSite());
  } catch (error) {
    unstable_rethrow(error);
    log.error({ event: 'catalogue-failed', err: error }, 'The catalogue could not be read');
    setStatus(503);
    return failed();
  }
}

export function plainText(text: string, status: number): Response {
  return new Response(`${text}\n`, {
    status,
    headers: { 'content-type': 'text/plain; charset=utf-8' },
  });
}

/** As `fromSite`, for a route that is no page. */
export function respond(answer: (site: Site) => Promise<Response>): Promise<Response> {
  return fromSite(answer, () => plainText('The catalogue cannot be read just now.', 503));
}
