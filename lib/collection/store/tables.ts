// The collections' tables, which are the same on both databases, and their migrations.
import { sql, type Kysely } from 'kysely';
import type { Dialect } from '@/lib/catalogue/engine';
import type { Tables } from '@/lib/catalogue/tables';

/** A type and not an interface, so that Kysely's `withTables` takes it. Times are epoch milliseconds. */
export type CollectionTables = {
  collections: {
    id: string;
    revision: number;
    size: number;
    last_binder: string;
    created: number;
    /** When its keys or shares last changed, so that a restore can keep the newer ones. */
    access_changed: number;
  };
  collection_keys: { hash: string; collection: string };
  collection_shares: { id: string; collection: string; binder: string | null };
  collection_holdings: {
    collection: string;
    id: string;
    /** See `likenessOf`. */
    likeness: string;
    /** The card's id. Empty while the holding waits for review. */
    card: string;
    /** The binder's slug. */
    binder: string;
    /** The `StoredHolding`. */
    json: string;
  };
  /** The recent changes, for undo, for retries, and for servers to catch up by. */
  collection_changes: {
    collection: string;
    revision: number;
    /** A request that comes again with this token changes nothing. */
    token: string;
    at: number;
    label: string;
    /** As JSON: the first holding that it left, and all its `Difference`s. Those are dropped in time. */
    holding: string;
    differences: string | null;
    /** How many holdings it altered. */
    size: number;
    file: string | null;
  };
};

export interface Transaction extends Pick<Dialect, 'isIn'> {
  db: Kysely<Tables & CollectionTables>;
}

/** Entry n takes the tables from version n to n + 1. Once released, it never changes. */
const MIGRATIONS: readonly (readonly string[])[] = [
  [
    `create table collections (id text primary key, revision bigint not null, size integer not null,
      last_binder text not null, created bigint not null, access_changed bigint not null)`,
    `create table collection_keys (hash text primary key, collection text not null)`,
    `create index collection_keys_by_collection on collection_keys (collection)`,
    `create table collection_shares (id text primary key, collection text not null, binder text)`,
    `create index collection_shares_by_collection on collection_shares (collection)`,
    `create table collection_holdings (collection text not null, id text not null, likeness text not null,
      card text not null, binder text not null, json text not null, primary key (collection, id))`,
    `create unique index collection_holdings_alike on collection_holdings (collection, likeness)`,
    `create index collection_holdings_by_card on collection_holdings (collection, card)`,
    `create index collection_holdings_by_binder on collection_holdings (collection, binder)`,
    `create table collection_changes (collection text not null, revision bigint not null,
      token text not null, at bigint not null, label text not null, size integer not null, file text,
      holding text not null, differences text, primary key (collection, revision))`,
    `create index collection_changes_by_token on collection_changes (collection, token, at)`,
    `create index collection_changes_by_time on collection_changes (collection, at)`,
  ],
];

export const COLLECTIONS_VERSION = MIGRATIONS.length;

/** The caller's transaction makes it all or nothing. Throws for tables that a later Cardsift has written. */
export async function migrate({ db }: Transaction): Promise<void> {
  await sql`create table if not exists collections_version (version integer primary key)`.execute(
    db,
  );
  const { rows } = await sql<{ version: number | null }>`
    select max(version) as version from collections_version`.execute(db);
  const version = rows[0]?.version ?? 0;
  if (version === COLLECTIONS_VERSION) return;
  if (version > COLLECTIONS_VERSION) {
    throw new Error(
      `they have version ${version}, and this Cardsift knows only up to ${COLLECTIONS_VERSION}. ` +
        'Upgrade Cardsift to use them. Nothing was changed',
    );
  }
  for (const statement of MIGRATIONS.slice(version).flat()) await sql.raw(statement).execute(db);
  await sql`insert into collections_version values (${COLLECTIONS_VERSION})`.execute(db);
}
