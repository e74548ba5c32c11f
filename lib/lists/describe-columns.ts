import type { PricedList } from '@/types/list';
import type { Column } from '@/types/list-file';

/** How a table was read, in lines for a terminal. */
export function describeColumns({
  columns = [],
  sheets,
}: Pick<PricedList, 'columns' | 'sheets'>): string[] {
  const named = ({ index, heading }: Column): string => `${index + 1} “${heading}”`;
  const read = columns.filter(({ type }) => type !== 'ignore');
  const unread = columns.filter(({ type }) => type === 'ignore');
  const asRead = (column: Column): string =>
    `${named(column)} as ${column.type}${column.isEuropeanScale ? ' on Cardmarket’s scale' : ''}`;
  const withDoubt = (column: Column): string =>
    named(column) + (column.mayBeCount ? ' (counts?)' : '');
  return [
    sheets &&
      sheets.names.length > 1 &&
      `Sheet read: ${sheets.chosen}, of ${sheets.names.join(', ')}. Choose with --sheet.`,
    read.length > 0 && `Columns read: ${read.map(asRead).join(', ')}.`,
    unread.length > 0 && `Columns not read: ${unread.map(withDoubt).join(', ')}.`,
    columns.length > 0 && 'To read one otherwise: --column 3:quantity',
  ].filter((line) => typeof line === 'string');
}
