// What a column holds, judged by its heading.
import { bySpelling } from '@/lib/query/spellings';
import { fold, keyOf } from '@/lib/query/fold';
import type { ColumnType } from '@/types/list-file';

/** If a file has several of one type, the earlier one here wins. */
const SPELLINGS: Record<Exclude<ColumnType, 'ignore' | 'foil-quantity' | 'own-notes'>, string> = {
  quantity: `quantity, qty, count, copies, total quantity, total qty, amount, owned, quantity owned,
    have, own, number of copies, add to quantity, anzahl, menge, quantité, cantidad, quantità, aantal,
    q, количество, кол-во, 枚数, 数量, 數量, 수량`,
  wanted: 'want, wanted, wishlist, watchlist',
  name: `card name, product name, name, card, english name, simple name, product, item name, item,
    title, cards, karte, kartenname, carte, nom, carta, nombre, nome, naam, название, имя, карта,
    カード名, 名前, 名称, 名稱, 卡名, 이름, 카드명`,
  set: `set name, edition name, expansion name, exp name, set, edition, expansion, set code,
    edition code, expansion code, exp, set id, set abbreviation, set number, console name`,
  number: `collector number, card number, collector no, collectors number, card no, card num,
    collector, cn, number, card code, card id, num, no, nr, nummer, numéro`,
  finish:
    'finish, printing, variance, variant, card variant, foiling, foil, is foil, premium, holo',
  edition: '1st edition, first edition, 1st ed, first ed, is first ed, print run',
  treatment: 'treatment, variation, version, art',
  pitch: 'pitch, pitch value',
  condition: 'condition, card condition, cond, zustand, état',
  grade: 'grade, graded, grading, grading company, include string',
  language: 'language, lang, card language, id language, sprache, langue, idioma',
  game: 'game, product line, tcg',
  status: 'status, ownership, collection status, ownership status, owned status, статус',
  section: 'board, section, zone, list type',
  rarity: 'rarity',
  proxy: 'proxy',
  altered:
    'signed, is signed, signing, altered, is altered, alter, altered art, alteration, misprint, artist proof',
  playset: 'playset, is playset',
  paid: `price paid, paid, purchase price, price bought, average cost paid, cost paid, acquired price,
    buy price, bought for, cost basis, cost basis in pennies, kaufpreis, einkaufspreis,
    amount paid, purchase cost, unit cost, cost each, paid each, cost per card, paid per card, bezahlt`,
  'paid-total': `total paid, paid total, total price paid, price paid total, total amount paid, total cost,
    cost total, total cost basis, total purchase price, purchase total, einkaufspreis gesamt`,
  currency: 'purchase price currency, purchase currency, paid currency, currency',
  tcgplayer: 'tcgplayer product id, product id, tcgplayer id, tcg id',
  scryfall: 'scryfall id, scryfall uuid, scryfall',
  cardmarket: 'id product, cardmarket id, mkm id, mcm id',
  passcode: 'passcode, password',
  id: 'id',
};
const HEADINGS = bySpelling(SPELLINGS);
const RANKS = [...HEADINGS.keys()];

/** The words that headings are made of, the longest first. */
const HEADING_WORD = new RegExp(
  `${Object.values(SPELLINGS).join()} date value market trade list normal regular non reverse stock dex`
    .match(/\b(?:[a-z]{3,}|id)\b/g)
    ?.sort((a, b) => b.length - a.length)
    .join('|') ?? '',
  'g',
);

/** Money, dates, places of storage or in the Pokédex, and copies that are among those counted elsewhere. */
const BESIDE_THE_CARD =
  /\b(?:ids?|sku|url|price|value|cost|date|added|year|market|low|mid|high|avg|trend|trade|tradelist|sell|sale|sold|folder|binder|portfolio|deck|box|page|slot|row|line|location|order|cert|serial|dex|pokedex|national|index)\b/;
const COUNT = /\b(?:quantity|qty|count|copies|anzahl|stock|owned)\b/;
const FINISH = /\b(?:foil|holo|holofoil|reverse|etched|finish)s?\b/;
const PLAIN = /\b(?:normal|regular|reg|non ?foil|non ?holo)s?\b/;

/** For a heading that is not in the table, in order. */
const PATTERNS: [RegExp, ColumnType][] = [
  [/\b(?:wants?|wanted|wish|wishlist|need|needed|missing)\b/, 'wanted'],
  [BESIDE_THE_CARD, 'ignore'],
  [FINISH, 'finish'],
  [COUNT, 'quantity'],
  [/\b(?:number|collectors?)\b/, 'number'],
  [/\brarity\b/, 'rarity'],
  [/\bcondition\b/, 'condition'],
  [/\bgrad(?:e|ed|ing)\b/, 'grade'],
  [/\blanguage\b/, 'language'],
];

/** `isFoil` and `foilqty` are two words each. */
function spaced(heading: string): string {
  return fold(heading.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')).replace(/[a-z]+/g, (word) => {
    const parts = word.match(HEADING_WORD) ?? [];
    return parts.join('') === word ? parts.join(' ') : word;
  });
}

/** `Card #` is a number, and `Qty (pcs)` a quantity. */
function wordsIn(heading: string): string {
  return spaced(heading.replace('#', ' number').replace(/\(.*\)\s*$/, ''));
}

/** Any heading may begin with `card`, as `cardrarity` does. */
export function keyIn(heading: string): string {
  const key = keyOf(wordsIn(heading));
  return HEADINGS.has(key) ? key : key.replace(/^card/, '');
}

export const saysTotal = (heading: string): boolean =>
  /\b(?:total|gesamt|sum|all)\b/i.test(heading);

export function exactTypeOf(heading: string): ColumnType | undefined {
  if (/^[✓✔☑✅]\uFE0F?$/u.test(heading)) return 'status';
  const type = heading.length > 60 ? undefined : HEADINGS.get(keyIn(heading));
  return type === 'paid' && saysTotal(heading) ? 'paid-total' : type;
}

export function likelyTypeOf(heading: string): ColumnType | undefined {
  return PATTERNS.find(([pattern]) => pattern.test(wordsIn(heading)))?.[1];
}

/** Lower is preferred. */
export function rankOf(heading: string): number {
  const rank = RANKS.indexOf(keyIn(heading));
  return rank < 0 ? RANKS.length : rank;
}

export const saysCount = (heading: string): boolean => COUNT.test(wordsIn(heading));

/** The finish or edition that a heading names: `Reverse Holo?`, `Foil Qty`. Null if it names none. */
export function printingInHeading(heading: string): string | null {
  const words = spaced(heading);
  if (PLAIN.test(words)) return 'normal';
  const named = /\b(?:reverse|(?:cold|rainbow) foil|etched|holo|foil|1st|first)/.exec(words);
  return named?.[0] ?? null;
}
