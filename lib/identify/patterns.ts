// Clues that have a form and not a fixed spelling: grades, prices, years, hit points and counts.
import { memoize } from '@/lib/format/memoize';
import { readMoney } from '@/lib/format/money';
import { GRADE_FORMS } from '@/lib/games/grades';
import { FOREIGN_NUMBER, YEAR_FORM } from '@/lib/games/numbers';
import { HIT_POINTS } from '@/lib/games/pokemon';
import type { Clue, Meaning, Word } from '@/types/identify';
import { clueOf, splitWords } from './words';

interface Pattern {
  /** It is matched against whole words, in lower case and with one space between. */
  form: RegExp;
  read(groups: (string | undefined)[]): Meaning | null;
  isWeak: boolean;
}

function pattern(source: string, read: Pattern['read'], isWeak = false): Pattern {
  return { form: new RegExp(`(?<=^| )(?:${source})(?= |$)`, 'gu'), read, isWeak };
}

// prettier-ignore
const UNIT_WORDS = new Map(Object.entries({
  dollar: '$', buck: '$', euro: 'EUR', pound: 'GBP', quid: 'GBP', yen: 'JPY',
}));
const UNIT_WORD = `(?:${[...UNIT_WORDS.keys()].join('|')})s?|usd|eur|gbp|jpy|cad|aud|chf`;
const AMOUNT = String.raw`([$€£¥]? ?\d[\d,.]*(?:[$€£¥]| ?(?:${UNIT_WORD}))?)`;
const SIGNED = String.raw`([$€£¥] ?\d[\d,.]*|\d[\d,.]*[$€£¥])`;
const STATE = 'nm|lp|mp|hp|mint|played|holo|foil|reverse';
const FILLER = (): Meaning => ({ type: 'filler' });

function hitPoints([value = '']: (string | undefined)[]): Meaning {
  return { type: 'fact', fact: 'hp', value, label: `Hit points: ${value}` };
}

function grade([by = '', score]: (string | undefined)[]): Meaning {
  const name = /^(?:slab|grade)/.test(by) ? 'graded' : by.toUpperCase();
  return { type: 'grade', grade: score ? `${name} ${score}` : name };
}

function amountOf(text = ''): ReturnType<typeof readMoney> {
  const [, figure = text, word] = /^(.*?) ?([a-z]+?)s?$/.exec(text) ?? [];
  const money = readMoney(figure);
  return money && word ? { ...money, unit: UNIT_WORDS.get(word) ?? word } : money;
}

function price(from: string | undefined, to: string | undefined): Meaning | null {
  const [min, max] = [amountOf(from), amountOf(to)];
  if (!min && !max) return null;
  const unit = max?.unit ?? min?.unit;
  return { type: 'price', min: min?.cents ?? null, max: max?.cents ?? null, ...(unit && { unit }) };
}

const GRADES = GRADE_FORMS.map((form) => pattern(form, grade));

const PATTERNS: readonly Pattern[] = [
  ...GRADES,
  pattern(`between ${AMOUNT} and ${AMOUNT}`, ([min, max]) => price(min, max)),
  pattern(`(?:from )?${SIGNED}(?: to)? ${SIGNED}`, ([min, max]) => price(min, max)),
  pattern(`(?:under|below|less than|cheaper than|up to|at most) ${AMOUNT}`, ([max]) =>
    price(undefined, max),
  ),
  pattern(`(?:over|above|more than|at least) ${AMOUNT}`, ([min]) => price(min, undefined)),
  // What a seller asks, how many were graded as high, and how the card is packed.
  pattern(`${SIGNED}|pop \\d+`, FILLER, true),
  pattern(
    String.raw`(?:in|with|w|plus|includes)(?: \w+){0,2} (?:case|sleeves?|toploader|binder)`,
    FILLER,
  ),
  // `NM or better` and `LP or NM` offer no other card.
  pattern(
    `or (?:better|best offer|higher|above|worse|lower)|(?<=(?:^| )(?:${STATE}) )or (?:near )?(?:${STATE})$`,
    FILLER,
  ),
  pattern(String.raw`\d{1,2}x|x\d{1,2}`, () => ({ type: 'count' }), true),
  pattern(`(${YEAR_FORM})`, ([year]) => ({ type: 'year', year: Number(year) }), true),
  // The largest number on a Pokémon card, so a newcomer types it. `HP 60` may be a set's code and a number.
  pattern(`(${HIT_POINTS}) ?hp`, hitPoints),
  pattern(`hp ?(${HIT_POINTS})`, hitPoints, true),
  pattern(String.raw`(?:lv|level|atk|def)[ /]?\d{1,4}`, FILLER, true),
  // A card's other face, which some sources leave out.
  pattern(String.raw`//(?: [^\s\d]+)*`, FILLER, true),
  pattern(String.raw`([a-z\d]+-[a-z]+\d+)`, ([number = '']) =>
    FOREIGN_NUMBER.test(number)
      ? { type: 'synonym', by: number.replace(FOREIGN_NUMBER, '$1-EN$3').toUpperCase() }
      : null,
  ),
  // Mega Pokémon were printed as `M Charizard-EX` until 2016.
  pattern(String.raw`mega ([a-z]{3,})`, ([name]) => ({ type: 'synonym', by: `M ${name}` })),
];

export function findPatterns(words: readonly Word[], patterns = PATTERNS): Clue[] {
  const line = words.map(({ text }) => text.toLowerCase().replaceAll(' ', '')).join(' ');
  const wordAt = (place: number): number => line.slice(0, place).split(' ').length - 1;
  const clues: Clue[] = [];
  for (const { form, read, isWeak } of patterns) {
    for (let found; (found = form.exec(line));) {
      const meaning = read(found.slice(1));
      const own = words.slice(wordAt(found.index), wordAt(form.lastIndex) + 1);
      if (meaning) clues.push(clueOf(own, meaning, isWeak));
    }
  }
  return clues;
}

/** Whether a text names a grading company, or a grade such as `Gem Mint 10`. */
export const hasGrade = memoize(
  (text: string): boolean => findPatterns(splitWords(text), GRADES).length > 0,
);

/** `PSA 10`. Empty if the text has none. */
export function gradeIn(text: string): string {
  const [clue] = findPatterns(splitWords(text), GRADES);
  return clue?.type === 'grade' ? clue.grade : '';
}
