import { useEffect, useRef, useState } from 'react';
import { fetchSummary } from '@/lib/saved/summary';
import type { SavedSearch, Summary } from '@/types/saved';

const AT_ONCE = 3;

/** Summaries by request key. Null if the request failed. */
type Answers = ReadonlyMap<string, Summary | null>;

/** Includes the baseline's time, so a search opened in another tab is fetched again. */
const requestKeyOf = ({ id, baseline }: SavedSearch): string => `${baseline?.openedAt} ${id}`;

interface Summaries {
  /** Undefined until the answer is in. */
  summaryOf(search: SavedSearch): Summary | null | undefined;
  retry(): void;
}

/** Fetches each search's current figures, a few at a time, from the top of the list. */
export function useSummaries(searches: readonly SavedSearch[]): Summaries {
  const [answers, setAnswers] = useState<Answers>(new Map());
  const inFlight = useRef(new Set<string>());

  useEffect(() => {
    const open = inFlight.current;
    for (const key of open) if (answers.has(key)) open.delete(key);
    for (const search of searches) {
      if (open.size >= AT_ONCE) break;
      const key = requestKeyOf(search);
      if (answers.has(key) || open.has(key)) continue;
      open.add(key);
      void fetchSummary(search.query).then((summary) =>
        setAnswers((known) => new Map(known).set(key, summary)),
      );
    }
  }, [searches, answers]);

  return {
    summaryOf: (search) => answers.get(requestKeyOf(search)),
    retry: () => setAnswers((known) => new Map([...known].filter(([, summary]) => summary))),
  };
}
