// Says how a search's text was read.
import { currencyOfTerm, inOwnCurrency } from '@/lib/prices/bounds';
import { rewrite } from '@/lib/query/collector/pieces';
import { CONDITION_SPELLINGS } from '@/lib/query/collector/words';
import { baseName, keyOf } from '@/lib/query/fold';
import { describePrice } from '@/lib/url/describe';
import { soldListingsUrl } from '@/lib/url/ebay';
import type { Understood, WordsRead } from '@/types/answer';
import type { Clue } from '@/types/query';
import { FACET_NAMES } from '@/types/search';
import type { SearchRun } from './attempts';

/** More values than this would fill the page with chips. */
const MOST_FILTER_VALUES = 8;
const WORN = ['lp', 'mp', 'hp', 'dmg'];

function describe(clue: Clue, { read, results, pricing }: SearchRun): WordsRead[] {
  const { meaning, start, end } = clue;
  const without = rewrite(read.text, [clue]);
  const said = (label: string, change?: WordsRead['asFilter']): WordsRead[] => [
    { label, without, asFilter: change ? { ...change, q: without } : null },
  ];
  switch (meaning.type) {
    case 'filter': {
      const { facet, values, label } = meaning;
      const found = results.facets[facet]
        .map(({ value }) => value)
        .filter((value) => values.includes(value));
      const fits = found.length > 0 && found.length <= MOST_FILTER_VALUES;
      return said(`${FACET_NAMES[facet]}: ${label}`, fits ? { [facet]: found } : null);
    }
    case 'price': {
      const bounds = { min: meaning.min, max: meaning.max };
      const currency = currencyOfTerm(meaning, pricing);
      if (!inOwnCurrency({ ...bounds, currency }, pricing)) return [];
      const asFilter = currency === pricing.currency ? bounds : null;
      return said(`Price: ${describePrice(bounds, currency)}`, asFilter);
    }
    case 'year':
      return said(`Year: ${meaning.year}`);
    case 'hit-points':
      return said(`Hit points: ${meaning.points}`);
    case 'art':
      return said(`Likely ${meaning.label.toLowerCase()} first`);
    case 'synonym':
      return said(`${read.text.slice(start, end)}: ${meaning.words}`);
    default:
      return [];
  }
}

function gradeOf({ read, results, sought, lacking }: SearchRun): Understood['graded'] {
  const [grade] = read.clues.flatMap(({ meaning }) =>
    meaning.type === 'grade' ? meaning.grade : [],
  );
  if (!grade) return null;
  const card = results.total === 1 || lacking ? results.listings[0]?.card : undefined;
  const editions = read.clues.flatMap(({ meaning }) =>
    meaning.type === 'filter' && ['printing', 'set'].includes(meaning.facet) && !card
      ? meaning.label
      : [],
  );
  const finish = read.clues.find(
    ({ meaning }) => meaning.type === 'filter' && meaning.facet === 'printing',
  );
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
    .filter(({ meaning }) => meaning.type === 'filler')
    .map(({ start, end }) => read.text.slice(start, end));
  return {
    read: all.filter(({ label }, at) => all.findIndex((each) => each.label === label) === at),
    passedOver,
    isWearPassedOver: passedOver.some((words) =>
      WORN.includes(CONDITION_SPELLINGS.get(keyOf(words)) ?? ''),
    ),
    address,
    graded: gradeOf(run),
  };
}
