// Does for pages what they cannot do themselves: set a status, refuse a request, and read a POST.
import { unescape } from 'node:querystring';
import { NextResponse, type NextRequest } from 'next/server';
import { findCard } from '@/lib/browse/card';
import { isCostly } from '@/lib/catalogue/cost';
import {
  redirectToLink,
  encodeSubmission,
  submissionFromParams,
  readSubmission,
} from '@/lib/lists/post/submission';
import { isProblem } from '@/lib/lists/problem';
import { parseQuery } from '@/lib/query/parse';
import { selectionOf } from '@/lib/search/selection';
import { handOver, LIST_HEADER, SENDER_HEADER } from '@/lib/site/handover';
import { listQueue, runListJob, searchQueue } from '@/lib/site/offload';
import { isOverloaded } from '@/lib/site/queue';
import { rateLimit, retryLater } from '@/lib/site/rate-limit';
import { currentSite, type Site } from '@/lib/site/site';
import { isFromScripts, senderOf } from '@/lib/site/visitor';
import { LIST_PATH, LIST_POST_PATH } from '@/lib/url/list';
import { readSearch } from '@/lib/url/schema';
import { isHome } from '@/lib/url/search';
import type { Visitor } from '@/types/live';
import { isFacetKey } from '@/types/search';

export const config = {
  runtime: 'nodejs',
  matcher: [
    '/',
    '/cards/:id',
    '/filters/:facet',
    '/list',
    '/list/priced',
    '/saved',
    '/sets',
    '/syntax',
  ],
};

/** Answers with the list page's status, or with a response in place of the page. */
async function admitList(
  site: Site,
  request: NextRequest,
  sender: Visitor,
  pageHeaders: Headers,
): Promise<number | Response> {
  const { method, nextUrl, url } = request;
  const limited = await rateLimit('list', request);
  if (limited) return limited;
  // A bookmark of an upload's page. The upload was not kept, so it leads to the form.
  if (method !== 'POST' && nextUrl.pathname === LIST_POST_PATH) {
    return NextResponse.redirect(new URL(LIST_PATH, url), 303);
  }
  const sent =
    method === 'POST' ? await readSubmission(request) : submissionFromParams(nextUrl.searchParams);
  if (method === 'POST') {
    const redirect = redirectToLink(sent, url);
    if (redirect) return redirect;
    pageHeaders.set(LIST_HEADER, await encodeSubmission(sent));
  }
  if (isProblem(sent)) return sent.status;
  if (sent.source === '') return 200;
  const status = await runListJob(site, sender, 'listStatus', sent);
  listQueue(sent.source).reserve(sender);
  return status;
}

async function admit(
  request: NextRequest,
  sender: Visitor,
  pageHeaders: Headers,
): Promise<number | Response> {
  const site = await currentSite();
  const vocabulary = await site.catalogue.vocabulary();
  const [, page, name = ''] = request.nextUrl.pathname.split('/').map((part) => unescape(part));
  if (page === 'list') return admitList(site, request, sender, pageHeaders);
  if (page === 'cards') return (await findCard(site, name)) ? 200 : 404;
  if (page === 'filters' && !isFacetKey(name)) return 404;
  if (page === '' || page === 'filters') {
    const { search } = readSearch(request.nextUrl.searchParams);
    const selection = selectionOf(search, parseQuery(search.q, vocabulary));
    if (!isHome(search) && isCostly(selection)) searchQueue(site).reserve(sender);
  }
  return 200;
}

export async function middleware(request: NextRequest): Promise<Response> {
  const sender = senderOf(request);
  const headers = new Headers(request.headers);
  headers.delete(LIST_HEADER);
  // With a form's type, Next would take a POST for a call of a Server Action.
  headers.delete('content-type');
  // A page cannot see the method, and a HEAD must not spend JustTCG's budget.
  if (request.method === 'HEAD') headers.set('purpose', 'prefetch');
  // Next's router meets any other status than 200 with a full page load, which loses what was typed.
  const isNavigation = request.method === 'GET' && isFromScripts(headers);

  let status = 503;
  try {
    const outcome = await admit(request, sender, headers);
    if (typeof outcome !== 'number') return outcome;
    status = outcome;
  } catch (error) {
    if (isOverloaded(error) && !isNavigation)
      return retryLater(error.message, error.status, error.retryAfter);
    // The page meets the same failure, logs it, and says so under the search box.
  }
  headers.set(SENDER_HEADER, handOver(sender));
  return NextResponse.next({ status: isNavigation ? 200 : status, request: { headers } });
}
