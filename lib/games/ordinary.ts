import type { Card } from '@/types/card';
import type { Candidate } from '@/types/list';

const ODD_NAME = /\b(?:Token|Art Card|Oversized?|Jumbo|Thick Stock|Puzzle Quest)\b|^Emblem\b/;

/** The last four are Magic's gold-bordered and collectors' copies, which cannot be played. */
const ODD_SET =
  /^Art Series|Oversize|Jumbo|World Championship Deck|^(?:Collector's|International|30th Anniversary) Edition/i;

export function isToken({ name, rarity }: Pick<Card, 'name' | 'rarity'>): boolean {
  return rarity === 'Token' || /\bToken\b/.test(name);
}

/** A playable single: not a token, art card, oversized card or sealed product. */
export function isOrdinary(printing: Candidate): boolean {
  const { kind, name, set } = printing;
  return kind === 'single' && !isToken(printing) && !ODD_NAME.test(name) && !ODD_SET.test(set.name);
}

export function isTokenOrArtCard(card: Pick<Card, 'name' | 'rarity' | 'set'>): boolean {
  return (
    isToken(card) || /\bArt Card\b|^Emblem\b/.test(card.name) || /^Art Series/.test(card.set.name)
  );
}
