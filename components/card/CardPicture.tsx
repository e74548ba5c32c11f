import type { CSSProperties, ReactNode } from 'react';
import type { Face } from './face';

interface Props {
  name: string;
  face: Face;
  isEager?: boolean;
}

/**
 * A drawn face, with the picture laid over it. A picture that never arrives leaves the face, so the
 * fallback needs no script. The name stands beside it as text, so both are decoration.
 */
export function CardPicture({ name, face, isEager = false }: Props): ReactNode {
  const style: CSSProperties & Record<`--${string}`, number> = {
    '--hue': face.hue,
    '--seed': face.seed,
  };
  return (
    <span className="face" style={style} data-name={name} data-number={face.number} aria-hidden>
      <span data-initial={face.initial} />
      {face.picture && (
        // eslint-disable-next-line @next/next/no-img-element -- the image optimiser is off on purpose
        <img src={face.picture} alt="" loading={isEager ? 'eager' : 'lazy'} />
      )}
    </span>
  );
}
