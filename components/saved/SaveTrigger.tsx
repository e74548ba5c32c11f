'use client';

import { useState, type ComponentProps, type ReactNode } from 'react';
import type { ShownSearch } from '@/types/saved';
import { useLazy } from './use-lazy';

interface Props {
  shown: ShownSearch;
  button: ComponentProps<'button'>;
}

/** The only saving code in the first page load. It loads the rest when needed. */
export function SaveTrigger({ shown, button }: Props): ReactNode {
  const [code, loadNow] = useLazy(() => import('./Saving'), 'cardsift:saved:');
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button {...button} aria-expanded={isOpen} onClick={() => (setOpen(!isOpen), loadNow())} />
      {code && <code.Saving shown={shown} isOpen={isOpen} setOpen={setOpen} />}
    </>
  );
}
