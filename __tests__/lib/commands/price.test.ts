import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { listCards } from '@/__tests__/lib/lists/fixtures';
import { scratchFolder } from '@/__tests__/support/folders';
import { cardsift, launch, snapshotOf } from '@/__tests__/support/processes';

const env = { DATA_DIR: scratchFolder() };
beforeAll(async () => cardsift(['import', await snapshotOf(listCards())], env));

function fileOf(content: string) {
  const file = join(scratchFolder(), 'list.txt');
  writeFileSync(file, content);
  return file;
}

test('prints a row for every line, and the summary apart', async () => {
  const file = fileOf(
    'Deck\n4 charizard 4/102\n2 Lightning Bolt\nCharizard (Winner)\nNo Such Thing',
  );
  const { code, stdout, stderr } = await cardsift(['price', file], env);
  expect(code).toBe(0);
  expect(String(parse(stdout)[0])).toBe(
    'line,quantity,id,name,game,set,set_code,number,printing,condition,language,price,total,price_date,change_7d,status,note,asking_price,asking_total,excluded_total,currency,market,paid,gain,price_basis',
  );
  expect(parse(stdout, { columns: true })).toMatchObject([
    {
      line: '2',
      quantity: '4',
      id: '1',
      name: 'Charizard',
      price: '400.00',
      total: '1600.00',
      status: 'matched',
    },
    { line: '3', id: '101', price: '0.80', total: '1.60', status: 'assumed' },
    { line: '4', id: '5', price: '', total: '', status: 'unpriced' },
    { line: '5', id: '', name: 'No Such Thing', status: 'not found' },
  ]);
  expect(stderr).toContain('Total: $1,601.60 for 6 cards.');
  expect(stderr).toContain('The total leaves out 2 cards');
});

test('reads standard input, in the game that it is told', async () => {
  const { child, done } = launch(['price', '-', '--game', 'mtg'], env);
  child.stdin.end('Switch');
  expect(parse((await done).stdout, { columns: true })).toMatchObject([
    { id: '127', status: 'matched' },
  ]);
});

test('says how the columns were read, and takes a correction', async () => {
  const file = fileOf('Name,Antal,Price\nIce Tunnel,30,1.50');
  expect((await cardsift(['price', file], env)).stderr).toContain(
    'Columns read: 1 “Name” as name.\nColumns not read: 2 “Antal” (counts?), 3 “Price”.',
  );
  const { stderr } = await cardsift(['price', file, '--column', 'antal:quantity'], env);
  expect(stderr).toContain('Total: $12.00 for 30 cards.');
});

test.each([
  ['a missing file', () => ['nowhere.csv'], 'Cannot read nowhere.csv: there is no such file.'],
  ['a folder', () => [scratchFolder()], 'it is a folder'],
  ['a workbook', () => [fileOf('PK\x03\x04')], 'workbook is damaged'],
  ['an unknown type of column', () => [fileOf('Ice'), '--column', '2:size'], 'like 3:quantity'],
  ['too many lines', () => [fileOf('Ice\n'.repeat(60_000))], 'more than 50,000 lines'],
  ['an unknown game', () => [fileOf('Ice'), '--game', 'chess'], 'There is no game “chess”'],
])('%s fails with the cause and no CSV', async (_, args, message) => {
  const { code, stdout, stderr } = await cardsift(['price', ...args()], env);
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toContain(message);
});
