// Buttons and not links, since each must send the list along.
import type { ReactNode } from 'react';
import { Icon } from '@/components/site/Icon';
import { formatCount } from '@/lib/format/counts';
import { LIST_POST_PATH } from '@/lib/url/list';
import {
  LINE_STATUSES,
  LIST_SORT_NAMES,
  LIST_SORTS,
  STATUS_NAMES,
  type LineStatus,
  type ListSort,
  type Totals,
} from '@/types/list';

interface FilterProps {
  counts: Totals['lines'];
  shown: LineStatus | null;
}

export function StatusFilter({ counts, shown }: FilterProps): ReactNode {
  const all = LINE_STATUSES.reduce((sum, status) => sum + counts[status], 0);
  const present = LINE_STATUSES.filter((status) => counts[status] > 0 || status === shown);
  return (
    <div role="group" aria-label="Lines shown" className="flex flex-wrap gap-1.5">
      {[null, ...present].map((status) => (
        <button
          key={status}
          className="chip"
          name="show"
          formAction={`${LIST_POST_PATH}?page=1`}
          value={status ?? 'all'}
          aria-current={status === shown}
        >
          {status ? STATUS_NAMES[status] : 'All lines'}{' '}
          <span className="text-muted tabular-nums">
            {formatCount(status ? counts[status] : all)}
          </span>
        </button>
      ))}
    </div>
  );
}

export function ListPager({ page, last }: { page: number; last: number }): ReactNode {
  if (last <= 1) return null;
  const to = (target: number, label: ReactNode): ReactNode =>
    target >= 1 &&
    target <= last &&
    target !== page && (
      <button className="button" name="page" value={target}>
        {label}
      </button>
    );
  return (
    <nav aria-label="Pages" className="pager gap-1.5">
      {to(1, 'First')}
      {to(
        page - 1,
        <>
          <Icon name="left" />
          <span className="wide-only">Previous</span>
        </>,
      )}
      <span className="px-1.5 text-small tabular-nums">
        Page {formatCount(page)} of {formatCount(last)}
      </span>
      {to(
        page + 1,
        <>
          <span className="wide-only">Next</span>
          <Icon name="right" />
        </>,
      )}
      {to(last, 'Last')}
    </nav>
  );
}

export function SortSelect({ sort }: { sort: ListSort }): ReactNode {
  return (
    <div className="flex gap-2">
      <select name="sort" aria-label="Sort by" defaultValue={sort} className="field">
        {LIST_SORTS.map((each) => (
          <option key={each} value={each}>
            {LIST_SORT_NAMES[each]}
          </option>
        ))}
      </select>
      <button className="button" formAction={`${LIST_POST_PATH}?page=1`}>
        Sort
      </button>
    </div>
  );
}
