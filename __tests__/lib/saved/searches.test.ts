/** @jest-environment jsdom */
import { findSearch, saveSearch, SEARCHES } from '@/lib/saved/searches';
import { restoreRecords, type RawRecord } from '@/lib/saved/storage';
import { putBaseline, readSaved, removeItem, renameItem } from '@/lib/saved/store';
import { fillStorage, store, stored } from './browser';
import { exportedFile, importFile } from './importing';
import { FILE_TEXT, GRAILS, STORED } from './version-1';

const KEY = 'cardsift:saved:search:q=mew';
const MEW = { query: 'q=mew', title: 'mew' };
const BASELINE = { total: 1, lowest: 5, sample: false, openedAt: '2026-08-01T00:00:00.000Z' };
const names = () => readSaved(SEARCHES).items.map(({ name }) => name);
const entry = (query: string, name: string) => {
  return { query, name, savedAt: '2026-01-01T00:00:00.000Z', baseline: null };
};
const importSearches = (searches: object[]) =>
  importFile(JSON.stringify({ ...JSON.parse(FILE_TEXT), searches }));

beforeEach(() => {
  localStorage.clear();
  store(STORED);
});

test('searches stored in version 1 are listed, and export as a version 1 file', () => {
  expect(exportedFile()).toEqual(JSON.parse(FILE_TEXT));
});

test('a version 1 file is stored as version 1', () => {
  localStorage.clear();
  expect(importFile(FILE_TEXT)).toEqual({ added: 2, skipped: [] });
  expect(stored()).toEqual(STORED);
});

test('a search counts as saved in any view, letter case or order of keys', () => {
  const nameOf = (query: string) => findSearch(readSaved(SEARCHES).items, query)?.name;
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
  renameItem(SEARCHES, GRAILS, typed);
  expect(names()?.[0]).toBe(shown);
});

test('undo brings a search back with its name, place and figures', () => {
  const taken = removeItem(SEARCHES, GRAILS) as RawRecord[];
  expect(names()).toEqual(['Sol Ring']);
  restoreRecords(taken);
  expect(stored()).toEqual(STORED);
});

test('undo leaves what another tab has saved since', () => {
  const taken = removeItem(SEARCHES, GRAILS) as RawRecord[];
  saveSearch({ query: GRAILS, title: 'Again' });
  restoreRecords(taken);
  expect(names()).toEqual(['Again', 'Sol Ring']);
});

test('a search removed in another tab is not brought back by renaming or opening it', () => {
  removeItem(SEARCHES, GRAILS);
  expect([renameItem(SEARCHES, GRAILS, 'Late'), putBaseline(SEARCHES, GRAILS, BASELINE)]).toEqual([
    'gone',
    'gone',
  ]);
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
  expect(readSaved(SEARCHES).damaged).toEqual([[KEY, text]]);
  expect(saveSearch(MEW)).toBeNull();
  expect(names()?.[0]).toBe('mew');
  expect(readSaved(SEARCHES).damaged).toEqual([[`cardsift:saved:damaged:${KEY}`, text]]);
});

test('what a newer version saved is never written over', () => {
  store({ [KEY]: '{"version":2}' });
  expect(saveSearch(MEW)).toBe('newer');
  expect(readSaved(SEARCHES).newer).toEqual([[KEY, '{"version":2}']]);
});

test('full storage refuses a search or a longer name, and loses nothing', () => {
  fillStorage();
  expect([saveSearch(MEW), renameItem(SEARCHES, GRAILS, 'x'.repeat(90))]).toEqual(['full', 'full']);
  expect(importSearches([entry('q=mew', 'Mew')]).skipped).toEqual([
    { what: '“Mew”', why: 'this browser’s storage is full' },
  ]);
  expect(stored()).toMatchObject(STORED);
});

test('an import adds what is new, and leaves what is saved as it is', () => {
  const entries = [entry(GRAILS, 'Theirs'), entry('q=mew', 'Mew'), entry('q=MEW', 'Mew')];
  expect(importSearches(entries)).toEqual({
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
  expect(importSearches(entries)).toEqual({
    added: 198,
    skipped: [{ what: '“Card 198”', why: '200 saved searches is the limit' }],
  });
  expect(saveSearch(MEW)).toBe('limit');
});

test.each(['constructor', '__proto__', 'toString'])(
  'a search for %s is one like any other',
  (word) => {
    expect(saveSearch({ query: `q=${word}`, title: word })).toBeNull();
    expect(names()).toEqual([word, 'Pokémon grails', 'Sol Ring']);
    expect(importSearches([entry(`q=${word}`, word), entry(`${word}=1`, word)]).skipped).toEqual([
      { what: `“${word}”`, why: 'its query is not a search on this site' },
      { what: `“${word}”`, why: 'already saved' },
    ]);
  },
);
