import type { NextRequest } from 'next/server';
import { tokenIn } from '@/app/api/collection/json';
import { importInto, importRequestOf, unlessProblem } from '@/app/collection/import-file';
import { respondToOwner } from '@/app/collection/owner';
import { ownCsv } from '@/lib/collection/files/export';
import { searchHoldings } from '@/lib/collection/search';
import { csvDownload } from '@/lib/format/csv';
import { dayOf, formatDay } from '@/lib/format/days';
import { readBody, readSubmission, submissionFromParams } from '@/lib/lists/post/submission';
import { settings } from '@/lib/settings';
import { rateLimit } from '@/lib/site/rate-limit';
import { COLLECTION_PATH } from '@/lib/url/collection';
import { readSearch } from '@/lib/url/schema';
import { MOST_UNPACKED_BYTES } from '@/types/list-file';

export function GET(request: NextRequest): Promise<Response> {
  return respondToOwner(request, async (open, _, visitor) => {
    const limited = await rateLimit('export', request);
    if (limited) return limited;
    const { search } = readSearch(request.nextUrl.searchParams, COLLECTION_PATH);
    const { inOrder, total, pricing } = await searchHoldings(open, { ...search, page: 1 }, visitor);
    const csv = await ownCsv(inOrder(total), pricing, settings().CSV_EXPORT);
    return csvDownload(csv, 'cardsift-collection.csv');
  });
}

export function POST(request: NextRequest): Promise<Response> {
  return respondToOwner(request, async (open, site, visitor) => {
    const limited = await rateLimit('list', request);
    if (limited) return limited;
    const params = request.nextUrl.searchParams;
    // The own CSV of the largest collection is longer than a list may be.
    const sent = /^multipart\//i.test(request.headers.get('content-type') ?? '')
      ? await readSubmission(request)
      : {
          ...submissionFromParams(params),
          source: unlessProblem(await readBody(request, MOST_UNPACKED_BYTES)),
        };
    const asked = await importRequestOf(site, sent, params);
    const { summary, earlier } = await importInto(open, site, visitor, asked, tokenIn(request));
    const { lines, copies, inReview, notOwned } = summary;
    const warning =
      earlier && asked.mode === 'add'
        ? `The same file was imported on ${formatDay(dayOf(earlier))}.`
        : undefined;
    return Response.json({ lines, copies, inReview, notOwned, warning });
  });
}
