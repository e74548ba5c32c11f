import { plainText, respond } from '@/app/request';
import { xmlResponse } from '@/lib/format/xml';
import { sitemapFile } from '@/lib/site/sitemap';

export function GET(
  request: Request,
  { params }: { params: Promise<{ file: string }> },
): Promise<Response> {
  return respond(request, async (site) => {
    const xml = await sitemapFile(site, (await params).file);
    return xml === null ? plainText('There is no such sitemap.', 404) : xmlResponse(xml);
  });
}
