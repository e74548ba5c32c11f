// Cardmarket, ManaBox and Dragon Shield grade in seven steps, with words that TCGplayer uses for others.
import { EUROPEAN_CONDITION_WORDS } from '@/lib/games/words';
import { keyOf } from '@/lib/query/fold';
import { bySpelling } from '@/lib/query/spellings';
import type { Draft } from './draft';

const EUROPEAN = bySpelling(EUROPEAN_CONDITION_WORDS);
const EUROPEAN_HEADING = /^(?:idproduct|manaboxid|bindertype|tradequantity|zustand)$/;
/** As only those programs spell them. */
const EUROPEAN_VALUE = /^(?:near_mint|NearMint|[Ll]ight[ _]?[Pp]layed|GD|PO)$/;
const AMERICAN_VALUE = /^(?:mp|hp|dmg|sp|vg)\b|lightly|moderate|heav|damaged|very good/i;

export function hasEuropeanScale({ type, values }: Draft, drafts: readonly Draft[]): boolean {
  if (type !== 'condition' || values.some((value) => AMERICAN_VALUE.test(value))) return false;
  return (
    drafts.some(({ heading }) => EUROPEAN_HEADING.test(keyOf(heading))) ||
    values.some((value) => EUROPEAN_VALUE.test(value))
  );
}

/** `light_played` is TCGplayer's `mp`. A word that means the same on both scales stays. */
export function onAmericanScale(text: string): string {
  return EUROPEAN.get(keyOf(text)) ?? text;
}
