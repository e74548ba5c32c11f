'use client';

import type { ReactNode } from 'react';
import { Icon } from '@/components/site/Icon';
import { formatCount } from '@/lib/format/counts';
import { ChangeForm } from './ChangeForm';
import { useCollection } from './CollectionState';
import { useOwned } from './use-owned';

export interface CardToAdd {
  id: string;
  name: string;
  /** Those of the price that is shown. */
  printing?: string;
  language?: string;
}

export function AddButton({
  id,
  name,
  printing,
  language,
  label = 'Add',
}: CardToAdd & { label?: string }): ReactNode {
  const owned = useOwned(id);
  if (!useCollection().isOn) return null;
  return (
    <ChangeForm fields={{ do: 'add', card: id, printing, language }} className="add" isSmall>
      <button className="button" aria-label={`${label}: ${name}`}>
        <Icon name="plus" />
        <span>{label}</span>
      </button>
      {owned > 0 && <span data-owned={owned}>You own {formatCount(owned)}</span>}
    </ChangeForm>
  );
}
