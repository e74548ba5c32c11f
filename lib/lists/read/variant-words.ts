// What sellers and collection apps call finishes, editions, conditions and languages.
import { TOO_COMMON } from '@/lib/games/words';
import {
  bySpelling,
  CONDITION_SPELLINGS as CONDITIONS,
  FINISH_SPELLINGS as FINISHES,
  LANGUAGE_SPELLINGS as LANGUAGES,
} from '@/lib/query/collector/words';
import { fold, keyOf } from '@/lib/query/fold';
import type { Edition, WantedVariant } from '@/types/list-file';

export const ANY_VARIANT: WantedVariant = {
  finish: null,
  edition: null,
  condition: null,
  language: null,
};

export const UNGRADED_PRICE = 'It is graded, and the price is for an ungraded copy.';

/** Later words add to the finish, and replace the rest. */
export function withVariant(wanted: WantedVariant, said: Partial<WantedVariant>): WantedVariant {
  // A row may say `Normal` under Foil, and `Yes` under Reverse Holo.
  const finishes = [...new Set([wanted.finish, said.finish])].filter(Boolean);
  const special = finishes.filter((finish) => finish !== 'normal');
  return {
    finish: (special.length > 0 ? special : finishes).join(' ') || null,
    edition: said.edition ?? wanted.edition,
    condition: said.condition ?? wanted.condition,
    language: said.language ?? wanted.language,
  };
}

const ANSWERS = bySpelling({
  yes: 'true, yes, y, x, 1, ja, oui, si, wahr, vrai',
  no: 'false, no, n, 0, nein, non, falsch, faux, none',
});

export function isYes(text: string): boolean {
  return ANSWERS.get(keyOf(text)) === 'yes' || /^[✓✔☑✅]/u.test(text);
}

export function isNo(text: string): boolean {
  return ANSWERS.get(keyOf(text)) === 'no' || /^[✗✘☐❌]/u.test(text);
}

const EDITION = /\b(?:(1st|first|1ed)|(unlimited|unlim|unl)|limited)(?: (?:edition|ed))?\b/;

/** Parts `1st Edition Holo` into its edition and its finish. An unknown finish is kept as written. */
export function readPrinting(text: string): Pick<WantedVariant, 'finish' | 'edition'> {
  const words = fold(text);
  const [found, first, unlimited] = EDITION.exec(words) ?? [];
  const edition: Edition = first ? '1st edition' : unlimited ? 'unlimited' : 'limited';
  const rest = words.replace(EDITION, '').trim();
  const finish = FINISHES.get(keyOf(rest)) ?? (rest.replace(/\bholo\b/, 'holofoil') || null);
  return { finish, edition: found ? edition : null };
}

/** Whether a text is no more than an edition, a finish or both: `Foil`, `Unlimited Holo`. */
export function isPrinting(text: string): boolean {
  const { finish, edition } = readPrinting(text);
  return text.length > 2 && (finish === null ? edition !== null : FINISHES.has(keyOf(finish)));
}

export function isEdition(text: string): boolean {
  const { finish, edition } = readPrinting(text);
  return edition !== null && finish === null;
}

export function isLanguage(text: string): boolean {
  return LANGUAGES.has(keyOf(text));
}

export function readLanguage(text: string): string | null {
  return LANGUAGES.get(keyOf(text)) ?? (keyOf(text) ? text : null);
}

/** Whether a text names a grading company, or a grade such as `Gem Mint 10`. */
export function hasGrade(text: string): boolean {
  return /\b(?:psa|bgs|cgc|sgc|beckett|graded|(?:gem|gem mint|tag|ace) \d)/.test(fold(text));
}

export function isUngraded(text: string): boolean {
  return isNo(text) || /^(?:ungraded|notgraded|raw|loose|itemonly)$/.test(keyOf(text));
}

/** TCGplayer puts the rest of the variant after it: `Near Mint Foil - Japanese`. Null if unknown. */
export function readCondition(text: string): Partial<WantedVariant> | null {
  // Cardsift's and PriceCharting's words for no condition in particular.
  if (['', 'market', 'trend', 'normalwear', 'ungraded', 'raw'].includes(keyOf(text))) return {};
  const words = fold(text).split(' ');
  for (let count = words.length; count > 0; count--) {
    const condition = CONDITIONS.get(words.slice(0, count).join(''));
    if (!condition) continue;
    const rest = words.slice(count);
    const language = LANGUAGES.get(rest.at(-1) ?? '') ?? null;
    const printing = rest.slice(0, language ? -1 : undefined).join(' ');
    // `Near Mint (NM)` says it twice.
    if (CONDITIONS.has(keyOf(printing))) return { condition, language };
    if (printing && !/foil|holo|edition|limited/.test(printing)) return null;
    return { condition, language, ...readPrinting(printing) };
  }
  return null;
}

/** What a word or two beside a typed name say about the variant, if anything. */
export function readVariantWords(text: string): Partial<WantedVariant> | null {
  const key = keyOf(text);
  if (TOO_COMMON.test(key) && !text.startsWith('*')) return null;
  const [finish, condition, language] = [
    FINISHES.get(key),
    CONDITIONS.get(key),
    LANGUAGES.get(key),
  ];
  if (finish) return readPrinting(finish);
  if (key === 'surgefoil') return { finish: fold(text) };
  if (condition) return { condition };
  return language ? { language } : null;
}
