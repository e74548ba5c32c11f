import type { ReactNode } from 'react';
import { binderNames, collectionPage, privateMetadata } from '@/app/collection/pages';
import { paramsOf, type PageProps } from '@/app/request';
import { faceOf } from '@/components/card/face';
import { BinderNames } from '@/components/collection/BinderField';
import { CollectionPage } from '@/components/collection/CollectionNav';
import { RecentChanges } from '@/components/collection/RecentChanges';
import { SetChoice } from '@/components/collection/SetChoice';
import { StackEntry } from '@/components/collection/StackEntry';
import { Link } from '@/components/site/Link';
import type { OpenCollection } from '@/lib/collection/edits';
import { entriesOf } from '@/lib/collection/search/entries';
import { listingsOf } from '@/lib/collection/search/listings';
import { formatPrice } from '@/lib/format/money';
import { valuesCalled, valuesStartingWith } from '@/lib/query/values';
import { settings } from '@/lib/settings';
import { ENTER_PATH } from '@/lib/url/collection';
import { DEFAULT_BINDER } from '@/types/collection';
import type { Pricing } from '@/types/money';

export const metadata = privateMetadata('Enter a stack');

const SETS_SHOWN = 20;
const CARDS_SHOWN = 10;

/** The cards of this set that were added last, and not undone. */
async function landed(open: OpenCollection, setName: string, pricing: Pricing): Promise<ReactNode> {
  const latest = await open.store.changes(open.collection.id, {}, 3 * CARDS_SHOWN);
  const changes = latest
    .filter(
      ({ holding, canUndo, label }) =>
        canUndo && holding?.card.set === setName && label.startsWith('Added'),
    )
    .slice(0, CARDS_SHOWN);
  const entries = await entriesOf(
    open,
    changes.flatMap(({ holding }) => holding ?? []),
    pricing,
  );
  const shown = (await listingsOf(open.catalogue, entries, pricing)).map(({ card, offer }) => ({
    face: faceOf(card, settings().CARD_IMAGES),
    price: offer?.price ? formatPrice(offer.price) : 'No price',
  }));
  return <RecentChanges changes={changes.map((change, at) => ({ ...change, ...shown[at] }))} />;
}

export default async function EnterPage({ searchParams }: PageProps): Promise<ReactNode> {
  const params = paramsOf(await searchParams);
  return collectionPage(await searchParams, async (open, { site: { catalogue }, pricing }) => {
    const { sets } = await catalogue.overview();
    const set = sets.find(({ slug }) => slug === params.get('set'));
    if (!set) {
      const find = params.get('find')?.trim().slice(0, 100) ?? '';
      const { values } = await catalogue.vocabulary();
      const known = [...values.set.values()];
      const slugs = find
        ? [
            ...valuesCalled('set', find, known),
            ...valuesStartingWith('set', find, known).map(({ value }) => value),
          ]
        : sets.map(({ slug }) => slug);
      const found = [...new Set(slugs)]
        .slice(0, SETS_SHOWN)
        .flatMap((slug) => sets.find((each) => each.slug === slug) ?? []);
      return (
        <SetChoice
          find={find}
          sets={found.map((each) => ({
            ...each,
            game: values.game.get(each.game)?.label ?? each.game,
          }))}
        />
      );
    }
    const { lastBinder = DEFAULT_BINDER, revision = 0 } = open?.collection ?? {};
    return (
      <CollectionPage title={set.name} current={ENTER_PATH}>
        <p className="-mt-3 text-small text-muted">
          Type each card’s number or name, and press Enter.{' '}
          <Link href={ENTER_PATH} className="link">
            Choose another set
          </Link>
        </p>
        <StackEntry set={set.slug} binder={lastBinder} revision={revision} />
        <BinderNames names={await binderNames(open)} />
        {open && (await landed(open, set.name, pricing))}
      </CollectionPage>
    );
  });
}
