'use client';

import { useEffect, useState, type ReactNode } from 'react';
import { Link } from '@/components/site/Link';
import { useShownPrices } from '@/components/site/PriceView';
import { COLLECTION_PATH, TOTAL_PATH } from '@/lib/url/collection';
import { withPriceView } from '@/lib/url/price-view';
import { useCollection } from './CollectionState';

/** The home page is the same for everyone, so the browser fetches this line. */
export function CollectionTotal(): ReactNode {
  const { isOn } = useCollection();
  const href = withPriceView(TOTAL_PATH, useShownPrices().view);
  const [line, setLine] = useState<string | null>(null);
  useEffect(() => {
    if (!isOn) return;
    const request = new AbortController();
    fetch(href, { signal: request.signal })
      .then((response) => response.json())
      .then(
        (reply) => setLine(reply.line),
        () => {},
      );
    return () => request.abort();
  }, [href, isOn]);
  // Its room is kept, so that nothing moves when it comes.
  return (
    <p className="line-clamp-2 h-10 text-small text-muted sm:h-6">
      {line && (
        <>
          <Link href={COLLECTION_PATH} className="link">
            Your collection
          </Link>
          : {line}
        </>
      )}
    </p>
  );
}
