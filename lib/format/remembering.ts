const MOST_REMEMBERED = 50_000;

/**
 * A pure function that works out each answer once, for the days, numbers and labels that an import
 * meets again and again. It keeps its arguments, so it is not for what visitors send.
 */
export function remembering<T>(work: (text: string) => T): (text: string) => T {
  const answers = new Map<string, T>();
  return (text) => {
    const known = answers.get(text);
    if (known !== undefined) return known;
    const answer = work(text);
    if (answers.size === MOST_REMEMBERED) answers.clear();
    answers.set(text, answer);
    return answer;
  };
}
