import type { ReactNode } from 'react';
import { listFields } from '@/lib/url/list';
import type { ListPayload, ListView } from '@/types/list';

interface Props {
  carried?: ListPayload;
  view: Partial<ListView>;
}

/** Hidden fields that send the list and the visitor's choices with a form. */
export function ViewFields({ carried, view }: Props): ReactNode {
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
