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
}

export function ListScreen({ answer, canExport }: Props): ReactNode {
  const { priced, delay, problem, view, games, ignoredGame } = answer;
  const form = <ListForm answer={answer} />;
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
          {...{ priced, delay, view, games, canExport, form }}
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
        {problem && (
          <p role="alert" className="notice text-body">
            {problem.message}
            {problem.status === 413 &&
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
