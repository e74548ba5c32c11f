import type { ReactNode } from 'react';
import { countOf } from '@/lib/format/counts';
import { formatMoney } from '@/lib/format/money';
import { compare, compareList, type FigureChange, type Money } from '@/lib/saved/compare';
import type { Baseline, ListBaseline, ListSummary, Summary } from '@/types/saved';

function Unanswered({ hasFailed }: { hasFailed: boolean }): ReactNode {
  return (
    <div className="saved-figures">
      <small>{hasFailed ? 'Could not be checked just now.' : 'Checking…'}</small>
    </div>
  );
}

interface FiguresProps {
  baseline: { sample: boolean } | null;
  /** Each with its change: null if it has none, and undefined if it was not compared. */
  figures: [text: string, change: FigureChange | null | undefined][];
}

function Figures({ baseline, figures }: FiguresProps): ReactNode {
  return (
    <div className="saved-figures">
      {figures.map(([text, change]) => (
        <p key={text}>
          <b>{text}</b>{' '}
          {change !== undefined && (
            <span className={`change ${change?.trend ?? 'flat'}`}>
              {change?.text ?? 'no change'}
            </span>
          )}
        </p>
      ))}
      {!baseline && <small>Open it to start following its changes.</small>}
      {baseline && figures.every(([, change]) => change === undefined) && (
        <small>Not compared: last opened with {baseline.sample ? 'sample' : 'real'} prices.</small>
      )}
    </div>
  );
}

interface Props<Before, Now> {
  baseline: Before | null;
  /** Undefined while loading, and null if the request failed. */
  summary: Now | null | undefined;
  money?: Money;
}

/** What a search finds now, and how that differs from when it was last opened. */
export function SavedFigures({
  baseline,
  summary,
  money = formatMoney,
}: Props<Baseline, Summary>): ReactNode {
  if (!summary) return <Unanswered hasFailed={summary === null} />;
  const { total, lowest } = summary;
  const changes = baseline && compare(baseline, summary, money);
  return (
    <Figures
      baseline={baseline}
      figures={[
        [countOf(total, 'match', 'matches'), changes?.total],
        [lowest === null ? 'No price' : `Lowest ${money(lowest)}`, changes?.lowest],
      ]}
    />
  );
}

/** The same for a list. */
export function SavedListFigures({
  baseline,
  summary,
  money = formatMoney,
}: Props<ListBaseline, ListSummary>): ReactNode {
  if (!summary) return <Unanswered hasFailed={summary === null} />;
  const changes = baseline && compareList(baseline, summary, money);
  return (
    <Figures
      baseline={baseline}
      figures={[
        [`${countOf(summary.cards, 'card')} priced`, changes?.cards],
        [`Total ${formatMoney(summary.cents, summary.currency)}`, changes?.total],
      ]}
    />
  );
}
