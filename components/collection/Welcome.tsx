import type { ReactNode } from 'react';
import { EmptyState } from '@/components/site/EmptyState';
import { Link } from '@/components/site/Link';
import { COLLECTION_PATH, ENTER_PATH, IMPORT_PATH, OPEN_PATH } from '@/lib/url/collection';
import { CollectionNav } from './CollectionNav';

/** For a browser without a collection, or with an empty one. */
export function Welcome({ takesNew }: { takesNew: boolean }): ReactNode {
  return (
    <>
      <CollectionNav current={COLLECTION_PATH} />
      <EmptyState title="No cards here yet" level="h1">
        <p data-total={0} data-copies={0} data-worth="0.00">
          {takesNew
            ? 'Press Add on any card, and it is in your collection. You need no account.'
            : 'This site takes no new collections.'}
        </p>
        {takesNew && (
          <p className="flex flex-wrap justify-center gap-2">
            <Link href={IMPORT_PATH} className="button primary">
              Import a file
            </Link>
            <Link href={ENTER_PATH} className="button">
              Enter a stack
            </Link>
          </p>
        )}
        <h2 className="mt-6 text-heading text-ink">Had one before?</h2>
        <p className="text-small">
          A browser keeps its key for one address, so <code>localhost</code> and{' '}
          <code>127.0.0.1</code> each have their own. Go back to the address that you used, or{' '}
          <Link href={OPEN_PATH} className="link">
            open your collection’s link
          </Link>
          . If that is lost too, whoever runs this site can make a new one with{' '}
          <code>cardsift collections</code>.
        </p>
      </EmptyState>
    </>
  );
}
