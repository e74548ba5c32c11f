import type { NextRequest } from 'next/server';
import { respond } from '@/app/request';
import { suggest } from '@/lib/search/suggestions';
import { readSearch } from '@/lib/url/schema';

/** OpenSearch's form: the text, its completions, and a description of each. */
export function GET(request: NextRequest): Promise<Response> {
  const { searchParams } = request.nextUrl;
  return respond(request, async ({ catalogue }) => {
    const found = await suggest(catalogue, readSearch(searchParams).search.q);
    const texts = found.map(({ text }) => text);
    const descriptions = found.map(({ description }) => description);
    return Response.json([searchParams.get('q') ?? '', texts, descriptions], {
      headers: { 'content-type': 'application/x-suggestions+json; charset=utf-8' },
    });
  });
}
