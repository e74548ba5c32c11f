'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useRef } from 'react';
import type { PriceDelay } from '@/types/live';

/** A tab that was left open stops asking. */
const MOST_TRIES = 12;
const QUIET_MS = 700;

/** Fetches the page again, in place, when prices that were late or put off should be there. */
export function LateRefresh({ delay }: { delay: PriceDelay }): null {
  const router = useRouter();
  const tries = useRef({ url: '', count: 0 });

  // Every answer from the server brings a new `delay`, so this arms once for each.
  useEffect(() => {
    if (tries.current.url !== location.href) tries.current = { url: location.href, count: 0 };
    if (delay.retryInMs === null || tries.current.count >= MOST_TRIES) return;

    const due = Date.now() + delay.retryInMs;
    let timer: number;
    const arm = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(refresh, Math.max(due - Date.now(), QUIET_MS));
    };
    const refresh = (): void => {
      if (document.hidden) return arm();
      tries.current.count++;
      router.refresh();
    };
    arm();
    // Not while the visitor types: that would fetch a text that they have left behind.
    document.addEventListener('input', arm);
    return () => {
      clearTimeout(timer);
      document.removeEventListener('input', arm);
    };
  }, [delay, router]);

  return null;
}
