'use client';

import { useRouter } from 'next/navigation';
import { useState, useTransition, type ReactNode } from 'react';
import { HiddenFields } from '@/components/site/HiddenFields';
import { useShownPrices } from '@/components/site/PriceView';
import { EMPTY_SEARCH, tidyText } from '@/lib/url/keys';
import { searchHref } from '@/lib/url/links';
import { SearchBox } from './SearchBox';

/** The search box outside the search page. It searches only on Enter. */
export function PlainSearchBar(): ReactNode {
  const router = useRouter();
  const { view } = useShownPrices();
  const [text, setText] = useState('');
  const [isPending, startTransition] = useTransition();

  function commit(typed: string): void {
    setText(typed);
    const q = tidyText(typed);
    if (q) startTransition(() => router.push(searchHref({ q, ...view })));
  }

  return (
    <SearchBox text={text} isBusy={isPending} onType={setText} onCommit={commit}>
      <HiddenFields search={{ ...EMPTY_SEARCH, ...view }} except={[]} />
    </SearchBox>
  );
}
