import type { ReactNode } from 'react';
import { Link } from '@/components/site/Link';
import { COLLECTION_PATH, ENTER_PATH, IMPORT_PATH, MANAGE_PATH } from '@/lib/url/collection';

const PAGES = {
  [COLLECTION_PATH]: 'Cards',
  [ENTER_PATH]: 'Enter a stack',
  [IMPORT_PATH]: 'Import',
  [MANAGE_PATH]: 'Link and sharing',
};

export function CollectionNav({ current }: { current?: string }): ReactNode {
  return (
    <nav aria-label="Collection" className="collection-nav">
      {Object.entries(PAGES).map(([href, label]) => (
        <Link key={href} href={href} aria-current={href === current ? 'page' : undefined}>
          {label}
        </Link>
      ))}
    </nav>
  );
}

/** One of the collection's smaller pages. */
export function CollectionPage({
  title,
  current,
  children,
}: {
  title: string;
  current?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <>
      <CollectionNav current={current} />
      <div className="collection-page">
        <h1 className="text-title wrap-anywhere">{title}</h1>
        {children}
      </div>
    </>
  );
}
