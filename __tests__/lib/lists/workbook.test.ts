// Small workbooks that stand for a great deal of text.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/node';
import { readWorkbook } from '@/lib/lists/read/workbook';

const NOTE = 'Bought at a fair.  '.repeat(1600);

/** Every row has a name and then the one shared note in each other column. */
async function repeating(rows: number, columns: string, copiesOfSheet = 1) {
  const files = unzipSync(await writeXlsxFile([['Ice', NOTE]]).toBuffer());
  const cells = (row: number) =>
    Array.from(columns, (column, at) => `<c r="${column}${row}" t="s"><v>${at && 1}</v></c>`).join(
      '',
    );
  const data = Array.from({ length: rows }, (_, at) => `<row r="${at + 1}">${cells(at + 1)}</row>`);
  const book = strFromU8(files['xl/workbook.xml']).replace(/<sheet [^>]*>/, (tag) =>
    tag.repeat(copiesOfSheet),
  );
  return zipSync({
    ...files,
    'xl/workbook.xml': strToU8(book),
    'xl/worksheets/sheet1.xml': strToU8(
      `<worksheet><sheetData>${data.join('')}</sheetData></worksheet>`,
    ),
  });
}

test('a long note in 20,000 rows costs no more than its beginning', async () => {
  const file = await repeating(20_000, 'AB');
  const before = process.cpuUsage();
  const [{ text }] = await readWorkbook(file);
  expect(process.cpuUsage(before).user / 1e6).toBeLessThan(8);
  const lines = text.split('\n');
  expect(lines).toHaveLength(20_000);
  expect(lines.at(-1)).toMatch(/^Ice\tBought at a fair\. Bought.{200,300}$/);
});

test.each([
  ['in too many cells', 5000, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', 1, /32,000,000 characters/],
  ['in a sheet that is listed again and again', 500, 'AB', 900, /32,000,000 characters/],
  ['in too many sheets', 1, 'AB', 1001, /1,000 sheets/],
])('a note %s is refused', async (_, rows, columns, sheets, message) => {
  const answer = await readWorkbook(await repeating(rows, columns, sheets));
  expect(answer).toEqual({ status: 413, message: expect.stringMatching(message) });
});
