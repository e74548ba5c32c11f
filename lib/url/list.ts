// The keys of `/list`. Its forms use the same ones.
import { DEFAULT_RANGE, RANGES } from '@/types/chart';
import { LINE_STATUSES, LIST_SORTS, type Choices, type ListView } from '@/types/list';
import { COLUMN_TYPES, type ColumnType } from '@/types/list-file';
import { all, last, readKeys, writeKeys, type Field, type Format, type KeyTable } from './codec';
import { oneOf, URL_KEYS } from './keys';

export const LIST_PATH = '/list';
export const LIST_CSV_PATH = '/list.csv';
/** Where the forms post. */
export const LIST_POST_PATH = '/list/priced';
export const LIST_SUMMARY_PATH = '/api/list-summary';
/** The form that holds a priced list, for controls that stand outside it. */
export const LIST_FORM_ID = 'priced-list';

/** Proxies refuse a request line of over 8 kB, and the site's own address comes on top. */
const LONGEST_LIST_HREF = 7800;

const text: Format<string> = {
  read: (raw) => raw.trim().slice(0, 100) || null,
  write: String,
};

const id: Format<string> = { ...text, read: (raw) => text.read(raw.toLowerCase()) };

const page: Format<number> = {
  read: (raw) => (/^[1-9]\d{0,7}$/.test(raw.trim()) ? Number(raw) : null),
  write: String,
};

/** A line's number, with its part after a dot where it has several cards. */
const anchor: Format<string> = {
  read: (raw) => /^[1-9]\d{0,7}(?:\.\d{1,5})?$/.exec(raw.trim())?.[0] ?? null,
  write: String,
};

export function choiceValue(key: string, value: string): string {
  return `${key}:${value}`;
}

/** A line's hash, and what was chosen for that line. */
const lineChoice: Format<[string, string]> = {
  read(raw) {
    const [, key, value] = /^([\da-f]{10}):([^\p{Cc}]{1,300})$/u.exec(raw) ?? [];
    return key && value ? [key, value] : null;
  },
  write: (choice) => choiceValue(...choice),
};

/** Reads `3:quantity` or `Have:quantity`. Null if it is neither. */
export function readColumnChoice(raw: string): [column: string, type: ColumnType] | null {
  const [, column, name = ''] = /^([^\p{Cc}]{1,100}):\s*([\w-]+)$/u.exec(raw.trim()) ?? [];
  const type = oneOf(COLUMN_TYPES).read(name);
  return column && type ? [column.trim(), type] : null;
}

const columnChoice: Format<[string, ColumnType]> = {
  read: readColumnChoice,
  write: lineChoice.write,
};

const toMap = <V>(pairs: [string, V][]): ReadonlyMap<string, V> => new Map(pairs);
const columns = all(columnChoice, toMap);

/** What the visitor chose. These keys are saved with a list, and go with its download. */
export const CHOICE_KEYS: KeyTable<Choices> = {
  game: last(id, null),
  names: { ...all(lineChoice, toMap), name: 'name' },
  picks: { ...all(lineChoice, toMap), name: 'pick' },
  sheet: last(text, null),
  columns: {
    ...columns,
    name: 'column',
    parse: (raws) => columns.parse(raws.includes('auto') ? [] : raws),
  },
  paidCurrency: { ...last(URL_KEYS.currency, null), name: 'paid_currency' },
  shares: URL_KEYS.shares,
};

const LIST_KEYS: KeyTable<ListView> = {
  upload: last(id, null),
  ...CHOICE_KEYS,
  sort: last(oneOf(LIST_SORTS), 'line'),
  show: last(oneOf(LINE_STATUSES), null),
  page: last(page, 1),
  choose: last(anchor, null),
  find: last(text, ''),
  range: last(oneOf(RANGES), DEFAULT_RANGE),
  currency: last(URL_KEYS.currency, null),
  market: last(URL_KEYS.market, URL_KEYS.market.defaultValue),
};

export function readListView(params: URLSearchParams): ListView {
  return readKeys(LIST_KEYS, params);
}

/** The line that the page should open at. No link keeps it. */
export function readAnchor(params: URLSearchParams): string | null {
  return last(anchor, null).parse(params.getAll('at'));
}

export function listFields(view: Partial<ListView>): Field[] {
  return writeKeys(LIST_KEYS, view.choose ? view : { ...view, find: '' });
}

/** The keys that decide what a list is worth, without those that only change how it is shown. */
export function choiceFields(view: ListView): Field[] {
  return writeKeys({ ...CHOICE_KEYS, market: LIST_KEYS.market }, view);
}

/** A form sends each line end as two characters, which a URL spells in six. */
export function tidyCards(text: string): string {
  return text.replace(/\r\n?/g, '\n').trimEnd();
}

export function listHref(cards: string, view: Partial<ListView> = {}, path = LIST_PATH): string {
  const query = new URLSearchParams([...(cards ? [['cards', cards]] : []), ...listFields(view)]);
  return query.size > 0 ? `${path}?${query}` : path;
}

export function fitsInLink(cards: string, view: Partial<ListView>): boolean {
  return (
    cards.length <= LONGEST_LIST_HREF &&
    listHref(cards, view, LIST_CSV_PATH).length <= LONGEST_LIST_HREF
  );
}
