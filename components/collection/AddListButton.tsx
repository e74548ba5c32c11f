'use client';

import type { ReactNode } from 'react';
import { Icon } from '@/components/site/Icon';
import { IMPORT_POST_PATH } from '@/lib/url/collection';
import { useCollection } from './CollectionState';

/** Sends the list of the form around it to the import's preview. */
export function AddListButton(): ReactNode {
  if (!useCollection().isOn) return null;
  return (
    <button className="button" formAction={IMPORT_POST_PATH}>
      <Icon name="plus" />
      Add to my collection
    </button>
  );
}
