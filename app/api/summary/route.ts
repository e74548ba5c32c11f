import type { NextRequest } from 'next/server';
import { respond } from '@/app/request';
import { answerSummary } from '@/lib/search/summary';
import { readSearch } from '@/lib/url/schema';

export function GET(request: NextRequest): Promise<Response> {
  const { search } = readSearch(request.nextUrl.searchParams);
  return respond(request, async (site) =>
    Response.json(await answerSummary(site, search), { headers: { 'cache-control': 'no-store' } }),
  );
}
