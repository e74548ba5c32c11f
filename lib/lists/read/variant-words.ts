// What sellers and collection apps call finishes, conditions and languages.
import { fold, keyOf } from '@/lib/query/fold';
import type { Condition } from '@/types/card';
import type { WantedVariant } from '@/types/list';

/** Turns a table of spellings, which are separated by commas, into a look-up. */
export function bySpelling<T extends string>(table: Record<T, string>): Map<string, T> {
  const meanings = Object.keys(table).filter((key): key is T => key in table);
  return new Map(
    meanings.flatMap((meaning) =>
      table[meaning].split(',').map((spelling): [string, T] => [keyOf(spelling), meaning]),
    ),
  );
}

// The European scale has seven grades. Excellent, Good and Poor map to the usual US ones.
const CONDITIONS = bySpelling<Condition>({
  sealed: 'sealed, unopened',
  nm: 'nm, near mint, mint, m, mt, nm-m, nm/mint, near mint or better',
  lp: 'lp, lightly played, light played, light play, good (lightly played), slightly played, sp, excellent, ex',
  mp: 'mp, moderately played, moderate play, played, pl, good, gd, very good, vg',
  hp: 'hp, heavily played, heavy play, heavy played',
  dmg: 'dmg, damaged, d, dm, poor, po',
});

const LANGUAGES = bySpelling({
  English: 'english, en, eng',
  Japanese: 'japanese, ja, jp, jpn, 日本語',
  German: 'german, de, ger, deutsch',
  French: 'french, fr, français',
  Italian: 'italian, it, italiano',
  Spanish: 'spanish, es, sp, español',
  Portuguese: 'portuguese, pt, pt-br, português',
  Russian: 'russian, ru',
  Korean: 'korean, ko, kr',
  'Chinese (S)': 'chinese, simplified chinese, chinese simplified, chinese (s), zhs, zh-cn, cs, zh',
  'Chinese (T)': 'traditional chinese, chinese traditional, chinese (t), zht, zh-tw, ct',
});

const FINISHES = bySpelling({
  normal: 'normal, regular, non-foil, non-holo, nf, standard',
  foil: 'foil, f',
  etched: 'etched, foil etched, etched foil, e',
  holofoil: 'holofoil, holo',
  'reverse holofoil': 'reverse holofoil, reverse holo, reverse foil, reverse, rh, ph',
  '1st edition': '1st edition, first edition, 1st ed, 1st',
});

const ANSWERS = bySpelling({
  yes: 'true, yes, y, x, 1, ja, oui, si, wahr, vrai',
  no: 'false, no, n, 0, nein, non, falsch, faux',
});

export function isYes(text: string): boolean {
  return ANSWERS.get(keyOf(text)) === 'yes' || /^[✓✔☑✅]/u.test(text);
}

/** An unknown finish, such as Cold Foil, is kept as written. */
export function readFinish(text: string): string | null {
  if (isYes(text)) return 'foil';
  const key = keyOf(text);
  if (ANSWERS.has(key)) return 'normal';
  return FINISHES.get(key) ?? (fold(text).replace(/\bholo\b/, 'holofoil') || null);
}

export function readLanguage(text: string): string | null {
  return LANGUAGES.get(keyOf(text)) ?? (keyOf(text) ? text : null);
}

/** TCGplayer puts the rest of the variant after it: `Near Mint Foil - Japanese`. Null if unknown. */
export function readCondition(text: string): Partial<WantedVariant> | null {
  // Cardsift's own word for a price without a condition.
  if (['', 'market'].includes(keyOf(text))) return {};
  const words = fold(text).split(' ');
  for (let count = words.length; count > 0; count--) {
    const condition = CONDITIONS.get(words.slice(0, count).join(''));
    if (!condition) continue;
    const rest = words.slice(count);
    const language = LANGUAGES.get(rest.at(-1) ?? '') ?? null;
    const finish = rest.slice(0, language ? -1 : undefined).join(' ');
    if (finish && !/foil|holo|edition|limited/.test(finish)) return null;
    return { condition, language, finish: readFinish(finish) };
  }
  return null;
}

/** After a name these are part of it (`Charizard ex`, `Unown F`) or a set's code. */
const TOO_COMMON = /^(?:.|ex|sp|pl|po|mt|dm|it|es|cs|ct|good|standard)$/;

/** What a word or two at the end of a typed line says about the variant, if anything. */
export function readVariantWords(text: string): Partial<WantedVariant> | null {
  const key = keyOf(text);
  if (TOO_COMMON.test(key) && !text.startsWith('*')) return null;
  const [finish, condition, language] = [
    FINISHES.get(key),
    CONDITIONS.get(key),
    LANGUAGES.get(key),
  ];
  if (finish) return { finish };
  if (/^(?:cold|rainbow|surge)foil$|^unlimited$/.test(key)) return { finish: fold(text) };
  if (condition) return { condition };
  return language ? { language } : null;
}
