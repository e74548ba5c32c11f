// Search results are the same for everyone, so the browser asks apart what its owner has of them.
import { useEffect, useState } from 'react';
import { OWNED_PATH } from '@/lib/url/collection';
import { useCollection } from './CollectionState';

type Counts = Record<string, number>;

let batch: { ids: Set<string>; counts: Promise<Counts> } | null = null;
/** The number of changes at which the site said that this browser has no collection. */
let noneAt: number | null = null;

/** All the cards that are asked about together share one request. */
function ownedOf(id: string, changes: number): Promise<Counts> {
  if (!batch) {
    const ids = new Set<string>();
    const counts = Promise.resolve().then(async () => {
      batch = null;
      const response = await fetch(
        `${OWNED_PATH}?${new URLSearchParams([...ids].map((each) => ['card', each]))}`,
      );
      const { owned } = await response.json();
      noneAt = owned === null ? changes : null;
      return owned ?? {};
    });
    batch = { ids, counts };
  }
  batch.ids.add(id);
  return batch.counts;
}

export function useOwned(id: string): number {
  const { isOn, changes } = useCollection();
  const [count, setCount] = useState(0);
  useEffect(() => {
    if (!isOn || noneAt === changes) return;
    let isLatest = true;
    // If it fails, the count just stays as it is.
    ownedOf(id, changes).then(
      (counts) => isLatest && setCount(Number(counts[id]) || 0),
      () => {},
    );
    return () => void (isLatest = false);
  }, [id, isOn, changes]);
  return count;
}
