'use client';

import { useEffect, useRef, type ReactNode } from 'react';
import { ChangeForm } from './ChangeForm';

/** Takes the key from behind the address's `#`. It leaves the browser's history once the form is sent. */
export function OpenForm(): ReactNode {
  const box = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const takeKey = (): void => {
      if (!box.current || !location.hash) return;
      box.current.value = location.hash.slice(1);
    };
    takeKey();
    addEventListener('hashchange', takeKey);
    return () => removeEventListener('hashchange', takeKey);
  }, []);
  return (
    <ChangeForm fields={{ do: 'open' }} className="grid justify-items-start gap-3">
      <label className="labelled w-full">
        Its link or key
        <input
          ref={box}
          name="key"
          required
          autoComplete="off"
          autoCapitalize="none"
          className="field"
        />
      </label>
      <button
        className="button primary"
        onClick={() => history.replaceState(history.state, '', location.pathname)}
      >
        Open it in this browser
      </button>
    </ChangeForm>
  );
}
