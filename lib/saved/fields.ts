// Checks on what storage, a file or the server hands us. By hand, to keep zod off the search page.
import { tidyText } from '@/lib/url/keys';
import { MAX_NAME_LENGTH, type Baseline, type Figures, type SavedFacts } from '@/types/saved';
import { readQuery } from './query';
import { isCount, readTime, type Fields } from './record';

export function tidyName(text: string): string {
  const letters = [...tidyText(text).replace(/ +/g, ' ')];
  if (letters.length > MAX_NAME_LENGTH) letters.splice(MAX_NAME_LENGTH - 1, Infinity, '…');
  return letters.join('');
}

/** The facts of a saved search, or the name of the first field that is wrong. */
export function checkFacts(fields: Fields): SavedFacts | keyof SavedFacts {
  const query = typeof fields.query === 'string' && readQuery(fields.query);
  if (!query) return 'query';
  const name = typeof fields.name === 'string' && tidyName(fields.name);
  if (!name) return 'name';
  const savedAt = readTime(fields.savedAt);
  return savedAt ? { query, name, savedAt } : 'savedAt';
}

export function readFacts(fields: Fields): SavedFacts | null {
  const facts = checkFacts(fields);
  return typeof facts === 'string' ? null : facts;
}

export function readFigures({ total, lowest, sample }: Fields): Figures | null {
  const isPrice = lowest === null || (isCount(lowest) && lowest > 0);
  return isCount(total) && isPrice && typeof sample === 'boolean'
    ? { total, lowest, sample }
    : null;
}

export function readBaseline(fields: Fields): Baseline | null {
  const figures = readFigures(fields);
  const openedAt = readTime(fields.openedAt);
  return figures && openedAt ? { ...figures, openedAt } : null;
}
