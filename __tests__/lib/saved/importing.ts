import { TextDecoder } from 'node:util';
import { fileOf, readFile } from '@/lib/saved/file';
import { importItems } from '@/lib/saved/import';
import { LISTS } from '@/lib/saved/lists';
import { SEARCHES } from '@/lib/saved/searches';
import { readSaved } from '@/lib/saved/store';

// jsdom lacks it.
Object.assign(globalThis, { TextDecoder });

export function importFile(contents: string | Buffer) {
  const file = readFile(Buffer.from(contents));
  if (typeof file === 'string') throw new Error(file);
  return importItems(file);
}

export const exportedFile = () => fileOf(readSaved(SEARCHES).items, readSaved(LISTS).items);
