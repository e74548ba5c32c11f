import type { NextRequest } from 'next/server';
import { plainText, respond } from '@/app/request';
import { facetValues } from '@/lib/search/results';
import { readSearch } from '@/lib/url/schema';
import { FACET_KEYS, isFacetKey } from '@/types/search';

export async function GET(
  request: NextRequest,
  { params }: { params: Promise<{ facet: string }> },
): Promise<Response> {
  const { facet } = await params;
  if (!isFacetKey(facet)) return plainText(`The facets are ${FACET_KEYS.join(', ')}.`, 404);
  const { search } = readSearch(request.nextUrl.searchParams);
  return respond(request, async (site) => Response.json(await facetValues(site, search, facet)));
}
