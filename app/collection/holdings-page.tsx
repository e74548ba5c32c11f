// The search page, over an owner's holdings or a share's.
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { fromSite, type RawParams } from '@/app/request';
import { BinderNames } from '@/components/collection/BinderField';
import { CollectionNav } from '@/components/collection/CollectionNav';
import { HeldCopy } from '@/components/collection/HeldCopy';
import { MoveOrRemove, OwnerNotices } from '@/components/collection/OwnerTools';
import { Worth } from '@/components/collection/Worth';
import { ResultsScreen } from '@/components/results/ResultsScreen';
import { SearchShell } from '@/components/search/SearchShell';
import { Failure } from '@/components/site/Failure';
import { Shell } from '@/components/site/Shell';
import { searchHoldings, type Scope } from '@/lib/collection/search';
import { listingsOf } from '@/lib/collection/search/listings';
import { DAY_MS } from '@/lib/format/days';
import { wantSetsOf } from '@/lib/live/wanted-sets';
import { labelsOf } from '@/lib/search/run';
import { settings } from '@/lib/settings';
import { bannerOf } from '@/lib/site/banner';
import { COLLECTION_PATH } from '@/lib/url/collection';
import { describeSearch } from '@/lib/url/describe';
import { viewOf } from '@/lib/url/price-view';
import { readSearch } from '@/lib/url/schema';
import type { CardRef } from '@/types/card';
import type { Entry } from '@/types/collection';
import { binderNames } from './pages';
import { scopeAt } from './scope';

/** For this long an owner is reminded to keep the link. */
const NEW_MS = 3 * DAY_MS;

function oneOfEachSet(entries: readonly Entry[]): CardRef[] {
  return [
    ...new Map(
      entries.flatMap(({ facets, valued }) => (valued.card ? [[facets.set, valued.card]] : [])),
    ).values(),
  ];
}

async function aboveResults(scope: Scope): Promise<ReactNode> {
  const { store, collection, share } = scope;
  if (share) {
    return (
      <p className="notice">
        Someone has shared{' '}
        {share.binder ? <b>their binder “{share.binder}”</b> : <b>their collection</b>} with you.
      </p>
    );
  }
  return (
    <>
      <CollectionNav current={COLLECTION_PATH} />
      <OwnerNotices
        isNew={Date.now() - collection.created < NEW_MS}
        inReview={await store.countInReview(collection.id)}
      />
      <BinderNames names={await binderNames(scope)} />
    </>
  );
}

/** `otherwise` is shown where there is nothing to search. */
export function holdingsPage(
  path: string,
  params: RawParams,
  otherwise: ReactNode,
): Promise<ReactNode> {
  const { search, ignored } = readSearch(params, path);
  return fromSite(
    async (site, visitor) => {
      const scope = await scopeAt(site, path, await headers());
      if (!scope || (scope.collection.size === 0 && !scope.share)) {
        const pricing = await site.catalogue.pricing(search);
        return (
          <Shell banner={await bannerOf(site, pricing.market)} pricing={pricing}>
            {otherwise}
          </Shell>
        );
      }
      const answer = await searchHoldings(scope, search, visitor);
      const { pricing, total, totals, binders } = answer;
      const isOwner = !scope.share;
      if (isOwner && settings().TCGTRACKING)
        void wantSetsOf(site, visitor, oneOfEachSet(answer.matches));
      const listings = await listingsOf(site.catalogue, answer.inOrder(), pricing);
      const title = describeSearch(
        { ...search, ...viewOf(pricing), page: 1 },
        await labelsOf(site.catalogue),
        binders,
      );
      const held = {
        binders,
        summary:
          total > 0 ? (
            <Worth {...{ search, totals, pricing }} hasChartLink={isOwner} />
          ) : (
            <i data-copies={0} data-worth="0.00" />
          ),
        tools: isOwner && total > 0 && <MoveOrRemove search={search} total={total} />,
        copies: listings.map((each) => (
          <HeldCopy
            key={each.key}
            entry={each.entry}
            printings={each.printings}
            currency={pricing.currency}
            isOwner={isOwner}
          />
        )),
      };
      return (
        <SearchShell
          {...{ search, pricing }}
          banner={await bannerOf(site, pricing.market)}
          found={{ total, title }}
        >
          {await aboveResults(scope)}
          <ResultsScreen
            {...{ search, title, ignored, held }}
            answer={{ ...answer, listings }}
            pictures={settings().CARD_IMAGES}
            canExport={isOwner}
            firstSync={null}
          />
        </SearchShell>
      );
    },
    (message) => (
      <SearchShell search={search}>
        <Failure message={message} />
      </SearchShell>
    ),
  );
}
