import { escapeXml } from '@/lib/format/xml';
import { isProblem, type ListProblem } from '@/lib/lists/problem';
import { fitsInLink, listHref } from '@/lib/url/list';
import type { Submission } from './submission';

/** nginx answers 502 when the headers of a response pass 4 kB. */
const LONGEST_LOCATION = 3000;

/** Redirects a pasted list to its shareable URL. Never a file, which may be private. */
export function redirectToLink(
  submission: Submission | ListProblem,
  requestUrl: string,
): Response | null {
  if (isProblem(submission)) return null;
  const { source, view, at } = submission;
  if (typeof source !== 'string' || !fitsInLink(source, view)) return null;
  const href = listHref(source, view) + (at ? `#line-${at}` : '');
  if (href.length <= LONGEST_LOCATION) {
    return new Response(null, {
      status: 303,
      headers: { location: String(new URL(href, requestUrl)) },
    });
  }
  const link = escapeXml(href);
  const page = `<!doctype html><html lang="en"><meta name="color-scheme" content="light dark"><meta http-equiv="refresh" content="0;url=${link}"><title>Pricing your list</title><a href="${link}">See the prices</a></html>`;
  return new Response(page, {
    headers: { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' },
  });
}
