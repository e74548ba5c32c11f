import { sql } from 'kysely';
import type { Reader } from '@/lib/catalogue/engine';
import { matchWords } from '@/lib/query/tokens';
import { conjuncts } from '@/lib/query/tree';
import type { Query } from '@/types/query';
import { integersIn } from './integers';

/** Shorter words match too many cards, and the text index has their starts ready anyway. */
const SHORTEST_TEXT = 4;
const MOST_CARDS = 3000;

/** The cards that one part of a query matches. */
export interface Shortlist {
  part: Query;
  cards: number[];
}

/**
 * Most of a name search's time goes to the text index, which both the counts and the page need. Where
 * the words match few cards, it is asked once, here.
 */
export async function shortlistOf(
  { db, matching }: Reader,
  query: Query | null,
): Promise<Shortlist | null> {
  const part = conjuncts(query).find((each) => each.type === 'words');
  if (!part || part.text.length < SHORTEST_TEXT) return null;
  const { rows } = await sql<{ cards: string | null }>`
    select string_agg(cast(card as text), ',') as cards from (
      ${matching(matchWords(part.text, part.loose))} limit ${MOST_CARDS + 1}) as found`.execute(db);
  const cards = integersIn(rows[0]?.cards);
  return cards.length > MOST_CARDS ? null : { part, cards };
}
