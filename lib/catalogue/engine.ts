import type { RawBuilder, SqlBool } from 'kysely';
import type { CardTokens, TextMatch } from '@/lib/query/tokens';
import type { Db, Tables } from './tables';

export type Predicate = RawBuilder<SqlBool>;

/** The parts of SQL that one database spells differently from another. */
export interface Dialect {
  /** `value in (…)` with the whole list as one bound parameter, however long it is. */
  isIn(value: RawBuilder<unknown>, list: readonly (string | number)[]): Predicate;
  /** Whether the card with this key matches in the full-text index. */
  matches(cardKey: RawBuilder<unknown>, match: TextMatch): Predicate;
}

export interface Reader extends Dialect {
  db: Db;
}

export interface Writer extends Reader {
  /** Inserts many rows by the database's fastest way. */
  insert<T extends keyof Tables>(table: T, rows: readonly Tables[T][]): Promise<void>;
  /** Puts cards in the full-text index, in place of what it held for them. */
  indexText(cards: readonly { key: number; tokens: CardTokens }[]): Promise<void>;
}

/** A database, opened and migrated. Everything else in this folder is written against this. */
export interface Engine {
  /** Runs statements that all see the same moment. */
  read<T>(work: (reader: Reader) => Promise<T>): Promise<T>;
  /** Runs one transaction, while no other process writes. */
  write<T>(work: (writer: Writer) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}
