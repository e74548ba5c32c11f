import type { Query, Term } from '@/types/query';

/** The parts that must all hold. */
export function conjuncts(query: Query | null): Query[] {
  if (!query) return [];
  return query.type === 'and' ? query.parts : [query];
}

export function allOf(queries: readonly (Query | null)[]): Query | null {
  const parts = queries.flatMap(conjuncts);
  return parts.length > 1 ? { type: 'and', parts } : (parts[0] ?? null);
}

export function termsOf(query: Query): Term[] {
  if (query.type === 'not') return termsOf(query.part);
  return query.type === 'and' || query.type === 'or' ? query.parts.flatMap(termsOf) : [query];
}

/** Changes the terms that the search asks for, and leaves those that it excludes. */
export function mapWanted(query: Query, change: (term: Term) => Term): Query {
  if (query.type === 'not') return query;
  if (query.type !== 'and' && query.type !== 'or') return change(query);
  return { type: query.type, parts: query.parts.map((part) => mapWanted(part, change)) };
}

export function isText(query: Query): query is Term & { type: 'words' | 'phrase' | 'exact' } {
  return query.type === 'words' || query.type === 'phrase' || query.type === 'exact';
}

/** The names that the visitor is after: one, or one for each side of an `or`. */
export function namesSought(query: Query | null): string[] {
  if (query?.type === 'or') return query.parts.flatMap(namesSought);
  const parts = conjuncts(query);
  const own = parts.filter(isText).map((term) => term.text);
  const nested = parts.filter((part) => part.type === 'or').flatMap(namesSought);
  return own.length ? [own.join(' '), ...nested] : nested;
}

/** The runs of plain words that the search asks for. */
export function wantedWords(query: Query): string[] {
  if (query.type === 'and' || query.type === 'or') return query.parts.flatMap(wantedWords);
  return query.type === 'words' ? [query.text] : [];
}
