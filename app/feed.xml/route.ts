import type { NextRequest } from 'next/server';
import { plainText, respond } from '@/app/request';
import { feedOf } from '@/lib/feed';
import { atomOf } from '@/lib/feed/atom';
import { keepFeed, keptFeed, type WrittenFeed } from '@/lib/feed/cache';
import { xmlResponse } from '@/lib/format/xml';
import { rateLimit } from '@/lib/site/rate-limit';
import { feedHref } from '@/lib/url/links';
import { readSearch } from '@/lib/url/schema';

function deliver({ xml, etag }: WrittenFeed, request: Request): Response {
  const headers = { etag, 'cache-control': 'public, max-age=900' };
  // A proxy that compresses the reply makes the ETag weak, with `W/` before it.
  return request.headers.get('if-none-match')?.includes(etag)
    ? new Response(null, { status: 304, headers })
    : xmlResponse(xml, 'application/atom+xml', headers);
}

export async function GET(request: NextRequest): Promise<Response> {
  const { search, ignored } = readSearch(request.nextUrl.searchParams);
  const [bad] = ignored;
  if (bad) return plainText(`There is no feed for ${bad.text}: ${bad.reason}.`, 400);
  return respond(request, async (site) => {
    const [vocabulary, key] = [await site.catalogue.vocabulary(), feedHref(search)];
    const kept = keptFeed(vocabulary, key);
    if (kept) return deliver(kept, request);

    const limited = await rateLimit('feed', request);
    if (limited) return limited;
    const feed = await feedOf(site, search);
    if ('unusable' in feed) return plainText(`There is no such feed: ${feed.unusable}.`, 400);
    return deliver(keepFeed(vocabulary, key, atomOf(feed)), request);
  });
}
