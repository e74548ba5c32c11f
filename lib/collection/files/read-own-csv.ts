// Reads Cardsift's own CSV of a collection, with nothing lost and nothing matched anew.
import { parse as parseCsv } from 'csv-parse/sync';
import { BLANK_FIELDS, fieldsSchema, labelOf } from '@/lib/collection/fields';
import { Refusal } from '@/lib/collection/refusal';
import { unescapeFormula } from '@/lib/format/csv';
import { messageOf } from '@/lib/format/errors';
import { decode } from '@/lib/lists/read/decode';
import { LONGEST_TEXT } from '@/lib/lists/read/lines';
import type { NewHolding } from '@/types/collection';
import { faultInLine } from './lines';
import { SAMPLE } from './own-csv';

/** Without these it is some other table. */
export const NEEDED_COLUMNS = ['quantity', 'id', 'binder', 'own_price'];
/** A spreadsheet may put `sep=;` or a title above the header. */
const MOST_LINES_ABOVE = 20;

/** A spreadsheet may have formatted it: `526,193`, `2.0`. */
function wholeNumber(text: string): string {
  const [, digits] = /^(\d+|[1-9]\d{0,2}(?:[,.'’\s]\d{3})+)(?:[.,]00?)?$/.exec(text.trim()) ?? [];
  return digits?.replace(/\D/g, '') ?? text;
}

/** Only with the year first, since `01/02/2026` may be either of two days. NaN for any other. */
function timeOf(text: string): number {
  if (text === '') return Date.now();
  const iso = text.replace(' ', 'T').replace(/T[\d:.]+$/, '$&Z');
  return /^\d{4}-\d\d-\d\d(?:T|$)/.test(iso) ? Date.parse(iso) : NaN;
}

function holdingIn(row: Partial<Record<string, string>>, line: number): NewHolding {
  const cell = (column: string): string => unescapeFormula(row[column] ?? '');
  const label = (column: string): string => labelOf(cell(column).slice(0, LONGEST_TEXT));
  const read = fieldsSchema.safeParse({
    quantity: wholeNumber(cell('quantity')),
    printing: cell('printing'),
    condition: label('condition') || 'nm',
    language: cell('language'),
    binder: cell('binder'),
    grade: cell('grade'),
    paid: cell('paid'),
    ownPrice: cell('own_price'),
    paidCurrency: cell('paid_currency'),
    note: cell('note'),
  });
  if (!read.success) throw faultInLine(line, read.error.issues[0]?.message);
  const added = timeOf(label('added'));
  if (Number.isNaN(added))
    throw faultInLine(
      line,
      `“added” must be empty or a day such as 2026-01-31, not “${label('added')}”.`,
    );
  const id = wholeNumber(label('id'));
  const [name, set, number] = [label('name'), label('set'), label('number')];
  const text = [name, set && `(${set})`, number].filter(Boolean).join(' ');
  const fields = { ...BLANK_FIELDS, ...read.data };
  // Field by field: an object made by spreading takes far more memory, and there may be 100,000.
  return {
    quantity: fields.quantity,
    printing: fields.printing,
    condition: fields.condition,
    language: fields.language,
    binder: fields.binder,
    grade: fields.grade,
    paid: fields.paid,
    ownPrice: fields.ownPrice,
    paidCurrency: fields.paidCurrency,
    note: fields.note,
    card: {
      id,
      name: name || id,
      game: label('game'),
      set,
      setCode: label('set_code') || null,
      number: number || null,
    },
    added,
    isSample: label('market').toLowerCase() === SAMPLE,
    review: id ? null : { text, reasons: ['Its row has no id.'] },
  };
}

function headerIn(text: string): { at: number; delimiter: string; columns: string[] } | null {
  const lines = text.split(/\r\n?|\n/, MOST_LINES_ABOVE + 1);
  for (const [at, line] of lines.entries()) {
    const delimiter = /[,;\t|]/.exec(line)?.[0] ?? ',';
    const columns = line
      .split(delimiter)
      .map((heading) => heading.replaceAll('"', '').trim().toLowerCase().replaceAll(' ', '_'));
    if (NEEDED_COLUMNS.every((column) => columns.includes(column)))
      return { at, delimiter, columns };
  }
  return null;
}

/** Null for any other file. A spreadsheet may have saved it with another separator or encoding. */
export function readOwnCsv(source: string | Uint8Array): NewHolding[] | null {
  const decoded = typeof source === 'string' ? { text: source } : decode(source);
  // The parser would count a CRLF within a note as two lines.
  const text =
    'text' in decoded ? decoded.text.replace(/^\uFEFF+/, '').replace(/\r\r?\n?/g, '\n') : '';
  const header = headerIn(text);
  if (!header) return null;

  const holdings: NewHolding[] = [];
  try {
    parseCsv<Record<string, string>>(text, {
      delimiter: header.delimiter,
      columns: header.columns,
      from_line: header.at + 2,
      record_delimiter: '\n',
      trim: true,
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
