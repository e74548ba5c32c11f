import { useEffect, useState } from 'react';
import type { FacetValue } from '@/types/search';

/** A facet's whole list, fetched only when it is opened: hundreds of sets would weigh on every page. */
export function useAllValues(href: string | null): FacetValue[] | 'failed' | null {
  const [values, setValues] = useState<FacetValue[] | 'failed' | null>(null);

  useEffect(() => {
    if (href === null) return setValues(null);
    const request = new AbortController();
    fetch(`/api${href}`, { signal: request.signal })
      .then((response) => response.json())
      .then(setValues, () => request.signal.aborted || setValues('failed'));
    return () => request.abort();
  }, [href]);

  return values;
}
