import type { ColumnDefinitionBuilder, RawBuilder } from 'kysely';
import type { Db } from '@/lib/catalogue/tables';

type Column = ColumnDefinitionBuilder;

export const required = (column: Column): Column => column.notNull();
export const primary = (column: Column): Column => column.primaryKey();
export const unique = (column: Column): Column => column.notNull().unique();

/** The statements of a migration that belong to one database. */
export interface SchemaDialect {
  text: RawBuilder<unknown>;
  bytes: RawBuilder<unknown>;
  createTextIndex(db: Db): Promise<void>;
  /** Follows `create table` for a table that is best stored in the order of its primary key. */
  clustered: RawBuilder<unknown>;
}
