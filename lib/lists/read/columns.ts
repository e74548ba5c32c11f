import { keyOf } from '@/lib/query/fold';
import { bySpelling } from '@/lib/query/collector/words';

/** The headers for each column type. If a file has several, the earlier one here wins. */
const HEADERS = {
  quantity: `quantity, qty, count, copies, total quantity, total qty, amount, owned, quantity owned,
    have, number of copies, add to quantity, anzahl, menge, quantité, cantidad, quantità`,
  name: `card name, product name, name, card, english name, simple name, product, item name, item,
    title, cards, karte, kartenname, carte, nom, carta, nombre, nome`,
  set: `set name, edition name, expansion name, set, edition, expansion, set code, edition code,
    expansion code, set id, set abbreviation`,
  number: `collector number, card number, collector no, collectors number, card no, card num,
    collector, cn, number, card code, card id, num, no, nr, nummer, numéro`,
  finish: 'finish, printing, variance, variant, foiling, foil, is foil, premium, holo',
  condition: 'condition, card condition, cond, zustand, état',
  language: 'language, lang, card language, sprache, langue, idioma',
  game: 'game, product line, tcg',
  rarity: 'rarity',
  proxy: 'proxy',
  tcgplayer: 'tcgplayer product id, product id, tcgplayer id, tcg id',
  scryfall: 'scryfall id, scryfall uuid, scryfall',
  id: 'id',
};

export type ColumnType = keyof typeof HEADERS;

/** The column indexes for each column type. */
export type Columns = Map<ColumnType, number[]>;

const COLUMN_TYPES = bySpelling(HEADERS);
const RANKS = [...COLUMN_TYPES.keys()];

/** `Card #` is a number, and `Qty (pcs)` a quantity. */
function headerKey(header: string): string {
  return keyOf(header.replace('#', ' number').replace(/\(.*\)\s*$/, ''));
}

export function columnTypeOf(header: string): ColumnType | undefined {
  return header.length > 60 ? undefined : COLUMN_TYPES.get(headerKey(header));
}

export function columnsOf(headers: readonly string[]): Columns {
  const known = headers.flatMap((header, index) => {
    const type = columnTypeOf(header);
    return type ? [{ type, index, rank: RANKS.indexOf(headerKey(header)) }] : [];
  });
  const columns: Columns = new Map();
  for (const { type, index } of known.sort((a, b) => a.rank - b.rank)) {
    columns.set(type, [...(columns.get(type) ?? []), index]);
  }
  return columns;
}

export function hasCardColumn(columns: Columns): boolean {
  return (['name', 'number', 'tcgplayer', 'scryfall', 'id'] as const).some((each) =>
    columns.has(each),
  );
}
