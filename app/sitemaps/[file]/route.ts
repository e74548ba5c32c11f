import { plainText, respond } from '@/app/request';
import { xmlResponse } from '@/lib/format/xml';
import { sitemapFile } from '@/lib/search/sitemap';

export function GET(
  _: Request,
  { params }: { params: Promise<{ file: string }> },
): Promise<Response> {
  return respond(async (site) => {
    const xml = await sitemapFile(site, (await params).file);
    return xml === null ? plainText('There is no such sitemap.', 404) : xmlResponse(xml);
  });
}
