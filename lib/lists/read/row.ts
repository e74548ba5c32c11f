// Turns one table row into a list entry.
import type { Entry, WantedVariant } from '@/types/list';
import type { Columns, ColumnType } from './columns';
import { cleanText } from './lines';
import { quantityWarning, readQuantity } from './quantity';
import { toParse, parsesOf } from './readings';
import { isYes, readCondition, readFinish, readLanguage } from './variant-words';

/** Returns a row's non-empty cells of one column type, the preferred column first. */
export type Cells = (type: ColumnType) => string[];

/** Removes the escaping that spreadsheets use to keep a cell as text: `'+2`, `="007"`. */
export function unescapeCell(cell: string): string {
  const text = cleanText(cell)
    .replace(/^'(?=\s*[=+\-@＝＋－＠\d])/, '')
    .replace(/^="(.*)"$/, '$1');
  return /^(?:n\/a|#n\/a|null|nan|[-–—])$/i.test(text) ? '' : text;
}

/** Yu-Gi-Oh! lists call this the edition. */
const isPrintRun = (text: string): boolean =>
  /^(?:(?:1st|first)(?: ed\w*\.?)?|limited)$/i.test(text);

function idsOf(cells: Cells): Entry['ids'] {
  // A spreadsheet may have formatted the id as a number: 526,193 or 526193.0.
  const digits = (id?: string): string | undefined =>
    id && /^[\d,.' ]+$/.test(id) ? id.replace(/[.,]0{1,2}$|\D/g, '') : id;
  return {
    tcgplayer: digits(cells('tcgplayer')[0]),
    scryfall: cells('scryfall')[0]?.toLowerCase(),
    unlabelled: digits(cells('id')[0]),
  };
}

export function entryOf(line: number, cells: Cells, columns: Columns, warnings: string[]): Entry {
  const [[name = ''], [count = ''], [grade = '']] = [
    cells('name'),
    cells('quantity'),
    cells('condition'),
  ];
  const counted = columns.has('quantity') ? readQuantity(count) : 1;
  if (counted === null) warnings.push(quantityWarning(count));
  const graded = readCondition(grade);
  if (!graded) warnings.push(`The condition “${grade}” is not one that prices are kept for.`);

  const finish = [...cells('set').filter(isPrintRun), ...cells('finish').slice(0, 1)].map(
    readFinish,
  );
  const wanted: WantedVariant = {
    finish: finish.join(' ').trim() || (graded?.finish ?? null),
    condition: graded?.condition ?? null,
    language: readLanguage(cells('language')[0] ?? '') ?? graded?.language ?? null,
  };
  const sets = cells('set').filter((set) => !isPrintRun(set));
  const number = cells('number')[0]?.replace(/[.,]0+$/, '') ?? null;
  const stated = toParse({ name, sets, number }, wanted, counted ?? 1);
  // A hand-made sheet may have the name and number in one cell: `Charizard 4/102`.
  const typed = sets.length > 0 || number || !name ? [] : parsesOf(name, wanted, stated.quantity);
  const [first = stated, ...rest] = typed;

  const ids = idsOf(cells);
  const place = [sets[0] && `(${sets[0]})`, number].filter(Boolean);
  const text = [name, ...place].join(' ').trim() || (Object.values(ids ?? {}).find(Boolean) ?? '');
  const [[game], [rarity]] = [cells('game'), cells('rarity')];
  const isProxy = cells('proxy').some(isYes);
  return { line, text, parses: [first, ...rest], ids, game, rarity, isProxy, warnings };
}
