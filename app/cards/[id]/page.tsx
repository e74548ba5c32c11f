import type { Metadata } from 'next';
import { permanentRedirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { describePage, FAILED_PAGE } from '@/app/metadata';
import { plainPage } from '@/app/plain-page';
import { fromSite, type PageProps } from '@/app/request';
import { CardScreen } from '@/components/card/CardScreen';
import { NotFound } from '@/components/site/NotFound';
import { describeCard } from '@/lib/prices/describe';
import { answerCard, findCard } from '@/lib/browse/card';
import { settings, siteUrl } from '@/lib/settings';
import { cardHref, readAlert, readChartChoice } from '@/lib/url/card';
import { cardPath, feedHref } from '@/lib/url/links';
import { viewOf, withPriceView } from '@/lib/url/price-view';
import { readSearch } from '@/lib/url/schema';
import { pictureUrl } from '@/lib/url/tcgplayer';

type Props = PageProps<{ id: string }>;

export async function generateMetadata({ params, searchParams }: Props): Promise<Metadata> {
  const { id } = await params;
  const { search } = readSearch(await searchParams);
  return fromSite(
    async (site) => {
      const card = await findCard(site, id);
      if (!card) return { title: 'Not found', robots: { index: false } };
      const picture = settings().CARD_IMAGES ? pictureUrl(card, 'large') : null;
      const pricing = await site.catalogue.pricing(search);
      return describePage({
        ...describeCard(card, pricing),
        feed: feedHref({ q: siteUrl() + cardPath(card.id), ...viewOf(pricing) }),
        path: cardHref(card.id),
        picture,
        isDemo: site.isDemo,
      });
    },
    () => FAILED_PAGE,
  );
}

export default async function CardPage({ params, searchParams }: Props): Promise<ReactNode> {
  const { id } = await params;
  const keys = await searchParams;
  const [choice, { search }] = [readChartChoice(keys), readSearch(keys)];
  return plainPage(search, async (site, visitor) => {
    const detail = await answerCard(site, id, visitor, search);
    if (!detail) return <NotFound />;
    if (detail.card.id !== id)
      permanentRedirect(withPriceView(cardHref(detail.card.id, choice), search));
    return (
      <CardScreen
        detail={detail}
        choice={choice}
        alert={readAlert(keys)}
        siteUrl={siteUrl()}
        pictures={settings().CARD_IMAGES}
      />
    );
  });
}
