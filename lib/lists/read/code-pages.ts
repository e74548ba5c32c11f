// Tells the code pages of files that are not Unicode apart. Detectors that go by letter frequencies
// take a list of English names with a few foreign words for Latin-1, so this goes by the words' shapes.
// Every pattern here is for bytes, one to a character.

interface CodePage {
  /** As TextDecoder knows it. */
  name: string;
  /** Its everyday words or characters. */
  everyday: RegExp;
}

export const WESTERN = 'Windows-1252';

/** The narrowest first: all of Korean is also valid GBK. */
const CODE_PAGES: CodePage[] = [
  {
    name: 'Windows-1251',
    everyday:
      /(?<![\xC0-\xFF])(?:[\xC0-\xDF\xA8\xAA\xAF\xB2]+|[\xC0-\xDF\xA8\xAA\xAF\xB2]?[\xE0-\xFF\xB8\xBA\xBF\xB3]+)(?![\xC0-\xFF])|(?<![\x80-\xFF])[\x96\x97\xB9](?![\x80-\xFF])/g,
  },
  { name: 'Shift_JIS', everyday: /[\x81-\x9F\xE0-\xEA][\x40-\xFC]/g },
  { name: 'EUC-KR', everyday: /[\xA1-\xA3\xB0-\xC8][\xA1-\xFE]/g },
  { name: 'GBK', everyday: /[\xA1-\xA3\xB0-\xF7][\xA1-\xFE]/g },
  { name: 'Big5', everyday: /[\xA1-\xF9][\x40-\x7E\xA1-\xFE]/g },
];

/** Quotes, dashes, bullets and signs, as they stand before or after a Western word. */
const SIGNS =
  /[\x80\x84\x85\x91-\x97\x99\xA0\xA1\xA3\xA5\xA7\xA9-\xAB\xAE\xB0\xB4\xB7\xBA\xBB\xBD\xBF\xD7]/;
const LATIN_WORD = /^(?=.*[a-z])[a-z\xC0-\xFF\x8A\x8C\x8E\x9A\x9C\x9E\x92\x96\x97\xA0\xB4]+$/i;
/** Longer words are judged in pieces. */
const WORD = /[@-~\x80-\xFF]{1,40}/g;
const EDGES = new RegExp(`^${SIGNS.source}+|${SIGNS.source}+$`, 'g');

const highBytesIn = (bytes: string): number => bytes.replace(/[\0-\x7F]+/g, '').length;

/** `Flabébé` and `“été”` are Western. `Ìîëíèÿ` and `ƒsƒJƒ` are not. */
function isForeign(word: string): boolean {
  const core = word.replace(EDGES, '');
  if (/[\xC0-\xFF]{4}/.test(core)) return true;
  const high = highBytesIn(word);
  return core.length > 1 && high > 1 && high >= word.length / 3 && !LATIN_WORD.test(core);
}

/** The name of the code page that the bytes fit. Undefined if they fit none. */
export function codePageOf(sample: Uint8Array): string | undefined {
  const bytes = Buffer.from(sample).toString('latin1');
  const all = highBytesIn(bytes);
  const foreign = (bytes.match(WORD) ?? []).filter((word) => highBytesIn(word) && isForeign(word));
  if (highBytesIn(foreign.join('')) <= all / 3) return WESTERN;
  return CODE_PAGES.find(({ everyday }) => highBytesIn(bytes.replace(everyday, '')) <= all / 20)
    ?.name;
}
