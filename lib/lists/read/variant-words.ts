// What sellers and collection apps call finishes, conditions and languages.
import { TOO_COMMON } from '@/lib/games/words';
import {
  bySpelling,
  CONDITION_SPELLINGS as CONDITIONS,
  FINISH_SPELLINGS as FINISHES,
  LANGUAGE_SPELLINGS as LANGUAGES,
} from '@/lib/query/collector/words';
import { fold, keyOf } from '@/lib/query/fold';
import type { WantedVariant } from '@/types/list';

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
  if (key === 'surgefoil') return { finish: fold(text) };
  if (condition) return { condition };
  return language ? { language } : null;
}
