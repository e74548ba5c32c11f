/** @jest-environment jsdom */
import { LISTS } from '@/lib/saved/lists';
import { readSaved, renameItem, saveItem } from '@/lib/saved/store';
import { fillStorage, store, stored } from './browser';
import { exportedFile, importFile } from './importing';
import * as version1 from './version-1';
import { FILE_TEXT, STORED_LISTS } from './version-2';

const FILE = JSON.parse(FILE_TEXT);
const held = () => readSaved(LISTS);
const LIST = { query: 'cards=1+Mew', name: 'Mew', savedAt: '2026-08-01T00:00:00.000Z' };

beforeEach(() => localStorage.clear());

test('stored lists of version 2 open whole', () => {
  store(STORED_LISTS);
  expect(held()).toEqual({ items: FILE.lists, damaged: [], newer: [] });
});

test('a file of version 2 imports whole, once, and exports the same again', () => {
  expect(importFile(FILE_TEXT)).toEqual({ added: 1, addedLists: 2, skipped: [] });
  expect(stored()).toMatchObject(STORED_LISTS);
  expect(importFile(FILE_TEXT)).toMatchObject({ added: 0, addedLists: 0 });
  expect(exportedFile()).toEqual(FILE);
});

test('without lists, an export is still version 1', () => {
  importFile(version1.FILE_TEXT);
  expect(exportedFile()).toEqual(JSON.parse(version1.FILE_TEXT));
});

test('a full storage refuses a list and a longer name, says so, and loses nothing', () => {
  store({ ...STORED_LISTS, ...version1.STORED });
  fillStorage();
  const before = stored();
  expect(saveItem(LISTS, { ...LIST, id: 'aaaaaaaaaaaaaaaa' })).toBe('full');
  expect(renameItem(LISTS, FILE.lists[0].id, 'A much longer name than before')).toBe('full');
  const lists = [{ ...LIST, id: 'aaaaaaaaaaaaaaaa' }];
  expect(importFile(JSON.stringify({ ...FILE, searches: [], lists })).skipped).toEqual([
    { what: '“Mew”', why: 'this browser’s storage is full' },
  ]);
  expect(stored()).toEqual(before);
});

test('bad lists in a file are named with their fault, and damaged records are kept', () => {
  const faults = [{ query: 'q=mew' }, { query: 'cards=a&action=x' }, { id: '../x' }, { name: '' }];
  const lists = [...faults.map((fault) => ({ ...FILE.lists[1], ...fault })), FILE.lists[0]];
  const { addedLists, skipped } = importFile(JSON.stringify({ ...FILE, searches: [], lists }));
  expect([addedLists, ...skipped.map(({ why }) => why)]).toEqual([
    1,
    'its query holds no list',
    'its query holds no list',
    'it has no valid id',
    'it has no name',
  ]);
  store({ 'cardsift:lists:list:a': '{"version":1,"que', 'cardsift:lists:list:b': '{"version":9}' });
  expect([held().damaged.length, held().newer.length, held().items.length]).toEqual([1, 1, 1]);
});

test('the 51st list is refused', () => {
  const failures = Array.from({ length: 51 }, (_, at) => saveItem(LISTS, { ...LIST, id: `${at}` }));
  expect(failures.filter(Boolean)).toEqual(['limit']);
});
