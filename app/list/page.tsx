import type { Metadata } from 'next';
import { cache, type ReactNode } from 'react';
import { describePage, FAILED_PAGE } from '@/app/metadata';
import { failedPage } from '@/app/plain-page';
import { fromSite, type PageProps, paramsOf } from '@/app/request';
import { ListScreen } from '@/components/list/ListScreen';
import { Shell } from '@/components/site/Shell';
import { countOf, formatCount } from '@/lib/format/counts';
import { formatMoney } from '@/lib/format/money';
import { submissionFromParams } from '@/lib/lists/post/submission';
import { REFUSALS } from '@/lib/lists/problem';
import { describeTotals } from '@/lib/lists/totals';
import { settings } from '@/lib/settings';
import { bannerOf } from '@/lib/site/banner';
import { answerList, withKeptList } from '@/lib/site/lists';
import { currentSite } from '@/lib/site/site';
import { LIST_FORM_ID, LIST_PATH, listHref } from '@/lib/url/list';
import type { ListAnswer } from '@/types/list';
import type { Visitor } from '@/types/live';

const ABOUT = 'Paste a deck list or upload a collection, of any game, and see what it is worth.';

// Once a request, though both the title and the page need it.
const answerTo = cache(async (query: string, visitor: Visitor): Promise<ListAnswer> => {
  const params = new URLSearchParams(query);
  const refusal = REFUSALS.find(({ status }) => String(status) === params.get('refused'));
  const sent = refusal ?? (await withKeptList(submissionFromParams(params)));
  return answerList(await currentSite(), sent, visitor);
});

export async function generateMetadata({ searchParams }: PageProps): Promise<Metadata> {
  const query = String(paramsOf(await searchParams));
  return fromSite(
    async ({ isDemo }, visitor) => {
      const { priced, problem, view } = await answerTo(query, visitor);
      if (!priced) {
        const form = { title: 'Price a list', description: ABOUT, path: LIST_PATH, isDemo };
        return { ...describePage(form), ...(problem && { robots: { index: false } }) };
      }
      const { totals, payload } = priced;
      const some =
        totals.pricedCards < totals.cards ? `${formatCount(totals.pricedCards)} of` : 'a list of';
      const title = `${formatMoney(totals.cents, totals.currency)} for ${some} ${countOf(totals.cards, 'card')}`;
      const path = 'cards' in payload ? listHref(payload.cards, view) : LIST_PATH;
      const description = describeTotals(totals).join(' ');
      return { ...describePage({ title, description, path, isDemo }), robots: { index: false } };
    },
    () => FAILED_PAGE,
  );
}

export default async function ListPage({ searchParams }: PageProps): Promise<ReactNode> {
  const query = String(paramsOf(await searchParams));
  return fromSite(async (site, visitor) => {
    const answer = await answerTo(query, visitor);
    const { priced, pricing } = answer;
    const banner = await bannerOf(site, pricing.market);
    return (
      <Shell banner={banner} pricing={pricing} formId={priced ? undefined : LIST_FORM_ID}>
        <ListScreen
          answer={answer}
          canExport={settings().CSV_EXPORT}
          pictures={settings().CARD_IMAGES}
          isDemo={site.isDemo}
        />
      </Shell>
    );
  }, failedPage);
}
