import type { NextRequest } from 'next/server';
import { plainText, respond } from '@/app/request';
import { csvDownload } from '@/lib/format/csv';
import { slug } from '@/lib/format/slug';
import { exportSearch } from '@/lib/search/export';
import { settings } from '@/lib/settings';
import { rateLimit } from '@/lib/site/rate-limit';
import { readSearch } from '@/lib/url/schema';

export async function GET(request: NextRequest): Promise<Response> {
  if (!settings().CSV_EXPORT) return plainText('Exports are turned off on this site.', 404);
  const { search } = readSearch(request.nextUrl.searchParams);
  return respond(request, async (site) => {
    const limited = await rateLimit('export', request);
    if (limited) return limited;
    const { csv, rows, total } = await exportSearch(site, search);
    const name = [
      'cardsift',
      site.isDemo && 'sample-prices',
      slug(search.q).slice(0, 40),
      rows < total && `first-${rows}-of-${total}`,
    ];
    return csvDownload(csv, `${name.filter(Boolean).join('-')}.csv`, {
      'x-total-count': String(total),
    });
  });
}
