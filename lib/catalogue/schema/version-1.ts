// Released, so it never changes.
import type { Db } from '@/lib/catalogue/tables';
import { primary, required, unique, type SchemaDialect } from './columns';

async function createCardTables({ schema }: Db, { text, bytes }: SchemaDialect): Promise<void> {
  await schema
    .createTable('games')
    .addColumn('id', text, primary)
    .addColumn('name', text, required)
    .execute();
  await schema
    .createTable('sets')
    .addColumn('id', 'integer', primary)
    .addColumn('slug', text, unique)
    .addColumn('game', text, required)
    .addColumn('name', text, required)
    .addColumn('code', text)
    .addColumn('released', 'integer')
    .addColumn('justtcg_id', text)
    .execute();
  await schema
    .createTable('names')
    .addColumn('id', 'integer', primary)
    .addColumn('game', text, required)
    .addColumn('name', text, required)
    .addColumn('folded', text, required)
    .addColumn('key', text, required)
    .addColumn('base_key', text, required)
    .addColumn('lookalike', text)
    .addColumn('fame', 'integer', required)
    .execute();
  await schema
    .createTable('cards')
    .addColumn('key', 'integer', primary)
    .addColumn('id', text, unique)
    .addColumn('name_id', 'integer', required)
    .addColumn('set_id', 'integer', required)
    .addColumn('number', text)
    .addColumn('number_key', text)
    .addColumn('number_order', text)
    .addColumn('rarity', text)
    .addColumn('kind', text, required)
    .addColumn('tcgplayer_id', text)
    .addColumn('scryfall_id', text)
    .addColumn('justtcg_id', text)
    .execute();
  await schema
    .createTable('variants')
    .addColumn('card', 'integer', required)
    .addColumn('position', 'integer', required)
    .addColumn('printing', text, required)
    .addColumn('condition', text)
    .addColumn('language', text, required)
    .addColumn('source', text, required)
    .addColumn('prices', bytes, required)
    .addPrimaryKeyConstraint('variants_key', ['card', 'position'])
    .execute();
}

async function createSearchTables(db: Db, dialect: SchemaDialect): Promise<void> {
  const { schema } = db;
  const { text } = dialect;
  await schema
    .createTable('offers')
    .addColumn('card', 'integer', required)
    .addColumn('rank', 'integer', required)
    .addColumn('shelf', 'integer', required)
    .addColumn('name_id', 'integer', required)
    .addColumn('cents', 'integer')
    .addColumn('day', 'integer')
    .addColumn('week_change', 'bigint')
    .addPrimaryKeyConstraint('offers_key', ['card', 'rank'])
    .modifyEnd(dialect.clustered)
    .execute();
  await schema
    .createTable('shelves')
    .addColumn('id', 'integer', primary)
    .addColumn('key', text, unique)
    .addColumn('set_id', 'integer', required)
    .addColumn('rarity', text)
    .addColumn('kind', text, required)
    .addColumn('printing', text)
    .addColumn('condition', text)
    .addColumn('language', text)
    .addColumn('leads', 'integer', required)
    .addColumn('size', 'integer', required)
    .addColumn('value', 'bigint', required)
    .addColumn('latest', 'integer')
    .addColumn('revision', 'integer', required)
    .execute();
  await schema
    .createTable('labels')
    .addColumn('facet', text, required)
    .addColumn('value', text, required)
    .addColumn('label', text, required)
    .addPrimaryKeyConstraint('labels_key', ['facet', 'value'])
    .execute();
  await schema
    .createTable('words')
    .addColumn('id', 'integer', primary)
    .addColumn('word', text, unique)
    .execute();
  await dialect.createTextIndex(db);
}

async function createBookkeeping(db: Db, { text }: SchemaDialect): Promise<void> {
  await db.schema.createTable('revision').addColumn('value', 'integer', required).execute();
  await db.insertInto('revision').values({ value: 0 }).execute();
  await db.schema
    .createTable('notes')
    .addColumn('key', text, primary)
    .addColumn('value', text, required)
    .addColumn('expires', 'bigint')
    .execute();
}

async function createIndexes({ schema }: Db): Promise<void> {
  const indexes: [name: string, table: string, columns: string[]][] = [
    ['names_by_name', 'names', ['name', 'game']],
    ['names_by_key', 'names', ['key']],
    ['names_by_base_key', 'names', ['base_key']],
    ['offers_by_shelf', 'offers', ['shelf', 'cents', 'name_id', 'day', 'week_change']],
    ['offers_by_price', 'offers', ['cents', 'card', 'shelf']],
    ['offers_by_name', 'offers', ['name_id', 'cents', 'shelf']],
    ['shelves_by_revision', 'shelves', ['revision']],
    ['notes_by_expiry', 'notes', ['expires']],
  ];
  for (const [name, table, columns] of indexes) {
    await schema.createIndex(name).on(table).columns(columns).execute();
  }
  const sparse = [
    ['names', 'lookalike'],
    ['cards', 'justtcg_id'],
    ['cards', 'scryfall_id'],
    ['cards', 'number_key'],
  ] as const;
  for (const [table, column] of sparse) {
    await schema
      .createIndex(`${table}_by_${column}`)
      .on(table)
      .column(column)
      .where(column, 'is not', null)
      .execute();
  }
}

export async function createVersion1(db: Db, dialect: SchemaDialect): Promise<void> {
  await createCardTables(db, dialect);
  await createSearchTables(db, dialect);
  await createBookkeeping(db, dialect);
  await createIndexes(db);
}
