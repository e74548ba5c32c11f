import type { NextRequest } from 'next/server';
import { respondPrivately } from '@/app/collection/owner';
import { pathIn, valuesOf } from '@/app/filters/values';
import { plainText, respond } from '@/app/request';
import { readSearch } from '@/lib/url/schema';
import { FACET_KEYS, isPanelFacet } from '@/types/search';

export async function GET(
  request: NextRequest,
  { params }: { params: Promise<{ facet: string }> },
): Promise<Response> {
  const { facet } = await params;
  const { searchParams } = request.nextUrl;
  const { search } = readSearch(searchParams, pathIn(searchParams));
  if (!isPanelFacet(facet, !!search.path))
    return plainText(`The facets are ${FACET_KEYS.join(', ')}.`, 404);
  return (search.path ? respondPrivately : respond)(request, async (site, visitor) =>
    Response.json(await valuesOf(facet, search, site, visitor, request.headers)),
  );
}
