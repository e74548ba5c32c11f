import { hashOf, hueOf } from '@/components/site/game-colour';
import { pictureUrl } from '@/lib/url/tcgplayer';
import type { Card } from '@/types/card';

/** The values for drawing a card's placeholder and picture. */
export interface Face {
  hue: number;
  /** From 0 to 99. Varies the placeholder art from card to card. */
  seed: number;
  /** What the art shows: its type and the start of its text, or its initial if it has no text. */
  art: { type: string; text: string } | { initial: string | null };
  number: string | null;
  picture: string | null;
}

/** A little more than fits, so that the style sheet ends it with an ellipsis. */
const LONGEST_TEXT = 200;

/** `pictures` is false where the operator has turned them off. */
export function faceOf(card: Card, pictures: boolean, size: 'small' | 'large' = 'small'): Face {
  const picture = pictures ? pictureUrl(card, size) : null;
  // Under a picture the text would be sent and laid out for nothing.
  const front = picture ? undefined : card.facts?.faces[0];
  return {
    hue: hueOf(card.game),
    seed: hashOf(card.name + card.id) % 100,
    art: front?.text
      ? { type: front.type, text: [...front.text].slice(0, LONGEST_TEXT).join('') }
      : { initial: /[\p{L}\p{N}]/u.exec(card.name)?.[0] ?? null },
    number: card.number ?? card.set.code,
    picture,
  };
}
