import { useEffect, useRef, useState } from 'react';
import type { SavedItem } from '@/lib/saved/store';

interface Summaries<Item, Summary> {
  /** Undefined until the answer is in, and null if the request failed. */
  summaryOf(item: Item): Summary | null | undefined;
  retry(): void;
}

/** Includes the baseline's time, so an item opened in another tab is fetched again. */
const requestKeyOf = ({ id, baseline }: SavedItem): string => `${baseline?.openedAt} ${id}`;

/** Fetches each item's current figures, a few at a time, from the top of the list. */
export function useSummaries<Item extends SavedItem, Summary>(
  items: readonly Item[],
  fetchSummary: (item: Item) => Promise<Summary | null>,
  atOnce: number,
): Summaries<Item, Summary> {
  const [answers, setAnswers] = useState<ReadonlyMap<string, Summary | null>>(new Map());
  const inFlight = useRef(new Set<string>());

  useEffect(() => {
    const open = inFlight.current;
    for (const key of open) if (answers.has(key)) open.delete(key);
    for (const item of items) {
      if (open.size >= atOnce) break;
      const key = requestKeyOf(item);
      if (answers.has(key) || open.has(key)) continue;
      open.add(key);
      void fetchSummary(item).then((summary) =>
        setAnswers((known) => new Map(known).set(key, summary)),
      );
    }
  }, [items, answers, fetchSummary, atOnce]);

  return {
    summaryOf: (item) => answers.get(requestKeyOf(item)),
    retry: () => setAnswers((known) => new Map([...known].filter(([, summary]) => summary))),
  };
}
