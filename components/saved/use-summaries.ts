import { useEffect, useRef, useState } from 'react';
import { fetchSummary } from '@/lib/saved/summary';
import type { SavedSearch, Summary } from '@/types/saved';

const AT_ONCE = 3;

/** By search. Null where the server did not say. */
type Answers = ReadonlyMap<string, Summary | null>;

/** One opened elsewhere is asked again, or its new baseline would meet older figures. */
const questionOf = ({ id, baseline }: SavedSearch): string => `${baseline?.openedAt} ${id}`;

interface Summaries {
  /** Undefined until the answer is in. */
  summaryOf(search: SavedSearch): Summary | null | undefined;
  retry(): void;
}

/** The present figures of each search, asked for from the top of the list, a few at a time. */
export function useSummaries(searches: readonly SavedSearch[]): Summaries {
  const [answers, setAnswers] = useState<Answers>(new Map());
  const asking = useRef(new Set<string>());

  useEffect(() => {
    const open = asking.current;
    for (const question of open) if (answers.has(question)) open.delete(question);
    for (const search of searches) {
      if (open.size >= AT_ONCE) break;
      const question = questionOf(search);
      if (answers.has(question) || open.has(question)) continue;
      open.add(question);
      void fetchSummary(search.query).then((summary) =>
        setAnswers((known) => new Map(known).set(question, summary)),
      );
    }
  }, [searches, answers]);

  return {
    summaryOf: (search) => answers.get(questionOf(search)),
    retry: () => setAnswers((known) => new Map([...known].filter(([, summary]) => summary))),
  };
}
