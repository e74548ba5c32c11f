import type { ReactNode } from 'react';
import { plainPage } from '@/app/plain-page';
import type { PageProps } from '@/app/request';
import { AllValues } from '@/components/filters/AllValues';
import { NotFound } from '@/components/site/NotFound';
import { facetValues } from '@/lib/search/results';
import { readSearch } from '@/lib/url/schema';
import { isFacetKey } from '@/types/search';

export const metadata = { title: 'Choose a filter', robots: { index: false } };

export default async function FacetPage(props: PageProps<{ facet: string }>): Promise<ReactNode> {
  const { facet } = await props.params;
  const { search } = readSearch(await props.searchParams);
  if (!isFacetKey(facet)) return plainPage(search, () => <NotFound />);
  return plainPage(search, async (site) => (
    <AllValues search={search} facet={facet} values={await facetValues(site, search, facet)} />
  ));
}
