// Whether a row's cards are owned, by its status, its ticks and its section.
import { ownershipOf, tickOf } from '@/lib/lists/read/ownership';
import { readQuantity } from '@/lib/lists/read/quantity';
import type { Cell, Cells, Field, Layout } from './layout';

interface Status {
  exclusion?: string;
  warning?: string;
}

const excludedBy = ({ field, text }: Cell): Status => ({
  exclusion: `Its “${field.heading}” is “${text}”.`,
});

const doubtOf = ({ field, text }: Cell): Status => ({
  warning: `${text ? `“${text}”` : 'A blank'} under “${field.heading}” leaves open whether it is owned, so it counts.`,
});

const countsCopies = (text: string): boolean => (readQuantity(text) ?? 0) > 0;

/** A blank among ticks is no tick. Among `Sold` and `For sale` it is a card like any other. */
function statusOfBlank(field: Field): Status {
  const { heading, samples } = field;
  const asked = ownershipOf(heading);
  if (asked === 'not owned') return {};
  const said = samples.map(ownershipOf);
  const isTicked = samples.some((text) => tickOf(text) ?? countsCopies(text));
  if (isTicked || (said.includes('owned') && !said.includes('not owned')))
    return { exclusion: `It is not marked under “${heading}”.` };
  return asked === 'owned' || said.includes('owned') ? doubtOf({ field, text: '' }) : {};
}

function statusOf(cell: Cell): Status {
  const { field, text } = cell;
  const asked = ownershipOf(field.heading);
  // An x is a tick, except among ticks of another kind.
  const isCross =
    /^x$/i.test(text) && field.samples.some((other) => tickOf(other) && !/^[x1]$/i.test(other));
  const tick = tickOf(text) ?? (asked === 'owned' && countsCopies(text) ? true : undefined);
  if (tick !== undefined)
    return (tick && !isCross) === (asked === 'not owned') ? excludedBy(cell) : {};
  const said = ownershipOf(text);
  if (said === undefined) return doubtOf(cell);
  return said === 'not owned' ? excludedBy(cell) : {};
}

export function statusIn(cells: Cells, layout: Layout): Status {
  const saysNotOwned = ({ text }: Cell): boolean => ownershipOf(text) === 'not owned';
  const filled = cells('status');
  const statuses = [
    ...layout.fields('status').map((field) => {
      const cell = filled.find((each) => each.field === field);
      return cell ? statusOf(cell) : statusOfBlank(field);
    }),
    ...cells('section').filter(saysNotOwned).map(excludedBy),
    // `Traded` in a remark may be how the card came, or how it went.
    ...cells('ignore').filter(saysNotOwned).map(doubtOf),
  ];
  return (
    statuses.find(({ exclusion }) => exclusion) ?? statuses.find(({ warning }) => warning) ?? {}
  );
}
