import type { RawBuilder, SqlBool } from 'kysely';
import type { CardTokens, TextMatch } from '@/lib/query/tokens';
import type { Db, Tables } from './tables';

export type Predicate = RawBuilder<SqlBool>;

/** The parts of SQL that one database spells differently from another. */
export interface Dialect {
  /** `value in (…)` with the whole list as one bound parameter, however long it is. */
  isIn(value: RawBuilder<unknown>, list: readonly (string | number)[]): Predicate;
  /** As `isIn`, for ids that are tested row by row, where another index is the faster way to the rows. */
  isInWithoutIndex(value: RawBuilder<unknown>, ids: readonly number[]): Predicate;
  /** Whether a text has this piece in it, taken literally. */
  contains(text: RawBuilder<unknown>, piece: string): Predicate;
  /** Selects, as `card`, the keys of the cards that match in the full-text index. */
  matching(match: TextMatch): RawBuilder<unknown>;
}

export interface Reader extends Dialect {
  db: Db;
}

export interface ConsistentReader extends Reader {
  /** Rises with every change to the cards. */
  revision: number;
}

export interface Writer extends Reader {
  /** Inserts many rows by the database's fastest way. */
  insert<T extends keyof Tables>(table: T, rows: readonly Tables[T][]): Promise<void>;
  /** Puts cards in the full-text index, in place of what it held for them. */
  indexText(cards: readonly { key: number; tokens: CardTokens }[]): Promise<void>;
  removeText(keys: readonly number[] | 'all'): Promise<void>;
}

/** Cards may be read from a replica. Notes as a rule are not, and need not wait for a writer of cards. */
export type Lane = 'cards' | 'notes';

/** A database, opened and migrated. Everything else in this folder is written against this. */
export interface Engine {
  /** Runs statements against one consistent snapshot. */
  read<T>(work: (snapshot: ConsistentReader) => Promise<T>, lane?: Lane): Promise<T>;
  /** The cards' revision now. On SQLite that is much quicker than a `read`. */
  revision(): Promise<number>;
  /** Runs one transaction, while no other process writes in that lane. */
  write<T>(work: (writer: Writer) => Promise<T>, lane?: Lane): Promise<T>;
  /** Candidates for correcting `word`: words from card names, which the caller must still rank. */
  wordsNear(word: string): Promise<readonly string[]>;
  /** Optimises indexes and statistics after many writes. */
  tidy(): Promise<void>;
  close(): Promise<void>;
}
