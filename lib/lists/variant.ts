// Which of a card's offers answers a line, and what to say when another stands in.
import { fullSlug } from '@/lib/format/slug';
import { CURRENT_DAYS } from '@/lib/prices/history';
import { isFoil } from '@/lib/prices/offers';
import { wordsOf } from '@/lib/query/fold';
import { CONDITION_NAMES, CONDITIONS } from '@/types/card';
import type { Candidate, Quote, Wanted } from '@/types/list';

/** How far a printing is from a finish. Up to `FITS` it is that finish. */
const FITS = 1;

/** TCGplayer keeps some finishes in the name: `Sol Ring (Foil Etched)` is printed "Foil". */
function finishDistance(finish: string | null, printing: string, name: string): number {
  if (finish === null) return 0;
  if (fullSlug(finish) === fullSlug(printing)) return 0;
  if (finish === 'normal') return isFoil(printing) ? 3 : 1;
  const isReverse = /reverse/i.test(printing) && !finish.includes('reverse');
  const isAlike = isFoil(finish) === isFoil(printing);
  const known = wordsOf(`${printing} ${/[([].*/.exec(name)?.[0] ?? ''}`);
  const said = finish.split(' ').filter((word) => !/^(?:foil|holofoil|normal)$/.test(word));
  const hasWords = said.every((word) => known.includes(word));
  if (hasWords && (isAlike || !/foil|etched|normal/.test(finish))) {
    return isReverse && finish.includes('holofoil') ? 2 : isReverse ? 1 : 0.5;
  }
  return isAlike ? 2 : 3;
}

export function hasFinish(finish: string | null, printing: string, name: string): boolean {
  return finishDistance(finish, printing, name) <= FITS;
}

/**
 * In what a quote differs from the wish, the weightiest first. All zeros is a perfect answer. What the
 * line asks for comes before a current price, as a filter does in a search. What it leaves open does not.
 */
export function distances(
  quote: Quote,
  wanted: Wanted,
  name: string,
  anySpelling = false,
): number[] {
  const steps =
    CONDITIONS.indexOf(quote.condition) - CONDITIONS.indexOf(wanted.condition ?? quote.condition);
  const finish = finishDistance(wanted.finish, quote.printing, name);
  return [
    Number(quote.cents === null),
    Number(wanted.isFinishImplied === true && !quote.isCurrent),
    anySpelling && finish <= FITS ? 0 : finish,
    Number(fullSlug(quote.language) !== fullSlug(wanted.language ?? 'english')),
    Math.abs(steps),
    Number(!quote.isCurrent),
  ];
}

/** Tells whether a quote is current beside these printings' prices, and not just beside its own card's. */
export function currentAmong(printings: readonly Candidate[]): (quote: Quote) => boolean {
  let newest = 0;
  for (const { quotes } of printings)
    for (const { day } of quotes) newest = Math.max(newest, day ?? 0);
  return ({ isCurrent, day }) => isCurrent && newest - (day ?? 0) <= CURRENT_DAYS;
}

export function compareDistances(a: readonly number[], b: readonly number[]): number {
  return a.reduce((order, value, at) => order || value - (b[at] ?? 0), 0);
}

/** The nearest of quotes that come in the order of the price rule, which settles a tie. */
export function nearestQuote<T extends Quote>(
  quotes: readonly T[],
  wanted: Wanted,
  name: string,
): T | undefined {
  if (quotes.length < 2) return quotes[0];
  const measured = quotes.map((quote) => ({ quote, by: distances(quote, wanted, name) }));
  return measured.sort((a, b) => compareDistances(a.by, b.by))[0]?.quote;
}

/** `No Lightly Played or German price: Market, English stands in.` Null if it is what was asked. */
export function standInNote(
  quote: Quote,
  grade: string,
  wanted: Wanted,
  name: string,
  hasOldPrice: boolean,
): string | null {
  const { finish, condition, language } = wanted;
  const swaps: [asked: string, given: string][] = [];
  if (finish && !hasFinish(finish, quote.printing, name)) {
    swaps.push([finish === 'normal' ? 'non-foil' : finish, quote.printing]);
  }
  if (condition && condition !== quote.condition) swaps.push([CONDITION_NAMES[condition], grade]);
  if (language && fullSlug(language) !== fullSlug(quote.language))
    swaps.push([language, quote.language]);
  if (swaps.length === 0) return null;
  const [asked, given] = [swaps.map(([one]) => one), swaps.map(([, other]) => other)];
  return `No ${hasOldPrice ? 'current ' : ''}${asked.join(', ')} price: the ${given.join(', ')} price stands in.`;
}
