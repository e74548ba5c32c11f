import type { Metadata } from 'next';
import { cache, type ReactNode } from 'react';
import { describePage, FAILED_PAGE } from '@/app/metadata';
import { plainPage } from '@/app/plain-page';
import { currentVisitor, fromSite, type PageProps, type RawParams } from '@/app/request';
import { ListScreen } from '@/components/list/ListScreen';
import { countOf } from '@/lib/format/counts';
import { formatMoney } from '@/lib/format/money';
import { answerList } from '@/lib/lists/answer';
import { canShowPostedLists, postedList } from '@/lib/lists/post/handover';
import { linkedSubmission } from '@/lib/lists/post/submission';
import { describeTotals } from '@/lib/lists/totals';
import { setStatus } from '@/lib/response-status';
import { currentSite } from '@/lib/search/site';
import { settings } from '@/lib/settings';
import { LIST_PATH, listHref } from '@/lib/url/list';
import type { ListAnswer } from '@/types/list';

const ABOUT = 'Paste a deck list or upload a collection, of any game, and see what it is worth.';

function queryOf(params: RawParams): string {
  const pairs = Object.entries(params).flatMap(([key, values]) =>
    [values ?? []].flat().map((value) => [key, value]),
  );
  return String(new URLSearchParams(pairs));
}

/** Once a request, though both the title and the page need it. */
const answerTo = cache(async (query: string): Promise<ListAnswer> => {
  const sent = postedList() ?? linkedSubmission(new URLSearchParams(query));
  return answerList(await currentSite(), sent, await currentVisitor());
});

export async function generateMetadata({ searchParams }: PageProps): Promise<Metadata> {
  const query = queryOf(await searchParams);
  return fromSite(
    async ({ isDemo }) => {
      const { priced, view } = await answerTo(query);
      if (!priced)
        return describePage({ title: 'Price a list', description: ABOUT, path: LIST_PATH, isDemo });
      const { totals, carried } = priced;
      const title = `${formatMoney(totals.cents)} for a list of ${countOf(totals.cards, 'card')}`;
      const path = 'cards' in carried ? listHref(carried.cards, view) : LIST_PATH;
      const description = describeTotals(totals).join(' ');
      return { ...describePage({ title, description, path, isDemo }), robots: { index: false } };
    },
    () => FAILED_PAGE,
  );
}

export default async function ListPage({ searchParams }: PageProps): Promise<ReactNode> {
  const query = queryOf(await searchParams);
  return plainPage(async () => {
    const answer = await answerTo(query);
    if (answer.refusal) setStatus(answer.refusal.status);
    return (
      <ListScreen
        answer={answer}
        canExport={settings().CSV_EXPORT}
        showsUploads={canShowPostedLists()}
      />
    );
  });
}
