import { respond } from '@/app/request';
import { xmlResponse } from '@/lib/format/xml';
import { sitemapIndex } from '@/lib/search/sitemap';

export const dynamic = 'force-dynamic';

export function GET(): Promise<Response> {
  return respond(async (site) => xmlResponse(await sitemapIndex(site)));
}
