import type { ReactNode } from 'react';
import { binderNames, ownersPage, privateMetadata } from '@/app/collection/pages';
import type { PageProps } from '@/app/request';
import { BackToSearch } from '@/components/card/BackToSearch';
import { BinderNames } from '@/components/collection/BinderField';
import { CollectionPage } from '@/components/collection/CollectionNav';
import { HoldingForm } from '@/components/collection/HoldingForm';
import { printingsOf } from '@/lib/collection/fields';
import { COLLECTION_PATH } from '@/lib/url/collection';

export const metadata = privateMetadata('A card of yours');

export default async function HoldingPage({
  params,
  searchParams,
}: PageProps<{ id: string }>): Promise<ReactNode> {
  const { id } = await params;
  return ownersPage(await searchParams, async (open) => {
    const [holding] = /^\w+$/.test(id)
      ? await open.store.holdings(open.collection.id, ['id', [id]])
      : [];
    const back = <BackToSearch otherwise={COLLECTION_PATH} />;
    if (!holding)
      return <CollectionPage title="This card is no longer here">{back}</CollectionPage>;
    const { name, set, number } = holding.card;
    const card = await open.catalogue.card(holding.card.id);
    return (
      <CollectionPage title={name}>
        <p className="-mt-3 text-muted">{[set, number].filter(Boolean).join(' · ')}</p>
        <HoldingForm
          key={JSON.stringify(holding)}
          holding={holding}
          printings={card ? printingsOf(card) : []}
        />
        <BinderNames names={await binderNames(open)} />
        {back}
      </CollectionPage>
    );
  });
}
