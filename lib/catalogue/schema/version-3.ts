// Version 3 adds Cardmarket's ids and the exchange rates.
import type { Db } from '@/lib/catalogue/tables';
import { primary, required, type SchemaDialect } from './columns';

export async function alterToVersion3(db: Db, { text, bytes }: SchemaDialect): Promise<void> {
  const { schema } = db;
  await schema.alterTable('cards').addColumn('cardmarket_id', text).execute();
  await schema
    .createTable('market_links')
    .addColumn('market', text, required)
    .addColumn('tcgplayer_id', text, required)
    .addColumn('game', text, required)
    .addColumn('product', text, required)
    .addPrimaryKeyConstraint('market_links_key', ['market', 'tcgplayer_id'])
    .execute();
  await schema
    .createIndex('market_links_by_product')
    .on('market_links')
    .column('product')
    .execute();
  await schema
    .createTable('rates')
    .addColumn('currency', text, primary)
    .addColumn('day', 'integer', required)
    .addColumn('latest', 'bigint', required)
    .addColumn('history', bytes, required)
    .execute();
  // Scryfall's file has Cardmarket's ids, so it must be read again.
  await db.deleteFrom('notes').where('key', '=', 'scryfall:file').execute();
}
