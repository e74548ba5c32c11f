// Validates data from storage, files and the server. Hand-written to keep zod off the search page.
import { tidyText } from '@/lib/url/keys';
import { MAX_NAME_LENGTH, type Baseline, type Figures, type SavedFields } from '@/types/saved';
import { readQuery } from './query';
import { isCount, readTime, type Fields } from './record';

export function normalizeName(text: string): string {
  const letters = [...tidyText(text).replace(/ +/g, ' ')];
  if (letters.length > MAX_NAME_LENGTH) letters.splice(MAX_NAME_LENGTH - 1, Infinity, '…');
  return letters.join('');
}

/** The validated fields, or the name of the first invalid one. */
export function checkSavedFields(
  fields: Fields,
  validQuery: (text: string) => string | null = readQuery,
): SavedFields | keyof SavedFields {
  const query = typeof fields.query === 'string' && validQuery(fields.query);
  if (!query) return 'query';
  const name = typeof fields.name === 'string' && normalizeName(fields.name);
  if (!name) return 'name';
  const savedAt = readTime(fields.savedAt);
  return savedAt ? { query, name, savedAt } : 'savedAt';
}

export function readSavedFields(fields: Fields): SavedFields | null {
  const facts = checkSavedFields(fields);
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
