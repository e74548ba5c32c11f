import { respond } from '@/app/request';
import { xmlResponse } from '@/lib/format/xml';
import { sitemapIndex } from '@/lib/site/sitemap';

export const dynamic = 'force-dynamic';

export function GET(request: Request): Promise<Response> {
  return respond(request, async (site) => xmlResponse(await sitemapIndex(site)));
}
