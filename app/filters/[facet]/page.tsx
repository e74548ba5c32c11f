import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { pathIn, valuesOf } from '@/app/filters/values';
import { plainPage } from '@/app/plain-page';
import { paramsOf, type PageProps } from '@/app/request';
import { AllValues } from '@/components/filters/AllValues';
import { NotFound } from '@/components/site/NotFound';
import { readSearch } from '@/lib/url/schema';
import { isPanelFacet } from '@/types/search';

export const metadata = { title: 'Choose a filter', robots: { index: false } };

export default async function FacetPage(props: PageProps<{ facet: string }>): Promise<ReactNode> {
  const { facet } = await props.params;
  const params = paramsOf(await props.searchParams);
  const { search } = readSearch(params, pathIn(params));
  if (!isPanelFacet(facet, !!search.path)) return plainPage(search, () => <NotFound />);
  return plainPage(search, async (site, visitor) => (
    <AllValues
      search={search}
      facet={facet}
      values={await valuesOf(facet, search, site, visitor, await headers())}
    />
  ));
}
