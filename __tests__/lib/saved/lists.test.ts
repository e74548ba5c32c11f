/** @jest-environment jsdom */
import { TextDecoder } from 'node:util';
import { readCollection } from '@/lib/saved/collection';
import { readFile, writeFile } from '@/lib/saved/file';
import { listsOf, renameList, saveList } from '@/lib/saved/lists';
import { mergeFile } from '@/lib/saved/merge';
import { identityOf, openedIn } from '@/lib/saved/query';
import { readRecords } from '@/lib/saved/storage';
import { MAX_SAVED_LISTS } from '@/types/saved';
import { fillStorage, store, stored } from './browser';
import * as version1 from './version-1';
import { FILE_TEXT, STORED_LISTS } from './version-2';

const FILE = JSON.parse(FILE_TEXT);
const held = () => listsOf(readRecords('cardsift:lists:'));
const importText = (text: string) => mergeFile(readFile(Buffer.from(text)));
const LIST = { query: 'cards=1+Mew', name: 'Mew', savedAt: '2026-08-01T00:00:00.000Z' };

// jsdom lacks it.
Object.assign(globalThis, { TextDecoder });
beforeEach(() => localStorage.clear());

test('stored lists of version 2 open whole', () => {
  store(STORED_LISTS);
  expect(held()).toEqual({ lists: FILE.lists, damaged: [], newer: [] });
});

test('a file of version 2 imports whole, once, and exports the same again', () => {
  expect(importText(FILE_TEXT)).toEqual({ added: 1, addedLists: 2, skipped: [] });
  expect(stored()).toMatchObject(STORED_LISTS);
  expect(importText(FILE_TEXT)).toMatchObject({ added: 0, addedLists: 0 });
  expect(JSON.parse(writeFile(readCollection().searches, held().lists))).toEqual(FILE);
});

test('without lists, an export is still version 1', () => {
  importText(version1.FILE_TEXT);
  expect(writeFile(readCollection().searches, [])).toBe(version1.FILE_TEXT);
});

test('a full storage refuses a list and a longer name, says so, and loses nothing', () => {
  store({ ...STORED_LISTS, ...version1.STORED });
  fillStorage();
  const before = stored();
  expect(saveList('aaaaaaaaaaaaaaaa', LIST)).toBe('full');
  expect(renameList(FILE.lists[0].id, 'A much longer name than before')).toBe('full');
  const lists = [{ ...LIST, id: 'aaaaaaaaaaaaaaaa' }];
  expect(importText(JSON.stringify({ ...FILE, searches: [], lists })).skipped).toEqual([
    { what: '“Mew”', why: 'this browser’s storage is full' },
  ]);
  expect(stored()).toEqual(before);
});

test('bad lists in a file are named with their fault, and damaged records are kept', () => {
  const faults = [{ query: 'q=mew' }, { query: 'cards=a&action=x' }, { id: '../x' }, { name: '' }];
  const lists = [...faults.map((fault) => ({ ...FILE.lists[1], ...fault })), FILE.lists[0]];
  const { addedLists, skipped } = importText(JSON.stringify({ ...FILE, searches: [], lists }));
  expect([addedLists, ...skipped.map(({ why }) => why)]).toEqual([
    1,
    'its query holds no list',
    'its query holds no list',
    'it has no valid id',
    'it has no name',
  ]);
  store({ 'cardsift:lists:list:a': '{"version":1,"que', 'cardsift:lists:list:b': '{"version":9}' });
  expect([held().damaged.length, held().newer.length, held().lists.length]).toEqual([1, 1, 1]);
});

test('the number of lists has a limit', () => {
  const failures = Array.from({ length: MAX_SAVED_LISTS + 1 }, (_, at) => saveList(`${at}`, LIST));
  expect(failures.filter(Boolean)).toEqual(['limit']);
});

test.each([
  ['q=mew', 'EUR'],
  ['q=mew&currency=gbp', 'EUR'],
  ['q=mew&max=5', null],
  ['q=mew+under+5&currency=gbp', 'GBP'],
  ['q=mew+price<5', null],
])(
  'from a page in euros, the saved search %s opens in %s and is still itself',
  (query, currency) => {
    expect(openedIn(query, 'EUR').currency).toBe(currency);
    const inEuros = query.replace(/&currency=gbp|$/, '&currency=eur');
    expect(identityOf(inEuros) === identityOf(query)).toBe(currency === 'EUR');
  },
);
