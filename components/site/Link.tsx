'use client';

import { useRouter } from 'next/navigation';
import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { opensHere } from '@/components/search/clicks';

interface Props extends ComponentProps<'a'> {
  href: string;
  /** Changes the page where it stands, with no scrolling and no new history entry. */
  inPlace?: boolean;
}

/**
 * A link through Next's router. Every page here is dynamic, so prefetching would bring nothing, and
 * `next/link` is 3 kB that are mostly for prefetching.
 */
export function Link({ inPlace = false, ...anchor }: Props): ReactNode {
  const router = useRouter();

  function follow(event: MouseEvent<HTMLAnchorElement>): void {
    anchor.onClick?.(event);
    if (event.defaultPrevented || !opensHere(event)) return;
    event.preventDefault();
    if (inPlace) router.replace(anchor.href, { scroll: false });
    else router.push(anchor.href);
  }

  return <a {...anchor} onClick={follow} />;
}
