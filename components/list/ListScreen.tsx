import type { ReactNode } from 'react';
import { IgnoredNotice } from '@/components/site/Notices';
import type { ListAnswer } from '@/types/list';
import { ListForm } from './ListForm';
import { ListFormats } from './ListFormats';
import { PricedScreen } from './PricedScreen';
import { PrintingChooser } from './PrintingChooser';

interface Props {
  answer: ListAnswer;
  canExport: boolean;
  /** Whether this server can answer an upload with a page. */
  showsUploads: boolean;
}

export function ListScreen({ answer, canExport, showsUploads }: Props): ReactNode {
  const { priced, refusal, view, games, ignoredGame } = answer;
  const form = <ListForm {...{ answer, canExport, showsUploads }} />;
  if (priced?.choosing)
    return <PrintingChooser {...priced.choosing} carried={priced.carried} view={view} />;
  const ignored = ignoredGame
    ? [{ text: `game=${ignoredGame}`, reason: 'there is no such game' }]
    : [];
  if (priced) {
    return (
      <>
        <IgnoredNotice ignored={ignored} />
        <PricedScreen
          {...{ priced, view, games, canExport, form }}
          isEditable={answer.text !== ''}
        />
      </>
    );
  }
  return (
    <div className="list-start">
      <div>
        <h1 className="text-display">Price a list</h1>
        <p className="mt-2 mb-5 text-muted">
          Paste a deck or upload a collection, of any game, and see what it is worth.
        </p>
        {refusal && (
          <p role="alert" className="notice text-body">
            {refusal.message}
            {refusal.status === 413 &&
              !answer.text &&
              ' If you pasted it, go back to find it in the box.'}
          </p>
        )}
        {form}
      </div>
      <ListFormats />
    </div>
  );
}
