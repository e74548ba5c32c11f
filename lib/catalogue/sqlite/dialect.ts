import { sql } from 'kysely';
import type { Dialect } from '@/lib/catalogue/engine';
import type { SchemaDialect } from '@/lib/catalogue/schema/columns';
import { flagsOf } from '@/lib/catalogue/search/integers';
import type { TokenPattern, TextMatch } from '@/lib/query/tokens';

function patternExpression({ token, prefix, nameOnly }: TokenPattern): string {
  return `${nameOnly ? 'name : ' : ''}"${token.replaceAll('"', '""')}"${prefix ? '*' : ''}`;
}

function matchExpression(match: TextMatch): string {
  return match.map((patterns) => `(${patterns.map(patternExpression).join(' OR ')})`).join(' AND ');
}

export const sqliteDialect: Dialect = {
  isIn: (value, list) =>
    list.length === 1
      ? sql`${value} = ${list[0]}`
      : sql`${value} in (select value from json_each(${JSON.stringify(list)}))`,
  // A byte for each id. SQLite would otherwise build a table of the list before every statement.
  isInWithoutIndex: (value, ids) => sql`substr(${flagsOf(ids)}, ${value} + 1, 1) = x'01'`,
  contains: (text, piece) => sql`instr(${text}, ${piece}) > 0`,
  matching: (match) =>
    sql`select rowid as card from card_text where card_text match ${matchExpression(match)}`,
};

export const sqliteSchema: SchemaDialect = {
  text: sql`text`,
  bytes: sql`blob`,
  clustered: sql`without rowid`,
  async createTextIndex(db) {
    // The ascii tokenizer splits at our spaces and leaves every other character of a token alone.
    await sql`create virtual table card_text using fts5(
      name, other, tokenize = 'ascii', prefix = '1 2 3', detail = 'column',
      content = '', contentless_delete = 1
    )`.execute(db);
  },
};
