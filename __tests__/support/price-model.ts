// The price rule as docs/searching.md words it, step by step. It shares no code with the catalogue.

/** The last thing that one source said about one variant. No cents is "no price". */
export interface Word {
  printing: string;
  /** Null for a market price. */
  condition: string | null;
  language: string;
  day: number;
  cents: number | null;
}

const BEST_FIRST = ['sealed', 'nm', 'lp', 'mp', 'hp', 'dmg'];

const keepIfAny = (all, test) => (all.some(test) ? all.filter(test) : all);

/** A card's words with the condition that each counts as, less those that another source stands over. */
export function standingWords(words: Word[], kind: string) {
  const newest = Math.max(...words.map(({ day }) => day));
  const all = words.map((word) => ({
    ...word,
    isMarket: word.condition === null,
    condition: word.condition ?? (kind === 'sealed' ? 'sealed' : 'nm'),
    isCurrent: word.cents !== null && newest - word.day <= 30,
  }));
  return all.filter((word) => {
    const alike = all.filter((other) =>
      ['printing', 'condition', 'language'].every((fact) => other[fact] === word[fact]),
    );
    const left = keepIfAny(
      keepIfAny(alike, ({ cents }) => cents !== null),
      ({ isCurrent }) => isCurrent,
    );
    const market = left.find(({ isMarket }) => isMarket);
    const graded = left.find(({ isMarket }) => !isMarket);
    if (!market || !graded) return word === (market ?? graded);
    return word === (market.day - graded.day > 7 ? market : graded);
  });
}

/** The word that is the price, among those that pass a search's filters. */
export function priceAmong(words) {
  let left = words.filter(({ cents }) => cents !== null);
  left = keepIfAny(left, ({ isCurrent }) => isCurrent);
  left = keepIfAny(left, ({ language }) => language === 'english');
  const best = BEST_FIRST.find((condition) => left.some((word) => word.condition === condition));
  left = left.filter(({ condition }) => condition === best);
  return left.sort((a, b) => a.cents - b.cents)[0] ?? null;
}
