import type { ReactNode } from 'react';
import { listFields } from '@/lib/url/list';
import type { Carried, ListView } from '@/types/list';

/** Carries a list, and what the visitor has settled about it, through a form. */
export function ViewFields({
  carried,
  view,
}: {
  carried?: Carried;
  view: Partial<ListView>;
}): ReactNode {
  const list =
    carried && 'packed' in carried
      ? [
          ['packed', carried.packed],
          ['file-name', carried.fileName],
        ]
      : [['cards', carried?.cards]];
  return [...list, ...listFields(view)].map(
    ([name, value], at) =>
      name && value && <input key={at} type="hidden" name={name} value={value} />,
  );
}
