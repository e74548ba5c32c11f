const MOST_REMEMBERED = 50_000;

/**
 * A pure function that works out each answer once, for the days, numbers and labels that a snapshot
 * has again and again. It keeps its arguments, so it is not for what visitors send.
 */
export function remembering<From, To>(work: (from: From) => To): (from: From) => To {
  const answers = new Map<From, To>();
  return (from) => {
    const known = answers.get(from);
    if (known !== undefined) return known;
    const answer = work(from);
    if (answers.size === MOST_REMEMBERED) answers.clear();
    answers.set(from, answer);
    return answer;
  };
}
