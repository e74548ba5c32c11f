import type { ReactNode } from 'react';
import { ownersPage, privateMetadata } from '@/app/collection/pages';
import type { PageProps } from '@/app/request';
import { CollectionPage } from '@/components/collection/CollectionNav';
import { OwnerNotices } from '@/components/collection/OwnerTools';
import { Icon } from '@/components/site/Icon';
import { EXPORT_FORMATS, leftOutOf } from '@/lib/collection/files/export';
import { searchHoldings } from '@/lib/collection/search';
import { countOf, formatCount } from '@/lib/format/counts';
import { COLLECTION_CSV_PATH, COLLECTION_PATH } from '@/lib/url/collection';
import { queryString } from '@/lib/url/links';
import { readSearch } from '@/lib/url/schema';
import type { Entry } from '@/types/collection';
import { keysOf } from '@/types/search';

export const metadata = privateMetadata('Download your cards');

const MOST_NAMED = 200;

function LeftOut({
  holdings,
}: {
  holdings: readonly { entry: Entry; reason: string }[];
}): ReactNode {
  if (holdings.length === 0) return null;
  return (
    <details className="basis-full text-small text-muted">
      <summary className="cursor-pointer font-medium text-fall">
        It leaves out {countOf(holdings.length, 'holding')}
      </summary>
      <ul className="mt-1 wrap-anywhere">
        {holdings.slice(0, MOST_NAMED).map(({ entry: { stored }, reason }) => (
          <li key={stored.id}>
            <span className="text-ink">{stored.card.name}</span>, {stored.card.set}: {reason}
          </li>
        ))}
        {holdings.length > MOST_NAMED && (
          <li>
            And {formatCount(holdings.length - MOST_NAMED)} more. Narrow the search to see them.
          </li>
        )}
      </ul>
    </details>
  );
}

export default async function DownloadPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { search } = readSearch(await searchParams, COLLECTION_PATH);
  return ownersPage(await searchParams, async (open, { visitor }) => {
    const { matches } = await searchHoldings(open, search, visitor);
    const query = queryString(search);
    const rows: ReactNode[] = [];
    for (const format of keysOf(EXPORT_FORMATS)) {
      const { name } = EXPORT_FORMATS[format];
      rows.push(
        <li key={format} className="flex-wrap">
          <p className="basis-0">
            <b>{name}</b> {format === 'cardsift' && <small>Imports again with nothing lost</small>}
          </p>
          <a
            href={`${COLLECTION_CSV_PATH}${query ? `${query}&` : '?'}format=${format}`}
            download
            className="button"
            aria-label={`Download for ${name}`}
          >
            <Icon name="download" />
            Download
          </a>
          <LeftOut holdings={await leftOutOf(open.catalogue, matches, format)} />
        </li>,
      );
    }
    return (
      <CollectionPage title={`Download ${countOf(matches.length, 'holding')}`}>
        <OwnerNotices isNew={false} inReview={await open.store.countInReview(open.collection.id)} />
        <ul className="item-list panel">{rows}</ul>
      </CollectionPage>
    );
  });
}
