// Version 2, which adds lists. It is released: add fixtures, never edit these.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const FILE_TEXT = readFileSync(join(import.meta.dirname, 'version-2.json'), 'utf8');

export const STORED_LISTS = {
  'cardsift:lists:list:0123456789abcdef':
    '{"version":1,"query":"cards=2+charizard+4%2F102%0A4+Sol+Ring&game=pokemon","name":"Binder","savedAt":"2026-07-04T09:00:00.000Z"}',
  'cardsift:lists:list:fedcba9876543210':
    '{"version":1,"query":"packed=H4sIAAAAAAACA_NLzE3VCSxNzCvJLKnkcspJLC7JzyxO1THmAgC8UC6nGgAAAA&file-name=box.csv","name":"Shoebox","savedAt":"2026-07-03T09:00:00.000Z"}',
  'cardsift:lists:baseline:0123456789abcdef':
    '{"version":1,"marketCents":70000,"cards":2,"sample":false,"openedAt":"2026-07-05T09:00:00.000Z"}',
};
