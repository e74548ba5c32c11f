import type { ReactNode } from 'react';
import { RememberSearch } from '@/components/card/RememberSearch';
import type { ShownFacet } from '@/components/filters/FacetGroup';
import { FilterChips } from '@/components/filters/FilterChips';
import { FilterPanel } from '@/components/filters/FilterPanel';
import { today } from '@/lib/format/days';
import { savedQuery } from '@/lib/saved/query';
import { exportHref, searchHref } from '@/lib/url/links';
import { sortOf } from '@/lib/url/search';
import type { Answer, FirstSync } from '@/types/answer';
import type { Ignored } from '@/types/query';
import { byFacet, PAGE_SIZE, type FacetValue, type Search } from '@/types/search';
import { AboutPrices } from './AboutPrices';
import { Busy } from './Busy';
import { Controls } from './Controls';
import { NoResults } from './NoResults';
import { Pager } from './Pager';
import { usualDayOf } from './PriceAge';
import { ResultGrid } from './ResultGrid';
import { ResultNotices } from './ResultNotices';
import { ResultsHeader } from './ResultsHeader';
import { ResultTable } from './ResultTable';
import { tileOf } from './tile';

const TOP_VALUES = 6;

function topFew(values: FacetValue[], chosen: string[]): ShownFacet {
  // "Show all" is not worth a line for one or two more.
  const top = values.length <= TOP_VALUES + 2 ? values.length : TOP_VALUES;
  return {
    values: values.filter(({ value }, at) => at < top || chosen.includes(value)),
    total: values.length,
  };
}

interface Props {
  search: Search;
  answer: Answer;
  /** The search in words. */
  title: string;
  ignored: Ignored[];
  pictures: boolean;
  canExport: boolean;
  firstSync: FirstSync | null;
  feedUrl?: string;
  /** Where the results are holdings: what is said above them, and of each in place of its Add button. */
  held?: { binders: FacetValue[]; summary: ReactNode; tools: ReactNode; copies: ReactNode[] };
}

export function ResultsScreen({
  search,
  answer,
  title,
  ignored,
  pictures,
  canExport,
  feedUrl,
  firstSync,
  held,
}: Props): ReactNode {
  const { total, listings, unfetched } = answer;
  const facets = {
    ...byFacet((facet) => topFew(answer.facets[facet], search[facet])),
    binder: topFew(held?.binders ?? [], search.binder),
  };
  const lastPage = Math.max(Math.ceil(total / PAGE_SIZE), unfetched?.nextPage ?? 0);
  const usualDay = usualDayOf(listings.map(({ offer }) => offer?.price));
  return (
    <div className="results-layout">
      <section id="results" tabIndex={-1} aria-label="Results">
        <ResultsHeader
          total={total}
          unit={answer.searched.unique === 'names' ? 'name' : held ? 'holding' : 'card'}
          shown={{ query: savedQuery(search), title }}
          csvHref={canExport && total > 0 ? exportHref(search) : null}
          feedUrl={feedUrl}
        />
        <RememberSearch href={searchHref(search)} />
        {held && <Busy>{held.summary}</Busy>}
        <Controls isOrderedByText={answer.isOrderedByText} />
        <FilterChips facets={facets} />
        <ResultNotices search={search} answer={answer} ignored={ignored} />
        {held?.tools}
        <Busy>
          <AboutPrices answer={answer} usualDay={usualDay} />
          {listings.length === 0 ? (
            <NoResults search={search} answer={answer} firstSync={firstSync} />
          ) : search.view === 'table' ? (
            <ResultTable
              listings={listings}
              copies={held?.copies}
              sort={sortOf(answer.searched)}
              pricing={answer.pricing}
              usualDay={usualDay}
            />
          ) : (
            <ResultGrid
              tiles={listings.map((each) => tileOf(each, answer.pricing, pictures))}
              copies={held?.copies}
              today={today()}
              usualDay={usualDay}
            />
          )}
        </Busy>
        {listings.length > 0 && <Pager page={search.page} last={lastPage} />}
      </section>
      <FilterPanel facets={facets} total={total} colorName={answer.colorName} />
    </div>
  );
}
