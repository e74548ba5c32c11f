// Does for pages what they cannot do themselves: set a status, refuse a request, and read a POST.
import { unescape } from 'node:querystring';
import { NextResponse, type NextRequest } from 'next/server';
import { scopeAt } from '@/app/collection/scope';
import { findCard } from '@/lib/browse/card';
import { isCostly } from '@/lib/catalogue/cost';
import { explain } from '@/lib/format/errors';
import { addressFor, redirectTo } from '@/lib/lists/post/address';
import { readSubmission } from '@/lib/lists/post/submission';
import { hasUpload } from '@/lib/lists/post/uploads';
import { EXPIRED, isProblem, NOT_KEPT, type ListProblem } from '@/lib/lists/problem';
import { fingerprint } from '@/lib/live/gate';
import { log } from '@/lib/log';
import { parseQuery } from '@/lib/query/parse';
import { selectionOf } from '@/lib/search/selection';
import { settings } from '@/lib/settings';
import { queueOf } from '@/lib/site/offload';
import { isOverloaded } from '@/lib/site/queue';
import { rateLimit, retryLater } from '@/lib/site/rate-limit';
import { currentSite, realSite } from '@/lib/site/site';
import { addressOf, isFromScripts } from '@/lib/site/visitor';
import { sharePath } from '@/lib/url/collection';
import { LIST_PATH, LIST_POST_PATH, readListView } from '@/lib/url/list';
import { readSearch } from '@/lib/url/schema';
import { isHome } from '@/lib/url/search';
import { isPanelFacet } from '@/types/search';

export const config = {
  runtime: 'nodejs',
  matcher: [
    '/',
    '/cards/:id',
    '/filters/:facet',
    '/list',
    '/list/priced',
    '/saved',
    '/collection',
    '/collection/import',
    '/shared/:id',
    '/sets',
    '/syntax',
  ],
};

/** The address of the list that a form has sent. */
async function receiveList(request: NextRequest): Promise<string | ListProblem> {
  const sent = await readSubmission(request);
  if (isProblem(sent)) return sent;
  const { notes } = (await realSite()).catalogue;
  const sender = fingerprint(addressOf(request.headers));
  const href = await addressFor(notes, sent, sender).catch((error: unknown) => {
    log.error({ event: 'upload-failed', reason: explain(error) }, 'A list could not be stored');
    return NOT_KEPT;
  });
  return isProblem(href) || !sent.at ? href : `${href}#line-${sent.at}`;
}

/** Answers with the list page's status, or with a response in place of the page. */
async function admitList(request: NextRequest, headers: Headers): Promise<number | Response> {
  const { method, nextUrl, url } = request;
  const limited = await rateLimit('list', request);
  if (limited) return limited;
  if (method === 'POST') {
    const href = await receiveList(request);
    if (!isProblem(href)) return redirectTo(href, url);
    const refusal = new URL(`${LIST_PATH}?refused=${href.status}`, url);
    return NextResponse.rewrite(refusal, { status: href.status, request: { headers } });
  }
  if (nextUrl.pathname === LIST_POST_PATH) return redirectTo(LIST_PATH, url);
  const { upload } = readListView(nextUrl.searchParams);
  const site = await realSite();
  if (upload) queueOf(site, 'long lists').checkRoom(addressOf(headers));
  if (upload || nextUrl.searchParams.has('cards'))
    queueOf(site, 'short lists').checkRoom(addressOf(headers));
  return !upload || (await hasUpload(site.catalogue.notes, upload)) ? 200 : EXPIRED.status;
}

async function admit(request: NextRequest, headers: Headers): Promise<number | Response> {
  const site = await currentSite();
  const vocabulary = await site.catalogue.vocabulary();
  const [, page, name = ''] = request.nextUrl.pathname.split('/').map((part) => unescape(part));
  if (page === 'list') return admitList(request, headers);
  if (page === 'shared') return (await scopeAt(site, sharePath(name), headers)) ? 200 : 404;
  if (page === 'collection') {
    if (settings().COLLECTIONS === 'off') return 404;
    return (name === 'import' && (await rateLimit('list', request))) || 200;
  }
  if (page === 'cards') return (await findCard(site, name)) ? 200 : 404;
  if (page === 'filters' && !isPanelFacet(name, request.nextUrl.searchParams.has('in'))) return 404;
  if (page === '' || page === 'filters') {
    const { search } = readSearch(request.nextUrl.searchParams);
    const selection = selectionOf(search, parseQuery(search.q, vocabulary));
    if (!isHome(search) && isCostly(selection))
      queueOf(site, 'searches').checkRoom(addressOf(headers));
  }
  return 200;
}

export async function middleware(request: NextRequest): Promise<Response> {
  const headers = new Headers(request.headers);
  // With a form's type, Next would take a POST for a call of a Server Action.
  headers.delete('content-type');
  // A page cannot see the method, and a HEAD must not spend JustTCG's budget.
  if (request.method === 'HEAD') headers.set('purpose', 'prefetch');
  // Next's router meets any other status than 200 with a full page load, which loses what was typed.
  const isNavigation = request.method === 'GET' && isFromScripts(headers);

  let status = 503;
  try {
    const outcome = await admit(request, headers);
    if (typeof outcome !== 'number') return outcome;
    status = outcome;
  } catch (error) {
    if (isOverloaded(error) && !isNavigation)
      return retryLater(error.message, error.status, error.retryAfter);
    // The page meets the same failure, logs it, and says so under the search box.
  }
  return NextResponse.next({ status: isNavigation ? 200 : status, request: { headers } });
}
