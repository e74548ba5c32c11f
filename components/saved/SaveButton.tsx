import type { ReactNode } from 'react';
import { Icon } from '@/components/site/Icon';
import { savedQuery } from '@/lib/saved/query';
import type { Search } from '@/types/search';
import { SaveTrigger } from './SaveTrigger';

/** The server renders every state, and CSS shows the right one. */
export function SaveButton({ search, title }: { search: Search; title: string }): ReactNode {
  const children = (
    <>
      <Icon name="bookmark" />
      <span className="wide-only when-unsaved">Save</span>
      <span className="wide-only when-saved">Saved</span>
    </>
  );
  return (
    <div className="save needs-script">
      <SaveTrigger
        shown={{ query: savedQuery(search), title }}
        button={{ type: 'button', className: 'button', 'aria-haspopup': 'dialog', children }}
      />
      <span aria-live="polite">
        <span className="toast when-waiting">Not saved yet: waiting for the connection.</span>
      </span>
    </div>
  );
}
