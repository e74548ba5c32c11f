// Who owns a request: the key that it carries, and whether a form of this site sent it.
import type { NextRequest, NextResponse } from 'next/server';
import { plainText, respond } from '@/app/request';
import type { OpenCollection } from '@/lib/collection/edits';
import { isRefusal, Refusal } from '@/lib/collection/refusal';
import { explain } from '@/lib/format/errors';
import { log } from '@/lib/log';
import { settings } from '@/lib/settings';
import { collectionStore } from '@/lib/site/collections';
import { isOverloaded } from '@/lib/site/queue';
import { rateLimit } from '@/lib/site/rate-limit';
import type { Site } from '@/lib/site/site';
import { isOverLimit } from '@/lib/site/thread';
import type { Collection } from '@/types/collection';
import type { Visitor } from '@/types/live';

export const KEY_COOKIE = 'cardsift_collection';
/** The keys of the collections that this browser had before it opened another. */
export const OTHERS_COOKIE = 'cardsift_other_collections';
/** Browsers keep a cookie for 400 days at most, so each change renews it. */
const COOKIE_SECONDS = 400 * 86_400;

export function cookieIn(headers: Headers, name: string): string {
  return new RegExp(`(?:^|;\\s*)${name}=([\\w.]*)`).exec(headers.get('cookie') ?? '')?.[1] ?? '';
}

const bearerIn = (headers: Headers): string | undefined =>
  /^bearer\s+(.*)$/i.exec(headers.get('authorization') ?? '')?.[1]?.trim();

export const keyIn = (headers: Headers): string =>
  bearerIn(headers) ?? cookieIn(headers, KEY_COOKIE);

/** Null without a valid key. */
export async function openByKey(
  { catalogue, isDemo }: Site,
  key: string,
): Promise<OpenCollection | null> {
  if (!key || settings().COLLECTIONS === 'off') return null;
  const store = await collectionStore();
  const collection = await store.ofKey(key);
  return collection && { store, collection, catalogue, isDemo };
}

/** By their keys. */
export async function otherCollections(headers: Headers): Promise<Map<string, Collection>> {
  const others = new Map<string, Collection>();
  for (const key of cookieIn(headers, OTHERS_COOKIE).split('.').filter(Boolean).slice(0, 50)) {
    const collection = await (await collectionStore()).ofKey(key);
    if (collection) others.set(key, collection);
  }
  return others;
}

/** Returns its key. */
export async function createCollection(request: Request): Promise<string> {
  if (settings().COLLECTIONS !== 'on')
    throw new Refusal('This site takes no new collections.', 403);
  const limited = await rateLimit('new-collection', request);
  if (limited)
    throw new Refusal(
      (await limited.text()).trim(),
      429,
      Number(limited.headers.get('retry-after')),
    );
  return (await collectionStore()).create();
}

export const isHttps = (headers: Headers): boolean =>
  (settings().SITE_URL ?? headers.get('origin') ?? '').startsWith('https:') ||
  headers.get('x-forwarded-proto') === 'https';

/** An empty value removes the cookie. */
export function setCookie(
  response: NextResponse,
  { headers }: Request,
  name: string,
  value: string,
): void {
  const maxAge = value ? COOKIE_SECONDS : 0;
  response.cookies.set(name, value, {
    httpOnly: true,
    sameSite: 'lax',
    secure: isHttps(headers),
    maxAge,
  });
}

/** Cookies ignore the port, so another program on this host is another site too. A script sends neither header. */
function isFromThisSite(headers: Headers): boolean {
  const [site, origin] = [headers.get('sec-fetch-site'), headers.get('origin')];
  if (site !== null) return site === 'same-origin';
  if (origin === null) return true;
  const { SITE_URL } = settings();
  if (SITE_URL && origin === new URL(SITE_URL).origin) return true;
  return URL.canParse(origin) && new URL(origin).host === headers.get('host');
}

function refusalOf(error: unknown, isChange: boolean): Refusal {
  if (isRefusal(error)) return error;
  if (isOverloaded(error)) return new Refusal(error.message, error.status, error.retryAfter);
  if (isOverLimit(error)) return new Refusal(error.message, 422);
  // Only the message is logged, because a database's error may hold what was being stored.
  log.error(
    { event: 'collection-failed', reason: explain(error) },
    'A collection could not be read or written',
  );
  const what = isChange
    ? 'That was not saved, because this site cannot store it'
    : 'Your collection cannot be read';
  return new Refusal(`${what} just now. Nothing is lost. Try again in a moment.`, 503);
}

export const refusalAsJson = ({ message, status }: Refusal): Response =>
  Response.json({ error: message }, { status });

/** Answers a private route. Nothing may cache the answer, and no other site's form gets this far. */
export async function respondPrivately(
  request: NextRequest,
  answer: (site: Site, visitor: Visitor) => Promise<Response>,
  refuse = refusalAsJson,
): Promise<Response> {
  if (settings().COLLECTIONS === 'off')
    return plainText('Collections are turned off on this site.', 404);
  const isChange = !['GET', 'HEAD'].includes(request.method);
  const response = await respond(request, async (site, visitor) => {
    try {
      if (isChange && !isFromThisSite(request.headers))
        throw new Refusal('This request came from another site, so nothing was changed.', 403);
      return await answer(site, visitor);
    } catch (error) {
      const refusal = refusalOf(error, isChange);
      const refused = refuse(refusal);
      if (refusal.status === 401) refused.headers.set('www-authenticate', 'Bearer');
      if (refusal.retryAfter) refused.headers.set('retry-after', String(refusal.retryAfter));
      return refused;
    }
  });
  response.headers.set('cache-control', 'private, no-store');
  return response;
}

export const noKey = (): Refusal =>
  new Refusal('This needs a collection’s key, and no valid one was sent.', 401);

/** As `respondPrivately`, for a route that needs a collection. */
export function respondToOwner(
  request: NextRequest,
  answer: (open: OpenCollection, site: Site, visitor: Visitor) => Promise<Response>,
): Promise<Response> {
  return respondPrivately(request, async (site, visitor) => {
    const open = await openByKey(site, keyIn(request.headers));
    if (!open) throw noKey();
    return answer(open, site, visitor);
  });
}
