// A collection as a file to take elsewhere.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { stringify } from 'csv-stringify/sync';
import type { Catalogue, ScryfallLink } from '@/lib/catalogue';
import { Refusal } from '@/lib/collection/refusal';
import { chunks } from '@/lib/format/chunks';
import { csvText, inColumns, type Cell, type NamedCells } from '@/lib/format/csv';
import { IN_DOLLARS } from '@/lib/prices/pricing';
import type { Entry } from '@/types/collection';
import { keysOf } from '@/types/search';
import { MANABOX_COLUMNS, manaboxRow, MOXFIELD_COLUMNS, moxfieldRow } from './magic-sites';
import { OWN_COLUMNS, ownRow, type Prices } from './own-csv';
import { TCGPLAYER_COLUMNS, tcgplayerRow, TEXT_COLUMNS, textRow } from './any-game';

const ROWS_AT_ONCE = 500;
/** Excel needs it to read UTF-8. A site might take it for a part of the first heading. */
const BYTE_ORDER_MARK = '\uFEFF';

export type ExportFormat = 'cardsift' | 'moxfield' | 'manabox' | 'tcgplayer' | 'text';

interface Format {
  name: string;
  fileName: string;
  columns: readonly string[];
  /** A holding's cells, or the reason why it cannot be written. */
  row(entry: Entry, about: Prices & { link?: ScryfallLink }): NamedCells | string;
  write(rows: (readonly Cell[])[]): string;
  needsScryfall?: true;
}

export const EXPORT_FORMATS: Record<ExportFormat, Format> = {
  cardsift: {
    name: 'Cardsift',
    fileName: 'cardsift-collection.csv',
    columns: OWN_COLUMNS,
    row: ownRow,
    write: csvText,
  },
  moxfield: {
    name: 'Moxfield',
    fileName: 'cardsift-for-moxfield.csv',
    columns: MOXFIELD_COLUMNS,
    row: moxfieldRow,
    // Moxfield goes by the name, so `+2 Mace` must get no apostrophe. No cell holds an owner's text.
    write: (rows) => stringify(rows, { record_delimiter: 'windows' }),
    needsScryfall: true,
  },
  manabox: {
    name: 'ManaBox',
    fileName: 'cardsift-for-manabox.csv',
    columns: MANABOX_COLUMNS,
    row: manaboxRow,
    write: csvText,
    needsScryfall: true,
  },
  tcgplayer: {
    name: 'TCGplayer',
    fileName: 'cardsift-for-tcgplayer.csv',
    columns: TCGPLAYER_COLUMNS,
    row: tcgplayerRow,
    write: csvText,
  },
  text: {
    name: 'Plain text',
    fileName: 'cardsift-collection.txt',
    columns: TEXT_COLUMNS,
    row: textRow,
    write: (rows) => rows.map((row) => `${row.filter(Boolean).join(' ')}\n`).join(''),
  },
};

/** Throws a `Refusal` that names the formats. */
export function formatCalled(given: string | null): ExportFormat {
  const known = keysOf(EXPORT_FORMATS);
  const format = known.find((key) => key === (given?.toLowerCase() || 'cardsift'));
  if (!format) throw new Refusal(`“format” must be one of: ${known.join(', ')}.`);
  return format;
}

interface LeftOut {
  entry: Entry;
  reason: string;
}

/** In parts, so that a large collection holds up nobody. */
async function* partsOf(
  catalogue: Catalogue,
  entries: readonly Entry[],
  format: ExportFormat,
  prices: Prices,
): AsyncGenerator<{ rows: Cell[][]; leftOut: LeftOut[] }> {
  const { columns, row, needsScryfall } = EXPORT_FORMATS[format];
  const productOf = ({ valued }: Entry): string => valued.card?.ids.tcgplayer ?? '';
  for (const some of chunks(entries, ROWS_AT_ONCE)) {
    const links = needsScryfall && (await catalogue.scryfallLinks(some.map(productOf)));
    const rows: Cell[][] = [];
    const leftOut: LeftOut[] = [];
    for (const entry of some) {
      const cells =
        entry.stored.isSample && format !== 'cardsift'
          ? 'It is a sample from the demo.'
          : row(entry, { ...prices, link: links?.get(productOf(entry)) });
      if (typeof cells === 'string') leftOut.push({ entry, reason: cells });
      else rows.push(inColumns(columns, cells));
    }
    yield { rows, leftOut };
    await nextTurn();
  }
}

/** The holdings that a file of this format lacks, each with its reason. */
export async function leftOutOf(
  catalogue: Catalogue,
  entries: readonly Entry[],
  format: ExportFormat,
): Promise<{ entry: Entry; reason: string }[]> {
  const all: LeftOut[] = [];
  const noPrices = { pricing: IN_DOLLARS, hasPrices: false };
  for await (const { leftOut } of partsOf(catalogue, entries, format, noPrices))
    all.push(...leftOut);
  return all;
}

export async function exportFile(
  catalogue: Catalogue,
  entries: readonly Entry[],
  format: ExportFormat,
  prices: Prices,
): Promise<{ name: string; body: Blob; leftOut: number }> {
  const { fileName, columns, write } = EXPORT_FORMATS[format];
  const isText = format === 'text';
  const parts: BlobPart[] = [
    format === 'cardsift' ? BYTE_ORDER_MARK : '',
    isText ? '' : write([columns]),
  ];
  let leftOut = 0;
  for await (const part of partsOf(catalogue, entries, format, prices)) {
    // Encoded now, and not all at once at the end.
    parts.push(new Blob([write(part.rows)]));
    leftOut += part.leftOut.length;
  }
  const body = new Blob(parts, { type: isText ? 'text/plain' : 'text/csv' });
  return { name: fileName, body, leftOut };
}
