import { sql } from 'kysely';
import type { Dialect, Writer } from '@/lib/catalogue/engine';
import type { SchemaDialect } from '@/lib/catalogue/schema/columns';
import type { Db } from '@/lib/catalogue/tables';
import type { CardTokens, TokenPattern, TextMatch } from '@/lib/query/tokens';

// Tokens are cast straight to tsvector and tsquery, past the parsers that depend on the locale.
// A name's tokens have the weight A.
const quote = (token: string): string => `'${token.replace(/['\\]/g, '$&$&')}'`;

function vectorOf({ name, other }: CardTokens): string {
  return [
    ...name.map((token) => `${quote(token)}:1A`),
    ...other.map((token) => `${quote(token)}:2`),
  ].join(' ');
}

function patternQuery({ token, prefix, nameOnly }: TokenPattern): string {
  const flags = (prefix ? '*' : '') + (nameOnly ? 'A' : '');
  return quote(token) + (flags && `:${flags}`);
}

function queryOf(match: TextMatch): string {
  return match.map((patterns) => `(${patterns.map(patternQuery).join(' | ')})`).join(' & ');
}

export const postgresDialect: Dialect = {
  isIn: (value, list) => sql`${value} = any(${list})`,
  isInWithoutIndex: (value, ids) => sql`${value} + 0 = any(${ids})`,
  contains: (text, piece) => sql`strpos(${text}, ${piece}) > 0`,
  matching: (match) =>
    sql`select card from card_text where tokens @@ cast(${queryOf(match)} as tsquery)`,
};

/** JSON has no bytes, and `bytea` reads them from hexadecimal text. */
function withHexBytes(row: object): object {
  const [column, bytes] = Object.entries(row).find(([, value]) => ArrayBuffer.isView(value)) ?? [];
  return column ? { ...row, [column]: `\\x${Buffer.from(bytes).toString('hex')}` } : row;
}

export function writerOn(db: Db): Writer {
  return {
    ...postgresDialect,
    db,
    async insert(table, rows) {
      if (rows.length === 0) return;
      await sql`insert into ${sql.table(table)} select * from json_populate_recordset(
        cast(null as ${sql.table(table)}), ${JSON.stringify(rows.map(withHexBytes))})`.execute(db);
    },
    async indexText(cards) {
      const keys = cards.map(({ key }) => key);
      const vectors = cards.map(({ tokens }) => vectorOf(tokens));
      await sql`insert into card_text
        select * from unnest(cast(${keys} as integer[]), cast(${vectors} as tsvector[]))
        on conflict (card) do update set tokens = excluded.tokens`.execute(db);
    },
    async removeText(keys) {
      const which = keys === 'all' ? sql`true` : sql`card = any(${keys})`;
      await sql`delete from card_text where ${which}`.execute(db);
    },
  };
}

/** Low, because a four-letter word with one typo may have a similarity of only 1/9. */
export const TRIGRAM_SETTING = 'set local pg_trgm.similarity_threshold = 0.1';

/** Index an expression. With a trigram index on the column, the planner would use it for `=`, slowly. */
const TRIGRAMS = sql`(word || '')`;

export async function wordsNear(db: Db, word: string): Promise<string[]> {
  const near = db
    .selectFrom('words')
    .select('word')
    .where(sql<boolean>`${TRIGRAMS} % ${word}`);
  return (await near.execute()).map((row) => row.word);
}

export const postgresSchema: SchemaDialect = {
  // Byte order, as in SQLite, whatever the database's locale.
  text: sql`text collate "C"`,
  bytes: sql`bytea`,
  clustered: sql``,
  async createTextIndex(db) {
    await sql`create table card_text (card integer primary key, tokens tsvector not null)`.execute(
      db,
    );
    await sql`create index card_text_by_token on card_text using gin (tokens)`.execute(db);
    await sql`create extension if not exists pg_trgm`.execute(db);
    await sql`create index words_by_trigram on words using gin (${TRIGRAMS} gin_trgm_ops)`.execute(
      db,
    );
  },
};
