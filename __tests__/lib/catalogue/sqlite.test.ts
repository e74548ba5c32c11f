import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { card } from '@/__tests__/support/cards';
import { scratchFolder } from '@/__tests__/support/folders';
import { openCatalogue } from '@/lib/catalogue';

const newFile = () => join(scratchFolder(), 'catalogue.sqlite');

test('a catalogue of a newer version is refused, and left untouched', async () => {
  const file = newFile();
  const database = new Database(file);
  database.exec('create table future (x); pragma user_version = 99');
  database.close();
  const before = readFileSync(file);
  await expect(openCatalogue(file)).rejects.toThrow(/schema version 99.*Upgrade Cardsift/);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test('a file that is no database is named, and left untouched', async () => {
  const file = newFile();
  const text = 'These are my notes. '.repeat(50);
  writeFileSync(file, text);
  await expect(openCatalogue(file)).rejects.toThrow(`${file}: file is not a database`);
  expect(readFileSync(file, 'utf8')).toBe(text);
});

test('two that open a new catalogue at once both succeed, and see each other’s writes', async () => {
  const file = newFile();
  const [site, command] = await Promise.all([openCatalogue(file), openCatalogue(file)]);
  expect((await site.overview()).cards).toBe(0);
  await Promise.all([
    command.store([card('Moss')], 'import'),
    site.store([card('Tide')], 'import'),
  ]);
  expect((await site.overview()).cards).toBe(2);
  expect(await site.wordsNear('mos')).toEqual(expect.arrayContaining(['moss', 'tide']));
});
