// Says how a search's text was read.
import { ART_TREATMENTS, nameOfTreatment } from '@/lib/games/treatments';
import { currencyOfTerm, inOwnCurrency } from '@/lib/prices/bounds';
import { cluesOfType, rewrite } from '@/lib/identify/words';
import { CONDITION_SPELLINGS } from '@/lib/query/spellings';
import { baseName, keyOf } from '@/lib/query/fold';
import { describePrice } from '@/lib/url/describe';
import { soldListingsUrl } from '@/lib/url/ebay';
import { isPlayed } from '@/types/card';
import type { Understood, WordsRead } from '@/types/answer';
import type { Clue } from '@/types/identify';
import { FACET_NAMES } from '@/types/search';
import type { SearchRun } from './attempts';

/** More values than this would fill the page with chips. */
const MOST_FILTER_VALUES = 8;

function describe(clue: Clue, { read, results, pricing }: SearchRun): WordsRead[] {
  const { start, end } = clue;
  const without = rewrite(read.text, [{ start, end }]);
  const said = (label: string, change?: WordsRead['asFilter']): WordsRead[] => [
    { label, without, asFilter: change ? { ...change, q: without } : null },
  ];
  if ('values' in clue) {
    const { type: facet, values, label } = clue;
    const found = results.facets[facet]
      .map(({ value }) => value)
      .filter((value) => values.includes(value));
    const fits = found.length > 0 && found.length <= MOST_FILTER_VALUES;
    return said(`${FACET_NAMES[facet]}: ${label}`, fits ? { [facet]: found } : null);
  }
  switch (clue.type) {
    case 'price': {
      const bounds = { min: clue.min, max: clue.max };
      const currency = currencyOfTerm(clue, pricing);
      if (!inOwnCurrency({ ...bounds, currency }, pricing)) return [];
      const asFilter = currency === pricing.currency ? bounds : null;
      return said(`Price: ${describePrice(bounds, currency)}`, asFilter);
    }
    case 'year':
      return said(`Year: ${clue.year}`);
    case 'fact':
      return said(clue.label);
    case 'treatment': {
      const name = nameOfTreatment(clue.treatment);
      return said(
        ART_TREATMENTS.includes(clue.treatment) ? `Likely ${name} first` : `Treatment: ${name}`,
      );
    }
    case 'synonym':
      return said(`${read.text.slice(start, end)}: ${clue.by}`);
    default:
      return [];
  }
}

function gradeOf({ read, results, sought, guess }: SearchRun): Understood['graded'] {
  const grade = cluesOfType(read.clues, 'grade')[0]?.grade;
  if (!grade) return null;
  const card = results.total === 1 || guess ? results.listings[0]?.card : undefined;
  const editions = read.clues.flatMap((clue) =>
    clue.type === 'printing' || clue.type === 'set' ? clue.label : [],
  );
  const [finish] = cluesOfType(read.clues, 'printing');
  const words = card
    ? [
        baseName(card.name),
        card.number ?? card.set.name,
        finish && read.text.slice(finish.start, finish.end),
      ]
    : [sought, ...editions];
  return { grade, soldUrl: soldListingsUrl([...words, grade].filter(Boolean).join(' ')) };
}

/** Null if the text was searched just as it stands. */
export function understoodIn(run: SearchRun): Understood | null {
  const { read, address } = run;
  if (read.clues.length === 0 && !address) return null;
  const clues = read.clues.toSorted((a, b) => a.start - b.start);
  const all = clues.flatMap((clue) => describe(clue, run));
  const passedOver = clues
    .filter(({ type }) => type === 'filler' || type === 'count')
    .map(({ start, end }) => read.text.slice(start, end));
  return {
    read: all.filter(({ label }, at) => all.findIndex((each) => each.label === label) === at),
    passedOver,
    isWearPassedOver: passedOver.some((words) => isPlayed(CONDITION_SPELLINGS.get(keyOf(words)))),
    address,
    graded: gradeOf(run),
  };
}
