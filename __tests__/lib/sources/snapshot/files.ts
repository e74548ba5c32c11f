import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeProblem, readSnapshot } from '@/lib/sources/snapshot';
import type { Card } from '@/types/card';

export const HEADER = '{"format":"cardsift-snapshot","version":1}';

const root = mkdtempSync(join(tmpdir(), 'cardsift-snapshot-'));
afterAll(() => rmSync(root, { recursive: true }));

export function newFolder(): string {
  return mkdtempSync(join(root, 'case-'));
}

export function saved(content: string | Buffer, name = 'cards.ndjson'): string {
  const file = join(newFolder(), name);
  writeFileSync(file, content);
  return file;
}

export function cardLine(fields: object = {}): string {
  return JSON.stringify({
    id: '1',
    game: 'pokemon',
    name: 'Emberfox',
    set: { name: 'Dawn' },
    ...fields,
  });
}

export interface Reading {
  cards: Card[];
  /** As printed, less the file's name. */
  problems: string[];
}

export async function readAll(file: string): Promise<Reading> {
  const reading: Reading = { cards: [], problems: [] };
  for await (const entry of readSnapshot(file)) {
    if ('card' in entry) reading.cards.push(entry.card);
    else
      reading.problems.push(
        describeProblem(entry.problem)
          .slice(file.length + 1)
          .trim(),
      );
  }
  return reading;
}
