// What the cells of one row say about a card.
import type { Entry, Wanted } from '@/types/list';
import type { Columns, Meaning } from './columns';
import { tidy } from './lines';
import { quantityDoubt, readQuantity } from './quantity';
import { readingOf, readingsOf } from './readings';
import { isYes, readCondition, readFinish, readLanguage } from './variant-words';

/** The filled cells that have a meaning, the best first. */
export type Cells = (meaning: Meaning) => string[];

/** Undoes what keeps a spreadsheet from taking text for a formula or a number: `'+2`, `="007"`. */
export function plain(cell: string): string {
  const text = tidy(cell)
    .replace(/^'(?=\s*[=+\-@＝＋－＠\d])/, '')
    .replace(/^="(.*)"$/, '$1');
  return /^(?:n\/a|#n\/a|null|nan|[-–—])$/i.test(text) ? '' : text;
}

/** Yu-Gi-Oh! lists call this the edition. */
const isPrintRun = (text: string): boolean =>
  /^(?:(?:1st|first)(?: ed\w*\.?)?|limited)$/i.test(text);

function idsOf(cells: Cells): Entry['ids'] {
  // A spreadsheet may have dressed it as a number: 526,193 or 526193.0.
  const digits = (id?: string): string | undefined =>
    id && /^[\d,.' ]+$/.test(id) ? id.replace(/[.,]0{1,2}$|\D/g, '') : id;
  return {
    tcgplayer: digits(cells('tcgplayer')[0]),
    scryfall: cells('scryfall')[0]?.toLowerCase(),
    unlabelled: digits(cells('id')[0]),
  };
}

export function entryOf(line: number, cells: Cells, columns: Columns, doubts: string[]): Entry {
  const [[name = ''], [count = ''], [grade = '']] = [
    cells('name'),
    cells('quantity'),
    cells('condition'),
  ];
  const counted = columns.has('quantity') ? readQuantity(count) : 1;
  if (counted === null) doubts.push(quantityDoubt(count));
  const graded = readCondition(grade);
  if (!graded) doubts.push(`The condition “${grade}” is not one that prices are kept for.`);

  const finish = [...cells('set').filter(isPrintRun), ...cells('finish').slice(0, 1)].map(
    readFinish,
  );
  const wanted: Wanted = {
    finish: finish.join(' ').trim() || (graded?.finish ?? null),
    condition: graded?.condition ?? null,
    language: readLanguage(cells('language')[0] ?? '') ?? graded?.language ?? null,
  };
  const sets = cells('set').filter((set) => !isPrintRun(set));
  const number = cells('number')[0]?.replace(/[.,]0+$/, '') ?? null;
  const stated = readingOf({ name, sets, number }, wanted, counted ?? 1);
  // A sheet of one's own may hold `Charizard 4/102` in the one cell.
  const typed = sets.length > 0 || number || !name ? [] : readingsOf(name, wanted, stated.quantity);
  const [first = stated, ...rest] = typed;

  const ids = idsOf(cells);
  const place = [sets[0] && `(${sets[0]})`, number].filter(Boolean);
  const text = [name, ...place].join(' ').trim() || (Object.values(ids ?? {}).find(Boolean) ?? '');
  const [[game], [rarity]] = [cells('game'), cells('rarity')];
  const isProxy = cells('proxy').some(isYes);
  return { line, text, readings: [first, ...rest], ids, game, rarity, isProxy, doubts };
}
