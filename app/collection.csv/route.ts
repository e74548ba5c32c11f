import type { NextRequest } from 'next/server';
import { tokenIn } from '@/app/api/collection/json';
import { importInto, importRequestOf, unlessProblem } from '@/app/collection/import-file';
import { respondToOwner } from '@/app/collection/owner';
import { exportFile, formatCalled } from '@/lib/collection/files/export';
import { searchHoldings } from '@/lib/collection/search';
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
    const params = request.nextUrl.searchParams;
    const format = formatCalled(params.get('format'));
    const { search } = readSearch(params, COLLECTION_PATH);
    const { inOrder, total, pricing } = await searchHoldings(open, { ...search, page: 1 }, visitor);
    const file = await exportFile(open.catalogue, inOrder(total), format, {
      pricing,
      hasPrices: settings().CSV_EXPORT,
    });
    return new Response(file.body, {
      headers: {
        'content-type': `${file.body.type}; charset=utf-8`,
        'content-disposition': `attachment; filename="${file.name}"`,
        'x-robots-tag': 'noindex',
        'x-left-out': String(file.leftOut),
      },
    });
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
