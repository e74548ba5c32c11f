import { keyOf } from '@/lib/query/fold';
import { bySpelling } from './variant-words';

/** What a column means, and the headers that say so. Where a file has two, the earlier wins. */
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

export type Meaning = keyof typeof HEADERS;

/** The places of the columns that have each meaning. */
export type Columns = Map<Meaning, number[]>;

const MEANINGS = bySpelling(HEADERS);
const RANKS = [...MEANINGS.keys()];

/** `Card #` is a number, and `Qty (pcs)` a quantity. */
function headerKey(header: string): string {
  return keyOf(header.replace('#', ' number').replace(/\(.*\)\s*$/, ''));
}

export function meaningOf(header: string): Meaning | undefined {
  return header.length > 60 ? undefined : MEANINGS.get(headerKey(header));
}

export function columnsOf(headers: readonly string[]): Columns {
  const known = headers.flatMap((header, place) => {
    const meaning = meaningOf(header);
    return meaning ? [{ meaning, place, rank: RANKS.indexOf(headerKey(header)) }] : [];
  });
  const columns: Columns = new Map();
  for (const { meaning, place } of known.sort((a, b) => a.rank - b.rank)) {
    columns.set(meaning, [...(columns.get(meaning) ?? []), place]);
  }
  return columns;
}

export function namesCards(columns: Columns): boolean {
  return (['name', 'number', 'tcgplayer', 'scryfall', 'id'] as const).some((each) =>
    columns.has(each),
  );
}
