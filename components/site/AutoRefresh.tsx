'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useRef } from 'react';
import type { PriceDelay } from '@/types/live';

const QUIET_MS = 700;

interface Props {
  delay: Pick<PriceDelay, 'retryInMs'>;
  /** Limits the refreshes, so that a forgotten tab does not poll for ever. */
  mostTries?: number;
  /** Waits while the keyboard is on the page's content, which the refresh may replace. */
  keepsFocus?: boolean;
}

/** Refreshes the page in place when what it waits for should have arrived. */
export function AutoRefresh({ delay, mostTries = 12, keepsFocus }: Props): null {
  const router = useRouter();
  const tries = useRef({ url: '', count: 0 });

  // `delay` is a new object on every server render, so each schedules one refresh.
  useEffect(() => {
    if (tries.current.url !== location.href) tries.current = { url: location.href, count: 0 };
    if (delay.retryInMs === null || tries.current.count >= mostTries) return;

    const due = Date.now() + delay.retryInMs;
    let timer: number;
    const schedule = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(refresh, Math.max(due - Date.now(), QUIET_MS));
    };
    const refresh = (): void => {
      if (document.hidden || (keepsFocus && document.querySelector('main :focus-visible')))
        return schedule();
      tries.current.count++;
      router.refresh();
    };
    schedule();
    // Postpone while the visitor types, or the refresh would fetch an outdated search.
    document.addEventListener('input', schedule);
    return () => {
      clearTimeout(timer);
      document.removeEventListener('input', schedule);
    };
  }, [delay, mostTries, keepsFocus, router]);

  return null;
}
