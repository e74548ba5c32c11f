'use client';

import { useState, type ComponentProps, type ReactNode } from 'react';
import type { ShownSearch } from '@/types/saved';
import { useLazy } from './use-lazy';

interface Props {
  shown: ShownSearch;
  button: ComponentProps<'button'>;
}

/** All of saving that is in the first load: it notes a press, and fetches the rest. */
export function SaveTrigger({ shown, button }: Props): ReactNode {
  const [code, wake] = useLazy(() => import('./Saving'), 'cardsift:saved:');
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button {...button} aria-expanded={isOpen} onClick={() => (setOpen(!isOpen), wake())} />
      {code && <code.Saving shown={shown} isOpen={isOpen} setOpen={setOpen} />}
    </>
  );
}
