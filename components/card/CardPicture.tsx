import type { CSSProperties, ReactNode } from 'react';
import type { Face } from './face';

interface Props {
  name: string;
  face: Face;
  isEager?: boolean;
}

/**
 * A generated placeholder with the picture on top, so a missing picture needs no script. Both are
 * hidden from screen readers, because the name is next to them as text.
 */
export function CardPicture({ name, face, isEager = false }: Props): ReactNode {
  const style: CSSProperties & Record<`--${string}`, number> = {
    '--hue': face.hue,
    '--seed': face.seed,
  };
  return (
    <span className="face" style={style} data-name={name} data-number={face.number} aria-hidden>
      {'type' in face.art ? (
        <span data-type={face.art.type} data-text={face.art.text} />
      ) : (
        <span data-initial={face.art.initial} />
      )}
      {face.picture && (
        // eslint-disable-next-line @next/next/no-img-element -- the image optimiser is off on purpose
        <img src={face.picture} alt="" loading={isEager ? 'eager' : 'lazy'} />
      )}
    </span>
  );
}
