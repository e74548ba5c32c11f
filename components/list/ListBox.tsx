'use client';

import { useEffect, useRef, type ReactNode } from 'react';
import { useDebouncedCallback } from 'use-debounce';

/** Safari allows a page about three changes to its history a second. */
const PAUSE_MS = 400;

/** The text box. What is typed is kept with the history's entry, so that Back brings it back. */
export function ListBox({ text }: { text: string }): ReactNode {
  const box = useRef<HTMLTextAreaElement>(null);
  const keep = useDebouncedCallback(
    (typedList: string) => history.replaceState({ ...history.state, typedList }, ''),
    PAUSE_MS,
  );
  useEffect(() => {
    if (!box.current) return;
    const kept: unknown = history.state?.typedList;
    // Text that was typed before the scripts came, or before a change of currency, goes first.
    if (box.current.value !== text) keep(box.current.value);
    else if (typeof kept === 'string') box.current.value = kept;
  });
  return (
    <textarea
      ref={box}
      id="cards"
      name="cards"
      defaultValue={text}
      onChange={(event) => keep(event.target.value)}
      onBlur={() => keep.flush()}
      rows={10}
      className="field list-box"
      placeholder={'4 Lightning Bolt\n2 Gardevoir ex SVI 86\ncharizard 4/102'}
      spellCheck={false}
      autoCapitalize="off"
    />
  );
}
