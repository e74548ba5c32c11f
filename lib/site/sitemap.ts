import 'server-only';
import { escapeXml } from '@/lib/format/xml';
import { siteUrl } from '@/lib/settings';
import { cardHref } from '@/lib/url/card';
import { searchHref } from '@/lib/url/links';
import type { Site } from './site';

const CARDS_A_FILE = 20_000;
const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';

function listOf(root: string, item: string, paths: string[]): string {
  const items = paths.map((path) => `<${item}><loc>${escapeXml(siteUrl() + path)}</loc></${item}>`);
  return `<${root} ${NAMESPACE}>${items.join('\n')}</${root}>`;
}

async function fileNames({ catalogue, isDemo }: Site): Promise<string[]> {
  if (isDemo) return [];
  const length = Math.ceil((await catalogue.overview()).cards / CARDS_A_FILE);
  return ['sets.xml', ...Array.from({ length }, (_, at) => `cards-${at + 1}.xml`)];
}

export async function sitemapIndex(site: Site): Promise<string> {
  const paths = (await fileNames(site)).map((name) => `/sitemaps/${name}`);
  return listOf('sitemapindex', 'sitemap', paths);
}

/** Null for a file that the index does not list. */
export async function sitemapFile(site: Site, name: string): Promise<string | null> {
  const at = (await fileNames(site)).indexOf(name);
  if (at < 0) return null;
  if (at > 0) {
    const ids = await site.catalogue.idsFrom((at - 1) * CARDS_A_FILE, CARDS_A_FILE);
    return listOf(
      'urlset',
      'url',
      ids.map((id) => cardHref(id)),
    );
  }
  const { sets } = await site.catalogue.overview();
  const paths = sets.map(({ slug }) => searchHref({ set: [slug] }));
  return listOf('urlset', 'url', ['/', '/sets', '/syntax', ...paths]);
}
