// The keys of `/list`. Its forms use the same ones.
import { DEFAULT_RANGE, RANGES } from '@/types/chart';
import { LINE_STATUSES, LIST_SORTS, type ListView } from '@/types/list';
import { COLUMN_TYPES, type ColumnType } from '@/types/list-file';
import { URL_KEYS } from './keys';
import { priceViewFields } from './price-view';

export const LIST_PATH = '/list';
export const LIST_CSV_PATH = '/list.csv';
/** Where the forms post. */
export const LIST_POST_PATH = '/list/priced';
export const LIST_SUMMARY_PATH = '/api/list-summary';
/** The form that holds a priced list, for controls that stand outside it. */
export const LIST_FORM_ID = 'priced-list';

/** Proxies refuse a request line of over 8 kB, and the site's own address comes on top. */
export const LONGEST_LIST_HREF = 7800;

const CHOICE = /^([\da-f]{10}):([^\p{Cc}]{1,300})$/u;

/** A button's value comes beside the hidden field of its name, so the last one stands. */
function last(params: URLSearchParams, key: string): string {
  return params.getAll(key).at(-1)?.trim().toLowerCase() ?? '';
}

function wholeNumber(params: URLSearchParams, key: string): number | null {
  return /^[1-9]\d{0,7}$/.test(last(params, key)) ? Number(last(params, key)) : null;
}

/** A line's number, with its part after a dot where it has several cards. */
export function anchorIn(params: URLSearchParams, key: string): string | null {
  return /^[1-9]\d{0,7}(?:\.\d{1,5})?$/.exec(last(params, key))?.[0] ?? null;
}

/** Reads `3:quantity` or `Have:quantity`. Null if it is neither. */
export function readColumnChoice(text: string): [column: string, type: ColumnType] | null {
  const [, column, name] = /^([^\p{Cc}]{1,100}):\s*([\w-]+)$/u.exec(text.trim()) ?? [];
  const type = COLUMN_TYPES.find((each) => each === name?.toLowerCase());
  return column && type ? [column.trim(), type] : null;
}

function choicesIn(values: string[]): Map<string, string> {
  return new Map(
    values.flatMap((text): [string, string][] => {
      const [, key, value] = CHOICE.exec(text) ?? [];
      return key && value ? [[key, value]] : [];
    }),
  );
}

function columnChoicesIn(values: string[]): Map<string, ColumnType> {
  const choices = values.includes('auto') ? [] : values.map(readColumnChoice);
  return new Map(choices.filter((choice) => choice !== null));
}

/** A bad value falls back to its default. */
export function readListView(params: URLSearchParams): ListView {
  return {
    upload: last(params, 'upload').slice(0, 100) || null,
    game: last(params, 'game').slice(0, 100) || null,
    picks: choicesIn(params.getAll('pick')),
    names: choicesIn(params.getAll('name')),
    paidCurrency: URL_KEYS.currency.read(last(params, 'paid_currency')),
    columns: columnChoicesIn(params.getAll('column')),
    sheet: params.getAll('sheet').at(-1)?.trim().slice(0, 100) || null,
    sort: LIST_SORTS.find((sort) => sort === last(params, 'sort')) ?? 'line',
    show: LINE_STATUSES.find((status) => status === last(params, 'show')) ?? null,
    page: wholeNumber(params, 'page') ?? 1,
    choose: anchorIn(params, 'choose'),
    find: params.getAll('find').at(-1)?.trim().slice(0, 100) ?? '',
    range: RANGES.find((range) => range === last(params, 'range')) ?? DEFAULT_RANGE,
    currency: URL_KEYS.currency.read(last(params, 'currency')),
    market: URL_KEYS.market.read(last(params, 'market')) ?? 'tcgplayer',
  };
}

export function choiceValue(key: string, value: string): string {
  return `${key}:${value}`;
}

/** In a fixed order, with the defaults left out. */
export function listFields(view: Partial<ListView>): [name: string, value: string][] {
  const { game, picks = [], names = [], columns = [], sheet, sort, show, page = 1, choose } = view;
  const fields: [string, string | number | null | undefined][] = [
    ['upload', view.upload],
    ['game', game],
    ...[...names].map(([key, name]): [string, string] => ['name', choiceValue(key, name)]),
    ...[...picks].map(([key, id]): [string, string] => ['pick', choiceValue(key, id)]),
    ['sheet', sheet],
    ...[...columns].map(([column, type]): [string, string] => [
      'column',
      choiceValue(column, type),
    ]),
    ['paid_currency', view.paidCurrency?.toLowerCase()],
    ['sort', sort === 'line' ? null : sort],
    ['show', show],
    ['page', page > 1 ? page : null],
    ['choose', choose],
    ['find', choose && view.find],
    ['range', view.range === DEFAULT_RANGE ? null : view.range],
    ...priceViewFields(view),
  ];
  return fields.flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
}

/** The keys that decide what a list is worth, without those that only change how it is shown. */
export function choiceFields(view: ListView): [name: string, value: string][] {
  const { game, picks, names, columns, sheet, paidCurrency, market } = view;
  return listFields({ game, picks, names, columns, sheet, paidCurrency, market });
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
