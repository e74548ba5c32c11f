/** @jest-environment jsdom */
import {
  putBaseline,
  removeSearch,
  renameSearch,
  restoreRecords,
  saveSearch,
} from '@/lib/saved/changes';
import { findSaved, readCollection } from '@/lib/saved/collection';
import { writeFile } from '@/lib/saved/file';
import { mergeFile } from '@/lib/saved/merge';
import type { RawRecord } from '@/types/saved';
import { fillStorage, store, stored } from './browser';
import { FILE_TEXT, GRAILS, STORED } from './version-1';

const KEY = 'cardsift:saved:search:q=mew';
const MEW = { query: 'q=mew', title: 'mew' };
const BASELINE = { total: 1, lowest: 5, sample: false, openedAt: '2026-08-01T00:00:00.000Z' };
const names = () => readCollection()?.searches.map(({ name }) => name);
const entry = (query: string, name: string) => {
  return { query, name, savedAt: '2026-01-01T00:00:00.000Z', baseline: null };
};

beforeEach(() => {
  localStorage.clear();
  store(STORED);
});

test('searches stored in version 1 are listed, and export as a version 1 file', () => {
  expect(writeFile(readCollection()?.searches ?? [])).toBe(FILE_TEXT);
});

test('a version 1 file is stored as version 1', () => {
  localStorage.clear();
  const merged = mergeFile({ entries: JSON.parse(FILE_TEXT).searches, skipped: [] });
  expect(merged).toEqual({ added: 2, skipped: [] });
  expect(stored()).toEqual(STORED);
});

test('a search counts as saved in any view, letter case or order of keys', () => {
  const nameOf = (query: string) => findSaved(readCollection(), query)?.name;
  expect(nameOf('max=500&game=pokemon&q=CHARIZARD&view=table&page=2')).toBe('Pokémon grails');
  expect(nameOf('q=charizard&game=pokemon')).toBeUndefined();
});

test('saving again keeps the name, and a new search comes first', () => {
  saveSearch({ query: GRAILS, title: 'other' });
  saveSearch(MEW);
  expect(names()).toEqual(['mew', 'Pokémon grails', 'Sol Ring']);
});

test.each([
  ['  My \n deck ', 'My deck'],
  ['   ', 'Pokémon grails'],
  ['😀'.repeat(101), `${'😀'.repeat(99)}…`],
])('a name typed as %j is shown as %j', (typed, shown) => {
  renameSearch(GRAILS, typed);
  expect(names()?.[0]).toBe(shown);
});

test('undo brings a search back with its name, place and figures', () => {
  const taken = removeSearch(GRAILS) as RawRecord[];
  expect(names()).toEqual(['Sol Ring']);
  restoreRecords(taken);
  expect(stored()).toEqual(STORED);
});

test('undo leaves what another tab has saved since', () => {
  const taken = removeSearch(GRAILS) as RawRecord[];
  saveSearch({ query: GRAILS, title: 'Again' });
  restoreRecords(taken);
  expect(names()).toEqual(['Again', 'Sol Ring']);
});

test('a search removed in another tab is not brought back by renaming or opening it', () => {
  removeSearch(GRAILS);
  expect([renameSearch(GRAILS, 'Late'), putBaseline(GRAILS, BASELINE)]).toEqual(['gone', 'gone']);
  expect(Object.keys(stored())).toEqual(['cardsift:saved:search:q=sol+ring']);
});

test.each([
  '{"version":1,"query":"q=me',
  '',
  'null',
  '[]',
  '{"query":"q=mew","name":"x","savedAt":"2026-01-01T00:00:00Z"}',
  '{"version":1,"query":"//elsewhere.example","name":"x","savedAt":"2026-01-01T00:00:00Z"}',
])('the damaged record %j hides no other, and outlives saving its search again', (text) => {
  store({ [KEY]: text });
  expect(names()).toEqual(['Pokémon grails', 'Sol Ring']);
  expect(readCollection()?.damaged).toEqual([[KEY, text]]);
  expect(saveSearch(MEW)).toBeNull();
  expect(names()?.[0]).toBe('mew');
  expect(readCollection()?.damaged).toEqual([[`cardsift:saved:damaged:${KEY}`, text]]);
});

test('what a newer version saved is never written over', () => {
  store({ [KEY]: '{"version":2}' });
  expect(saveSearch(MEW)).toBe('newer');
  expect(readCollection()?.newer).toEqual([[KEY, '{"version":2}']]);
});

test('full storage refuses a search or a longer name, and loses nothing', () => {
  fillStorage();
  expect([saveSearch(MEW), renameSearch(GRAILS, 'x'.repeat(90))]).toEqual(['full', 'full']);
  expect(mergeFile({ entries: [entry('q=mew', 'Mew')], skipped: [] }).skipped).toEqual([
    { what: '“Mew”', why: 'this browser’s storage is full' },
  ]);
  expect(stored()).toMatchObject(STORED);
});

test('an import adds what is new, and leaves what is saved as it is', () => {
  const entries = [entry(GRAILS, 'Theirs'), entry('q=mew', 'Mew'), entry('q=MEW', 'Mew')];
  expect(mergeFile({ entries, skipped: [] })).toEqual({
    added: 1,
    skipped: [
      { what: '“Theirs”', why: 'already saved as “Pokémon grails”' },
      { what: '“Mew”', why: 'already saved' },
    ],
  });
  expect(stored()).toMatchObject(STORED);
});

test('the 201st search is refused, from a file or the button', () => {
  const entries = Array.from({ length: 199 }, (_, at) => entry(`q=card${at}`, `Card ${at}`));
  expect(mergeFile({ entries, skipped: [] })).toEqual({
    added: 198,
    skipped: [{ what: '“Card 198”', why: '200 saved searches is the limit' }],
  });
  expect(saveSearch(MEW)).toBe('limit');
});
