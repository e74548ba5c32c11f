import { hashOf, hueOf } from '@/components/site/game-colour';
import { pictureUrl } from '@/lib/url/tcgplayer';
import type { Card } from '@/types/card';

/** The values for drawing a card's placeholder and picture. */
export interface Face {
  hue: number;
  /** From 0 to 99. Varies the placeholder art from card to card. */
  seed: number;
  initial: string | null;
  number: string | null;
  picture: string | null;
}

/** `pictures` is false where the operator has turned them off. */
export function faceOf(card: Card, pictures: boolean, size: 'small' | 'large' = 'small'): Face {
  return {
    hue: hueOf(card.game),
    seed: hashOf(card.name + card.id) % 100,
    initial: /[\p{L}\p{N}]/u.exec(card.name)?.[0] ?? null,
    number: card.number ?? card.set.code,
    picture: pictures ? pictureUrl(card, size) : null,
  };
}
