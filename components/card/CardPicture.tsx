import type { ReactNode } from 'react';
import { gameColour, hashOf } from '@/components/site/game-colour';
import { pictureUrl } from '@/lib/url/tcgplayer';
import type { Card } from '@/types/card';

interface Props {
  card: Card;
  /** False where the operator has turned pictures off. */
  pictures: boolean;
  size?: 'small' | 'large';
  isEager?: boolean;
}

/**
 * A drawn face, with the picture laid over it. A picture that never arrives leaves the face, so the
 * fallback needs no script. The name stands beside it as text, so both are decoration.
 */
export function CardPicture({ card, pictures, size = 'small', isEager = false }: Props): ReactNode {
  const url = pictures ? pictureUrl(card, size) : null;
  const style = { ...gameColour(card.game), '--seed': hashOf(card.name + card.id) % 100 };
  return (
    <span
      className="face"
      style={style}
      data-name={card.name}
      data-number={card.number ?? card.set.code}
      aria-hidden
    >
      <span data-initial={/[\p{L}\p{N}]/u.exec(card.name)?.[0]} />
      {url && (
        // eslint-disable-next-line @next/next/no-img-element -- the image optimiser is off on purpose
        <img src={url} alt="" loading={isEager ? 'eager' : 'lazy'} />
      )}
    </span>
  );
}
