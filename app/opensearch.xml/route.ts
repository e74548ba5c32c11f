import { escapeXml, xmlResponse } from '@/lib/format/xml';
import { siteUrl } from '@/lib/settings';

export const dynamic = 'force-dynamic';

export function GET(): Response {
  const site = escapeXml(siteUrl());
  const description = `<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Cardsift</ShortName>
  <Description>Trading card prices</Description>
  <InputEncoding>UTF-8</InputEncoding>
  <Image type="image/svg+xml" width="16" height="16">${site}/icon.svg</Image>
  <Url type="text/html" method="get" template="${site}/?q={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="${site}/api/suggest?q={searchTerms}"/>
</OpenSearchDescription>`;
  return xmlResponse(description, 'application/opensearchdescription+xml');
}
