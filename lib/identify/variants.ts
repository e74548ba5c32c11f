// What sellers and collection apps call finishes, editions, conditions and languages.
import {
  CONDITION_SPELLINGS as CONDITIONS,
  FINISH_SPELLINGS as FINISHES,
  LANGUAGE_SPELLINGS as LANGUAGES,
} from '@/lib/query/spellings';
import { fold, keyOf } from '@/lib/query/fold';
import type { Edition, WantedVariant } from '@/types/identify';

export const ANY_VARIANT: WantedVariant = {
  finish: null,
  edition: null,
  condition: null,
  language: null,
};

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
