'use client';

import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useDebouncedCallback } from 'use-debounce';
import { HiddenFields } from '@/components/site/HiddenFields';
import { tidyText, URL_KEYS } from '@/lib/url/keys';
import { queryString } from '@/lib/url/links';
import { linkLeavingSearch } from './clicks';
import { SearchBox } from './SearchBox';
import { useSearch } from './SearchState';

const DEBOUNCE_MS = 200;

/** The box of the search page. The text lives here, and goes to the URL when the typing pauses. */
export function SearchBar(): ReactNode {
  const { search, change, isPending } = useSearch();
  const [text, setText] = useState(search.q);
  /** The `q` that the box last wrote or showed. Any other in the URL came from elsewhere. */
  const known = useRef(search.q);
  /** The last search made by typing. While it is current, typing replaces its history entry. */
  const typedSearch = useRef<string | null>(null);

  function write(typed: string): void {
    const q = tidyText(typed);
    if (q === known.current) return;
    known.current = q;
    const history = typedSearch.current === queryString(search) ? 'replace' : 'push';
    typedSearch.current = queryString(change({ q }, history));
  }
  const writeSoon = useDebouncedCallback(write, DEBOUNCE_MS);

  useEffect(() => {
    if (search.q === known.current) return;
    known.current = search.q;
    writeSoon.cancel();
    setText(search.q);
  }, [search.q, writeSoon]);

  // A write that came after a click on a link, or after Back, would undo that navigation.
  useEffect(() => {
    const abandon = (q: string): void => {
      writeSoon.cancel();
      known.current = q;
      typedSearch.current = null;
      setText(q);
    };
    const onBack = (): void =>
      abandon(URL_KEYS.q.read(new URLSearchParams(location.search).get('q') ?? '') ?? '');
    const onClick = (event: MouseEvent): void => {
      const link = linkLeavingSearch(event);
      if (link?.pathname === location.pathname) abandon(known.current);
      else if (link) writeSoon.cancel();
    };
    addEventListener('popstate', onBack);
    addEventListener('click', onClick, true);
    return () => {
      writeSoon.cancel();
      removeEventListener('popstate', onBack);
      removeEventListener('click', onClick, true);
    };
  }, [writeSoon]);

  return (
    <SearchBox
      path={search.path}
      text={text}
      isBusy={isPending}
      onType={(typed, isComposing) => {
        setText(typed);
        if (isComposing) writeSoon.cancel();
        else writeSoon(typed);
      }}
      onCommit={(typed) => {
        setText(typed);
        writeSoon.cancel();
        write(typed);
        typedSearch.current = null;
      }}
    >
      <HiddenFields search={search} except={['q', 'verbatim']} />
    </SearchBox>
  );
}
