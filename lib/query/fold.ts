/** Letters that Unicode does not take apart by itself. */
const LETTERS: Record<string, string> = {
  æ: 'ae',
  œ: 'oe',
  ß: 'ss',
  ð: 'd',
  đ: 'd',
  þ: 'th',
  ø: 'o',
  ł: 'l',
  ı: 'i',
};

/** Symbols in card names, as they are spoken. */
const SYMBOLS: Record<string, string> = {
  '♀': 'female',
  '♂': 'male',
  '★': 'star',
  '☆': 'star',
  '⭐': 'star',
  '◇': 'prism star',
  '◊': 'prism star',
  '♢': 'prism star',
  α: 'alpha',
  β: 'beta',
  γ: 'gamma',
  δ: 'delta',
  ω: 'omega',
};

const anyOf = (table: Record<string, string>): RegExp =>
  new RegExp(`[${Object.keys(table).join('')}]`, 'gu');
const LETTER = anyOf(LETTERS);
const SYMBOL = anyOf(SYMBOLS);

/** Apostrophes, trade marks and invisible characters: none of them ends a word. */
const IGNORED_MARKS = /['’‘‛`´ʼ′＇™®©\p{Cf}\p{Variation_Selector}]/gu;

function foldLetters(text: string): string {
  return (
    text
      .replace(IGNORED_MARKS, '')
      .normalize('NFKD')
      .toLowerCase()
      .replace(IGNORED_MARKS, '')
      .replace(LETTER, (letter) => LETTERS[letter] ?? letter)
      .replace(SYMBOL, (symbol) => ` ${SYMBOLS[symbol]} `)
      // Only Latin letters lose their marks: without its mark, ピ would be ヒ.
      .replace(/(?<=^|[\p{Script=Latin}\P{L}])(?<!\p{M})\p{M}+/gu, '')
      .replace(/[^\p{L}\p{N}\p{M}]+/gu, ' ')
      .normalize('NFC')
  );
}

/**
 * Text as the index and the query both see it: lower-case words with one space between.
 * Stored names are folded with this, so a change here needs a migration that indexes them anew.
 */
export function fold(text: string): string {
  const words = /^[ -~]*$/.test(text)
    ? text
        .toLowerCase()
        .replace(/['`]/g, '')
        .replace(/[^a-z0-9]+/g, ' ')
    : foldLetters(text);
  // Sources and collectors write Nidoran♀ as "Nidoran F" about as often.
  return words
    .trim()
    .replace(/\bnidoran ?([fm])\b/g, (_, sex) => `nidoran ${sex === 'f' ? 'female' : 'male'}`);
}

export function wordsOf(text: string): string[] {
  return fold(text).split(' ').filter(Boolean);
}

/** Folded and run together, so that `Ho-Oh`, `ho oh` and `hooh` are one key. */
export function keyOf(text: string): string {
  return fold(text).replaceAll(' ', '');
}

/** The spoken symbols in a text, each by its name. */
export function symbolsOf(text: string): string[] {
  return (text.toLowerCase().match(SYMBOL) ?? []).map(keyOf);
}

export function isOnlySymbols(text: string): boolean {
  return symbolsOf(text).length > 0 && fold(text.toLowerCase().replace(SYMBOL, '')) === '';
}

/** A name without what tells its versions apart: `Sol Ring (Borderless)`, `Zapdos - 133/128`. */
export function baseName(name: string): string {
  return name.replace(/\s+(?:[([]|-\s+\S*\d\S*(?:\s|$)).*$/su, '');
}

/** Every run of adjacent words, joined, the longest first. */
export function runsOf(words: readonly string[]): string[] {
  const runs = words.flatMap((_, start) =>
    words.slice(start).map((_, length) => words.slice(start, start + length + 1).join('')),
  );
  return [...new Set(runs)].sort((a, b) => b.length - a.length);
}
