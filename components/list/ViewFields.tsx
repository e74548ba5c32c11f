import type { ReactNode } from 'react';
import { listFields } from '@/lib/url/list';
import type { ListPayload, ListView } from '@/types/list';

interface Props {
  payload?: ListPayload;
  view: Partial<ListView>;
}

/** Hidden fields that send the list, or its upload's id, and the visitor's choices with a form. */
export function ViewFields({ payload, view }: Props): ReactNode {
  const cards = payload && 'cards' in payload ? [['cards', payload.cards]] : [];
  return [...cards, ...listFields(view)].map(([name, value], at) => (
    <input key={at} type="hidden" name={name} value={value} />
  ));
}
