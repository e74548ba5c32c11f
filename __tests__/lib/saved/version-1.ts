// Version 1 as visitors' browsers and files hold it. It is released: add fixtures, never edit these.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const FILE_PATH = join(import.meta.dirname, 'version-1.json');
export const FILE_TEXT = readFileSync(FILE_PATH, 'utf8');

export const GRAILS = 'q=charizard&game=pokemon&max=500';

export const STORED = {
  'cardsift:saved:search:q=charizard&game=pokemon&max=500':
    '{"version":1,"query":"q=charizard&game=pokemon&max=500","name":"Pokémon grails","savedAt":"2026-07-02T09:00:00.000Z"}',
  'cardsift:saved:baseline:q=charizard&game=pokemon&max=500':
    '{"version":1,"total":3,"lowest":5000,"sample":false,"openedAt":"2026-07-03T18:30:00.000Z"}',
  'cardsift:saved:search:q=sol+ring':
    '{"version":1,"query":"q=Sol+Ring&view=table","name":"Sol Ring","savedAt":"2026-07-01T09:00:00.000Z"}',
};

export const STORED_RECENT = {
  'cardsift:recent:sol ring':
    '{"version":1,"text":"Sol Ring","searchedAt":"2026-07-01T09:00:00.000Z"}',
};
