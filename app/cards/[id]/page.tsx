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
import { settings } from '@/lib/settings';
import { cardHref, readChartChoice } from '@/lib/url/card';
import { pictureUrl } from '@/lib/url/tcgplayer';

type Props = PageProps<{ id: string }>;

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { id } = await params;
  return fromSite(
    async (site) => {
      const card = await findCard(site, id);
      if (!card) return { title: 'Not found', robots: { index: false } };
      const picture = settings().CARD_IMAGES ? pictureUrl(card, 'large') : null;
      return describePage({
        ...describeCard(card),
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
  const choice = readChartChoice(await searchParams);
  return plainPage(async (site, visitor) => {
    const detail = await answerCard(site, id, visitor);
    if (!detail) return <NotFound />;
    if (detail.card.id !== id) permanentRedirect(cardHref(detail.card.id, choice));
    return <CardScreen detail={detail} choice={choice} pictures={settings().CARD_IMAGES} />;
  });
}
