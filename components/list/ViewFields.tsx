import type { ReactNode } from 'react';
import { listFields } from '@/lib/url/list';
import type { ListPayload, ListView } from '@/types/list';

interface Props {
  payload?: ListPayload;
  view: Partial<ListView>;
}

/** Hidden fields that send the list and the visitor's choices with a form. */
export function ViewFields({ payload, view }: Props): ReactNode {
  const list =
    payload && 'packed' in payload
      ? [
          ['packed', payload.packed],
          ['file-name', payload.fileName],
        ]
      : [['cards', payload?.cards]];
  return [...list, ...listFields(view)].map(
    ([name, value], at) =>
      name && value && <input key={at} type="hidden" name={name} value={value} />,
  );
}
