import type { ReactNode } from 'react';
import { formFields } from '@/lib/url/links';
import type { Search } from '@/types/search';

/** Carries the rest of a search through a form that is sent without JavaScript. */
export function HiddenFields({
  search,
  except,
}: {
  search: Search;
  except: readonly string[];
}): ReactNode {
  return formFields(search, except).map(([name, value]) => (
    <input key={`${name}=${value}`} type="hidden" name={name} value={value} />
  ));
}
