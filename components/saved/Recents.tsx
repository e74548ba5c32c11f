import { useState, type ReactNode, type RefObject } from 'react';
import { clearRecents, RECENT_PREFIX, recentsOf } from '@/lib/saved/recents';
import { followTyping } from '@/lib/saved/typing';
import { useRecords } from './use-records';

// Shared by all pages, because typing may start on one page and end on another.
const typing = followTyping();
for (const name of ['focusout', 'popstate', 'pagehide', 'visibilitychange']) {
  addEventListener(name, typing.leave);
}

export function recordSearchText(how: 'type' | 'commit', text: string): void {
  // Away from the search page, typing alone searches nothing.
  if (how === 'type' && location.pathname !== '/') return;
  typing[how](text);
  // The search box may have lost focus while this module was loading.
  if (!document.activeElement?.matches('[name=q]')) queueMicrotask(typing.leave);
}

interface Props {
  box: RefObject<HTMLInputElement | null>;
  onChoose(text: string): void;
}

export function Recents({ box, onChoose }: Props): ReactNode {
  const stored = useRecords(RECENT_PREFIX);
  const recents = typeof stored === 'string' ? [] : recentsOf(stored);
  const [isCleared, setCleared] = useState(false);

  /** The pressed button disappears, so focus the box. On touch that would open a keyboard. */
  function keepFocus(): void {
    if (!matchMedia('(pointer: coarse)').matches) box.current?.focus();
  }

  return (
    <>
      {recents.length > 0 && (
        <div className="recents">
          <span aria-hidden>Recent</span>
          <ul aria-label="Recent searches">
            {recents.map((text) => (
              <li key={text}>
                <button
                  type="button"
                  className="chip"
                  onClick={() => {
                    keepFocus();
                    onChoose(text);
                  }}
                >
                  <span>{text}</span>
                </button>
              </li>
            ))}
          </ul>
          <button
            type="button"
            className="link"
            aria-label="Clear recent searches"
            onClick={() => {
              keepFocus();
              clearRecents();
              setCleared(true);
            }}
          >
            Clear
          </button>
        </div>
      )}
      <span aria-live="polite" className="sr-only">
        {isCleared && recents.length === 0 && 'Recent searches cleared'}
      </span>
    </>
  );
}
