import type { ReactNode } from 'react';
import { countOf } from '@/lib/format/counts';
import { choiceValue, LIST_POST_PATH } from '@/lib/url/list';
import type { ListPage } from '@/types/list';
import { COLUMN_NAMES, COLUMN_TYPES, EUROPEAN_SCALE, type Column } from '@/types/list-file';

function ColumnField({ column }: { column: Column }): ReactNode {
  const { index, heading, type, by, samples } = column;
  const valueFor = (each: string): string => choiceValue(String(index + 1), each);
  return (
    <label data-column={index + 1} data-read-as={type}>
      <b>{heading || `Column ${index + 1}`}</b>
      <small>{samples.join(' · ') || 'Empty'}</small>
      <select name="column" defaultValue={by === 'choice' ? valueFor(type) : ''} className="field">
        <option value="">{by === 'choice' ? 'Automatic' : `Auto: ${COLUMN_NAMES[type]}`}</option>
        {COLUMN_TYPES.map((each) => (
          <option key={each} value={valueFor(each)}>
            {COLUMN_NAMES[each]}
          </option>
        ))}
      </select>
      {column.isEuropeanScale && <small>{EUROPEAN_SCALE}</small>}
    </label>
  );
}

/** How each column of a table was read, with a menu to read it otherwise. */
export function ColumnChooser({ columns }: { columns: readonly Column[] }): ReactNode {
  const unread = columns.filter(({ type }) => type === 'ignore');
  const hasDoubt = unread.some(({ mayBeCount }) => mayBeCount);
  return (
    <details className="list-columns" open={hasDoubt || columns.some(({ by }) => by === 'choice')}>
      <summary>
        {countOf(columns.length - unread.length, 'column')} read
        {unread.length > 0 && `, ${unread.length} not read`}
      </summary>
      <div className="panel">
        <div className="list-column-fields">
          {columns.map((column) => (
            <ColumnField key={column.index} column={column} />
          ))}
        </div>
        <button className="button mt-4" formAction={`${LIST_POST_PATH}?page=1`}>
          Read them this way
        </button>
      </div>
    </details>
  );
}

export function SheetChooser({ names, chosen }: NonNullable<ListPage['sheets']>): ReactNode {
  if (names.length < 2) return null;
  return (
    <div role="group" aria-label="Sheet" className="mb-3 flex flex-wrap items-center gap-1.5">
      <span className="mr-1 text-small text-muted">Sheet</span>
      {names.map((name) => (
        <button
          key={name}
          className="chip"
          name="sheet"
          value={name}
          // Another sheet has other columns.
          formAction={`${LIST_POST_PATH}?page=1&show=all&column=auto`}
          aria-current={name === chosen}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
