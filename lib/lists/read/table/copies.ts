// How many copies a row has: owned, by finish, and wanted.
import { quantityWarning, readQuantity } from '@/lib/lists/read/quantity';
import { isNo, isYes } from '@/lib/lists/read/answers';
import type { Cell, Cells, Layout } from './layout';
import { statusIn } from './status';

export interface Copies {
  quantity: number;
  /** The finish that its column is for. */
  printing?: string;
  exclusion?: string;
  warning?: string;
}

const PLAYSET = 4;

function countIn(cell: Cell | undefined): Copies {
  const text = cell?.text ?? '0';
  const quantity = readQuantity(text) ?? (isYes(text) ? 1 : isNo(text) ? 0 : null);
  if (quantity === null) return { quantity: 1, warning: quantityWarning(text) };
  return cell?.field.mayBeCount
    ? { quantity, warning: `“${text}” under “${cell.field.heading}” is taken for the quantity.` }
    : { quantity };
}

function ownedIn(cells: Cells, layout: Layout): Copies[] {
  const fields = layout.fields('quantity');
  const [count] = cells('quantity');
  if (!layout.has('foil-quantity')) {
    if (fields.length === 0) return [{ quantity: cells('wanted').some(isCount) ? 0 : 1 }];
    // A blank among filled counts is none. A column with no count at all says nothing.
    const isUnused = [...fields, ...layout.fields('wanted')].every(({ samples }) => !samples[0]);
    // A guess is too little to leave a card out by.
    const isUnknown = isUnused || (!count && fields[0]?.mayBeCount);
    return [isUnknown ? { quantity: 1, warning: quantityWarning('') } : countIn(count)];
  }
  const foils = cells('foil-quantity').map((cell) => ({
    ...countIn(cell),
    printing: cell.field.printing ?? 'foil',
  }));
  const plainField = fields.find(({ printing }) => printing === 'normal') ?? fields[0];
  const plain = countIn(cells('quantity').find(({ field }) => field === plainField));
  if (/total/i.test(plainField?.heading ?? ''))
    plain.quantity = foils.reduce(
      (rest, { quantity }) => Math.max(0, rest - quantity),
      plain.quantity,
    );
  // Without a finish of its own, a holo rare's plain copy is the holo.
  return [{ ...plain, printing: plainField?.printing ?? undefined }, ...foils];
}

const isCount = (cell: Cell): boolean => countIn(cell).quantity > 0;

/** Never empty: a row without a copy gives none, excluded. */
export function copiesIn(cells: Cells, layout: Layout): Copies[] {
  const status = statusIn(cells, layout);
  const flag = cells('wanted').find(({ text }) => isYes(text) && !/\d/.test(text));
  const marked = status.exclusion ?? (flag && `It is marked under “${flag.field.heading}”.`);
  const each = cells('playset').some(({ text }) => isYes(text)) ? PLAYSET : 1;
  const owned = ownedIn(cells, layout)
    .filter(({ quantity }) => quantity > 0)
    .map((copies) => ({
      ...copies,
      quantity: copies.quantity * each,
      exclusion: marked,
      warning: [copies.warning, status.warning].filter(Boolean).join(' '),
    }));
  const wanted = cells('wanted')
    .filter((cell) => isCount(cell))
    .map((cell) => ({
      ...countIn(cell),
      exclusion: `It is listed under “${cell.field.heading}”.`,
    }));
  const all = [...owned, ...(flag && owned.length > 0 ? [] : wanted)];
  return all.length > 0 ? all : [{ quantity: 0, exclusion: marked ?? 'The row has no copies.' }];
}
