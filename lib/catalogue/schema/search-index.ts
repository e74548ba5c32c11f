// The tables that follow from cards and variants. A migration drops and rebuilds them, so they can
// change freely with a new schema version.
import { cardBatches, type ShowProgress } from '@/lib/catalogue/cards';
import type { Writer } from '@/lib/catalogue/engine';
import { OFFER_TABLES, type Db } from '@/lib/catalogue/tables';
import { reindexFacts } from '@/lib/catalogue/facts/rules';
import { noteScryfallSetCodes } from '@/lib/catalogue/facts/set-codes';
import { storeOffers } from '@/lib/catalogue/write/offers';
import { nextRevision } from '@/lib/catalogue/write/rows';
import { indexText } from '@/lib/catalogue/write/text';
import { primary, required, unique, type SchemaDialect } from './columns';

const OFFER_INDEXES = {
  shelf: ['shelf', 'cents', 'name_id', 'day', 'week_change', 'is_mover', 'rules', 'profile'],
  price: ['cents', 'card', 'shelf'],
  name: ['name_id', 'cents', 'shelf'],
};

async function createOffers(
  { schema }: Db,
  table: string,
  { clustered }: SchemaDialect,
): Promise<void> {
  await schema
    .createTable(table)
    .addColumn('card', 'integer', required)
    .addColumn('rank', 'integer', required)
    .addColumn('shelf', 'integer', required)
    .addColumn('name_id', 'integer', required)
    .addColumn('cents', 'integer')
    .addColumn('day', 'integer')
    .addColumn('week_change', 'bigint')
    .addColumn('is_mover', 'smallint', required)
    .addColumn('is_current', 'smallint', required)
    .addColumn('asking', 'integer')
    .addColumn('rules', 'integer')
    .addColumn('profile', 'integer')
    .addColumn('treatments', 'integer', required)
    .addPrimaryKeyConstraint(`${table}_key`, ['card', 'rank'])
    .modifyEnd(clustered)
    .execute();
  await schema
    .createIndex(`${table}_by_rules`)
    .on(table)
    .columns(['rules', 'shelf', 'profile', 'cents', 'name_id'])
    .where('rules', 'is not', null)
    .execute();
  for (const [name, columns] of Object.entries(OFFER_INDEXES)) {
    await schema.createIndex(`${table}_by_${name}`).on(table).columns(columns).execute();
  }
}

async function recreateTables(db: Db, dialect: SchemaDialect): Promise<void> {
  const [{ schema }, { text, clustered }] = [db, dialect];
  const offerTables = Object.values(OFFER_TABLES);
  for (const table of [...offerTables, 'shelves', 'profiles', 'rule_values', 'rule_index']) {
    await schema.dropTable(table).ifExists().execute();
  }
  for (const table of offerTables) await createOffers(db, table, dialect);
  await schema
    .createTable('shelves')
    .addColumn('id', 'integer', primary)
    .addColumn('key', text, unique)
    .addColumn('market', text, required)
    .addColumn('set_id', 'integer', required)
    .addColumn('rarity', text)
    .addColumn('kind', text, required)
    .addColumn('printing', text)
    .addColumn('condition', text)
    .addColumn('language', text)
    .addColumn('leads', 'integer', required)
    .addColumn('size', 'integer', required)
    .addColumn('value', 'bigint', required)
    .addColumn('days', text)
    .addColumn('prices', text)
    .addColumn('rules', text)
    .addColumn('profiles', text)
    .addColumn('revision', 'integer', required)
    .execute();
  await schema
    .createTable('profiles')
    .addColumn('id', 'integer', primary)
    .addColumn('key', text, unique)
    .execute();
  await schema
    .createTable('rule_values')
    .addColumn('fact', text, required)
    .addColumn('value', text, required)
    .addColumn('rules', 'integer', required)
    .addPrimaryKeyConstraint('rule_values_key', ['fact', 'value', 'rules'])
    .modifyEnd(clustered)
    .execute();
  await schema
    .createTable('rule_index')
    .addColumn('id', 'integer', primary)
    .addColumn('profile', 'integer', required)
    .addColumn('cost', 'real')
    .addColumn('power', 'real')
    .addColumn('toughness', 'real')
    .addColumn('text', text, required)
    .addColumn('full_text', text)
    .addColumn('self_text', text)
    .execute();
  await schema.createIndex('shelves_by_revision').on('shelves').column('revision').execute();
}

/** Rebuilds what searches use: offers, shelves, labels, popularity, and the indexes of text and rules. */
export async function rebuildSearchIndex(
  writer: Writer,
  dialect: SchemaDialect,
  show: ShowProgress,
): Promise<void> {
  await recreateTables(writer.db, dialect);
  await writer.removeText('all');
  await writer.db.deleteFrom('labels').execute();
  await writer.db.updateTable('names').set({ fame: 0 }).execute();
  await reindexFacts(writer);
  await noteScryfallSetCodes(writer);
  for await (const cards of cardBatches(writer, show, 'rebuilding the search index')) {
    await storeOffers(writer, cards, [], await nextRevision(writer));
    const keys = cards.map(({ key }) => key);
    await indexText(writer, keys, []);
  }
}
