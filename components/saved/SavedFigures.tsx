import type { ReactNode } from 'react';
import { countOf } from '@/lib/format/counts';
import { formatMoney } from '@/lib/format/money';
import { compare, type FigureChange } from '@/lib/saved/compare';
import type { Baseline, Summary } from '@/types/saved';

function ChangeLabel({ change }: { change: FigureChange | null }): ReactNode {
  return <span className={`change ${change?.trend ?? 'flat'}`}>{change?.text ?? 'no change'}</span>;
}

interface Props {
  baseline: Baseline | null;
  /** Undefined while loading, and null if the request failed. */
  summary: Summary | null | undefined;
}

/** What a search finds now, and how that differs from when it was last opened. */
export function SavedFigures({ baseline, summary }: Props): ReactNode {
  if (!summary) {
    return (
      <div className="saved-figures">
        <small>{summary === null ? 'Could not be checked just now.' : 'Checking…'}</small>
      </div>
    );
  }
  const { total, lowest } = summary;
  const changes = baseline && compare(baseline, summary);
  return (
    <div className="saved-figures">
      <p>
        <b>{countOf(total, 'match', 'matches')}</b>{' '}
        {changes && <ChangeLabel change={changes.total} />}
      </p>
      <p>
        <b>{lowest === null ? 'No price' : `Lowest ${formatMoney(lowest)}`}</b>{' '}
        {changes && <ChangeLabel change={changes.lowest} />}
      </p>
      {!baseline && <small>Open it to start following its changes.</small>}
      {baseline && !changes && (
        <small>Not compared: last opened with {baseline.sample ? 'sample' : 'real'} prices.</small>
      )}
    </div>
  );
}
