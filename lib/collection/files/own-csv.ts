// Cardsift's own CSV of a collection, which comes back in with nothing lost.
import { parse as parseCsv } from 'csv-parse/sync';
import { BLANK_FIELDS, fieldsSchema, labelOf } from '@/lib/collection/fields';
import { Refusal } from '@/lib/collection/refusal';
import { inColumns, unescapeFormula, type Cell } from '@/lib/format/csv';
import { messageOf } from '@/lib/format/errors';
import { plainMoney } from '@/lib/format/money';
import { decode } from '@/lib/lists/read/decode';
import { CONDITION_NAMES } from '@/types/card';
import type { Entry, NewHolding } from '@/types/collection';
import type { Pricing } from '@/types/money';

export const OWN_COLUMNS =
  `quantity id name game set set_code number printing condition language binder
  grade paid paid_currency own_price note added price total price_basis currency market`.split(
    /\s+/,
  );

/** Stands under `market` for a holding that was made on the demo. */
const SAMPLE = 'sample';

export function ownRow({ stored, valued }: Entry, pricing: Pricing, hasPrices: boolean): Cell[] {
  const { card, quantity, paid, ownPrice } = stored;
  const money = (cents: number): string => plainMoney(cents, pricing.currency);
  const total = hasPrices ? valued.total : null;
  return inColumns(OWN_COLUMNS, {
    quantity,
    id: valued.card?.id ?? card.id,
    name: valued.card?.name ?? card.name,
    game: card.game,
    set: valued.card?.set.name ?? card.set,
    set_code: valued.card?.set.code ?? card.setCode,
    number: valued.card?.number ?? card.number,
    printing: stored.printing,
    condition: CONDITION_NAMES[stored.condition],
    language: stored.language,
    binder: stored.binder,
    grade: stored.grade,
    paid: paid === null ? null : plainMoney(paid),
    paid_currency: stored.paidCurrency,
    own_price: ownPrice === null ? null : plainMoney(ownPrice),
    note: stored.note,
    added: new Date(stored.added).toISOString(),
    price: total === null ? null : money(total / quantity),
    total: total === null ? null : money(total),
    price_basis: valued.basis,
    currency: pricing.currency,
    market: stored.isSample ? SAMPLE : pricing.market,
  });
}

function holdingIn(row: Partial<Record<string, string>>, line: number): NewHolding {
  const cell = (column: string): string => unescapeFormula(row[column] ?? '');
  const label = (column: string): string => labelOf(cell(column)).slice(0, 300);
  const read = fieldsSchema.safeParse({
    quantity: cell('quantity'),
    printing: cell('printing'),
    condition: cell('condition') || 'nm',
    language: cell('language'),
    binder: cell('binder'),
    grade: cell('grade'),
    paid: cell('paid'),
    ownPrice: cell('own_price'),
    paidCurrency: cell('paid_currency'),
    note: cell('note'),
  });
  if (!read.success)
    throw new Refusal(`Line ${line}: ${read.error.issues[0]?.message} Nothing was imported.`, 422);
  const [id, name, set, number] = [label('id'), label('name'), label('set'), label('number')];
  const text = [name, set && `(${set})`, number].filter(Boolean).join(' ');
  return {
    ...BLANK_FIELDS,
    ...read.data,
    card: {
      id,
      name: name || id,
      game: label('game'),
      set,
      setCode: label('set_code') || null,
      number: number || null,
    },
    added: Date.parse(cell('added')) || Date.now(),
    isSample: cell('market') === SAMPLE,
    review: id ? null : { text, reasons: ['Its row has no id.'] },
  };
}

/** Null for any other file. A spreadsheet may have saved it with another separator or encoding. */
export function readOwnCsv(source: string | Uint8Array): NewHolding[] | null {
  const decoded = typeof source === 'string' ? { text: source } : decode(source);
  const text = 'text' in decoded ? decoded.text.replace(/^\uFEFF+/, '').trimStart() : '';
  const header = /^.*/.exec(text)?.[0] ?? '';
  const delimiter = /[,;\t]/.exec(header)?.[0] ?? ',';
  const headingOf = (cell: string): string => cell.replaceAll('"', '').trim().toLowerCase();
  const columns = header.split(delimiter).map(headingOf);
  if (!['quantity', 'id', 'binder', 'own_price'].every((column) => columns.includes(column)))
    return null;

  const holdings: NewHolding[] = [];
  try {
    parseCsv<Record<string, string>>(text, {
      delimiter,
      columns: () => columns,
      record_delimiter: ['\r\n', '\n', '\r'],
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
      on_record: (row, { lines }) => void holdings.push(holdingIn(row, lines)),
    });
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(
      `This file is cut short or damaged (${messageOf(error)}). Nothing was imported.`,
      422,
    );
  }
  return holdings;
}
