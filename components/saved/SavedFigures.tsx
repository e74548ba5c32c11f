import type { ReactNode } from 'react';
import { countOf } from '@/lib/format/counts';
import { formatMoney } from '@/lib/format/money';
import { compare, type Shift } from '@/lib/saved/compare';
import type { Baseline, Summary } from '@/types/saved';

function Shifted({ shift }: { shift: Shift | null }): ReactNode {
  return <span className={`change ${shift?.trend ?? 'flat'}`}>{shift?.text ?? 'no change'}</span>;
}

interface Props {
  baseline: Baseline | null;
  /** Undefined while it is on its way, and null if it could not be had. */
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
  const shifts = baseline && compare(baseline, summary);
  return (
    <div className="saved-figures">
      <p>
        <b>{countOf(total, 'match', 'matches')}</b> {shifts && <Shifted shift={shifts.total} />}
      </p>
      <p>
        <b>{lowest === null ? 'No price' : `Lowest ${formatMoney(lowest)}`}</b>{' '}
        {shifts && <Shifted shift={shifts.lowest} />}
      </p>
      {!baseline && <small>Open it to start following its changes.</small>}
      {baseline && !shifts && (
        <small>Not compared: last opened with {baseline.sample ? 'sample' : 'real'} prices.</small>
      )}
    </div>
  );
}
