// Clues that have a form and not a fixed spelling: grades, prices, years, hit points, counts and foreign numbers.
import { readMoney } from '@/lib/format/money';
import { HIT_POINTS } from '@/lib/games/pokemon';
import { FOREIGN_NUMBER } from '@/lib/games/words';
import type { Clue, Meaning } from '@/types/query';
import type { Piece } from './pieces';

interface Pattern {
  /** It is matched against whole pieces, in lower case and with one space between. */
  form: RegExp;
  read(groups: (string | undefined)[]): Meaning | null;
  isWeak: boolean;
}

function pattern(source: string, read: Pattern['read'], isWeak = false): Pattern {
  return { form: new RegExp(`(?<=^| )(?:${source})(?= |$)`, 'gu'), read, isWeak };
}

const SCORE = String.raw`(10|[1-9](?:\.5)?)`;
const PRAISE = '(?:gem|mint|mt|nm|near|ex|vg|pristine|black|label|graded?|trading|card|game)';
// prettier-ignore
const UNIT_WORDS: Partial<Record<string, string>> = {
  dollar: '$', buck: '$', euro: 'EUR', pound: 'GBP', quid: 'GBP', yen: 'JPY',
};
const UNIT_WORD = `(?:${Object.keys(UNIT_WORDS).join('|')})s?|usd|eur|gbp|jpy|cad|aud|chf`;
const AMOUNT = String.raw`([$€£¥]? ?\d[\d,.]*(?:[$€£¥]| ?(?:${UNIT_WORD}))?)`;
const SIGNED = String.raw`([$€£¥] ?\d[\d,.]*|\d[\d,.]*[€£¥])`;
const FILLER = (): Meaning => ({ type: 'filler' });
const hitPoints: Pattern['read'] = ([points = '']) => ({ type: 'hit-points', points });

function amountOf(text = ''): ReturnType<typeof readMoney> {
  const [, figure = text, word] = /^(.*?) ?([a-z]+?)s?$/.exec(text) ?? [];
  const money = readMoney(figure);
  return money && word ? { ...money, unit: UNIT_WORDS[word] ?? word } : money;
}

function price(from: string | undefined, to: string | undefined): Meaning | null {
  const [min, max] = [amountOf(from), amountOf(to)];
  if (!min && !max) return null;
  const unit = max?.unit ?? min?.unit;
  return { type: 'price', min: min?.cents ?? null, max: max?.cents ?? null, ...(unit && { unit }) };
}

const PATTERNS: readonly Pattern[] = [
  pattern(
    `(psa|bgs|cgc|sgc|beckett|tag(?= ?(?:10|9)))(?: ${PRAISE})* ?${SCORE}(?: (?:gem|mint|mt|nm|ex mt|pristine|black label))*`,
    ([company = '', score]) => ({ type: 'grade', grade: `${company.toUpperCase()} ${score}` }),
  ),
  pattern(`(?:gem mint|gem mt|pristine|mint) ${SCORE}`, FILLER),
  pattern(`between ${AMOUNT} and ${AMOUNT}`, ([min, max]) => price(min, max)),
  pattern(`(?:from )?${SIGNED}(?: to)? ${SIGNED}`, ([min, max]) => price(min, max)),
  pattern(`(?:under|below|less than|cheaper than|up to|at most) ${AMOUNT}`, ([max]) =>
    price(undefined, max),
  ),
  pattern(`(?:over|above|more than|at least) ${AMOUNT}`, ([min]) => price(min, undefined)),
  // A count of copies, or of those graded as high.
  pattern(String.raw`\d{1,2}x|x\d{1,2}|pop \d+`, FILLER, true),
  pattern(
    String.raw`(199[3-9]|20[0-4]\d)`,
    ([year]) => ({ type: 'year', year: Number(year) }),
    true,
  ),
  // The largest number on a Pokémon card, so a newcomer types it. `HP 60` may be a set's code and a number.
  pattern(`(${HIT_POINTS}) ?hp`, hitPoints),
  pattern(`hp ?(${HIT_POINTS})`, hitPoints, true),
  // A card's other face, which some sources leave out.
  pattern(String.raw`//(?: \S+)*`, FILLER, true),
  pattern(String.raw`([a-z\d]+-[a-z]+\d+)`, ([number = '']) =>
    FOREIGN_NUMBER.test(number)
      ? { type: 'synonym', words: number.replace(FOREIGN_NUMBER, '$1-EN$2').toUpperCase() }
      : null,
  ),
  // Mega Pokémon were printed as `M Charizard-EX` until 2016.
  pattern(String.raw`mega ([a-z]{3,})`, ([name]) => ({ type: 'synonym', words: `M ${name}` })),
];

export function findPatterns(pieces: readonly Piece[]): Clue[] {
  const texts = pieces.map(({ text }) => text.toLowerCase().replaceAll(' ', ''));
  const line = texts.join(' ');
  const pieceAt = (place: number): Piece | undefined =>
    pieces[line.slice(0, place).split(' ').length - 1];
  return PATTERNS.flatMap(({ form, read, isWeak }) =>
    [...line.matchAll(form)].flatMap((found) => {
      const [first, last] = [pieceAt(found.index), pieceAt(found.index + found[0].length)];
      const meaning = read(found.slice(1));
      return first && last && meaning
        ? [{ start: first.start, end: last.end, meaning, isWeak }]
        : [];
    }),
  );
}
