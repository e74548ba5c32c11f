// Version 2 adds the owners of facts, sets' ids and aliases, cards' other ids, markets, asking prices
// and what cards are and say.
import { sql } from 'kysely';
import { loadCards, cardBatches, type StoredCard, type ShowProgress } from '@/lib/catalogue/cards';
import type { Writer } from '@/lib/catalogue/engine';
import type { Db } from '@/lib/catalogue/tables';
import { CardChanges } from '@/lib/catalogue/write/identity';
import { removeCards, writeCardRows } from '@/lib/catalogue/write/rows';
import { isTcgplayerMarket, withNoPrice } from '@/lib/catalogue/write/variants';
import { dayOf, isoDay, lastPossibleDay } from '@/lib/format/days';
import { variantKey } from '@/lib/prices/offers';
import type { Day, Variant } from '@/types/card';
import { primary, required, unique, type SchemaDialect } from './columns';

async function createFactTables({ schema }: Db, { text }: SchemaDialect): Promise<void> {
  await schema
    .createTable('rules')
    .addColumn('id', 'integer', primary)
    .addColumn('key', text, unique)
    .addColumn('game', text, required)
    .addColumn('name', text, required)
    .addColumn('json', text, required)
    .execute();
  await schema
    .createTable('card_facts')
    .addColumn('card', 'integer', primary)
    .addColumn('rules', 'integer', required)
    .addColumn('source', text, required)
    .addColumn('json', text, required)
    .addColumn('artist', text)
    .addColumn('flavor', text)
    .addColumn('traits', text)
    .addColumn('other_names', text)
    .execute();
  await schema
    .createTable('fact_links')
    .addColumn('key', text, primary)
    .addColumn('rules', 'integer', required)
    .addColumn('source', text, required)
    .addColumn('json', text, required)
    .addColumn('scryfall_id', text)
    .addColumn('place', text)
    .execute();
  await schema.createIndex('fact_links_by_place').on('fact_links').column('place').execute();
}

export async function alterToVersion2(db: Db, dialect: SchemaDialect): Promise<void> {
  const { text } = dialect;
  await createFactTables(db, dialect);
  const columns = [
    ['cards', 'owners', sql`${text} not null default 'import'`],
    ['cards', 'synced_on', sql`integer`],
    ['cards', 'is_presale', sql`smallint not null default 0`],
    ['cards', 'has_picture', sql`smallint not null default 1`],
    ['sets', 'tcgplayer_id', text],
    ['sets', 'owners', sql`${text} not null default 'import'`],
    ['variants', 'market', sql`${text} not null default 'tcgplayer'`],
    ['variants', 'asking_day', sql`integer`],
    ['variants', 'asking_low', sql`integer`],
    ['variants', 'asking_mid', sql`integer`],
  ] as const;
  for (const [table, column, type] of columns) {
    await db.schema.alterTable(table).addColumn(column, type).execute();
  }
  await db.schema
    .createTable('card_ids')
    .addColumn('kind', text, required)
    .addColumn('value', text, required)
    .addColumn('card', 'integer', required)
    .addPrimaryKeyConstraint('card_ids_key', ['kind', 'value', 'card'])
    .execute();
  await db.schema
    .createTable('set_aliases')
    .addColumn('set_id', 'integer', required)
    .addColumn('name', text, required)
    .addColumn('code', text)
    .addColumn('slug', text, required)
    .execute();
  await sql`create index card_ids_by_card on card_ids (card)`.execute(db);
  await sql`create index famous_names on names (fame, folded) where fame >= 20`.execute(db);
  await sql`create index cards_by_set on cards (set_id)`.execute(db);
  await sql`create index cards_by_other_tcgplayer_id on cards (tcgplayer_id)
    where tcgplayer_id <> id`.execute(db);

  // Version 1 did not record who gave a fact. What only JustTCG has priced is taken to be its own.
  await sql`update cards set owners = 'justtcg' where justtcg_id is not null and not exists (
    select 1 from variants where card = cards.key and source <> 'justtcg')`.execute(db);
  await sql`update sets set owners = 'justtcg' where justtcg_id is not null and not exists (
    select 1 from cards where set_id = sets.id and owners <> 'justtcg')`.execute(db);
}

/** For each game, the days of the builds that its sets were last synced from. */
async function syncedDays({ db }: Writer): Promise<Set<string>> {
  const notes = db.selectFrom('notes').selectAll().where('key', 'like', 'tcgcsv:set:%');
  const rows = await notes.execute();
  return new Set(rows.map(({ key, value }) => `${key.split(':')[2]} ${dayOf(Number(value))}`));
}

/** Ends the TCGplayer series that the card's last sync left out, by adding "no price" on that day. */
function withDroppedRowsEnded(
  variants: readonly Variant[],
  wasSyncedOn: (day: Day) => boolean,
): readonly Variant[] {
  const lastDay = ({ prices }: Variant): Day => prices.at(-1)?.[0] ?? 0;
  const day = Math.max(...variants.filter(isTcgplayerMarket).map(lastDay));
  if (!wasSyncedOn(day)) return variants;
  return variants.map((variant) =>
    isTcgplayerMarket(variant) && lastDay(variant) < day ? withNoPrice(variant, day) : variant,
  );
}

/** Moves prices dated in the future out of their series and into a note, so that none is lost. */
async function setAsideFuturePrices(writer: Writer, { card }: StoredCard): Promise<Variant[]> {
  const limit = lastPossibleDay();
  const future: [variant: string, day: string, cents: number][] = [];
  const variants = card.variants.map((variant) => {
    if ((variant.prices.at(-1)?.[0] ?? 0) <= limit) return variant;
    for (const [day, cents] of variant.prices) {
      if (day > limit) future.push([variantKey(variant), isoDay(day), cents]);
    }
    return { ...variant, prices: variant.prices.filter(([day]) => day <= limit) };
  });
  if (future.length > 0) {
    const note = { key: `future-prices:${card.id}`, value: JSON.stringify(future), expires: null };
    await writer.insert('notes', [note]);
  }
  return variants;
}

/** Version 1 stored a card twice if JustTCG had it before it had a TCGplayer id. */
async function mergeDuplicates(writer: Writer): Promise<void> {
  const cards = (await loadCards(writer, sql`cards.id like 'justtcg-%'`)).map(({ card }) => card);
  const changes = await CardChanges.load(writer, cards, 'justtcg');
  for (const card of cards) changes.find(card);
  await removeCards(writer, changes.removed);
  await writeCardRows(writer, changes.changed());
}

/** Corrects what version 1 stored wrongly. */
export async function repairVersion1(writer: Writer, show: ShowProgress): Promise<void> {
  const synced = await syncedDays(writer);
  for await (const batch of cardBatches(writer, show, 'checking prices')) {
    const repaired: StoredCard[] = [];
    for (const held of batch) {
      const { card } = held;
      const variants = withDroppedRowsEnded(await setAsideFuturePrices(writer, held), (day) =>
        synced.has(`${card.game} ${day}`),
      );
      const isRepaired = variants.some((variant, at) => variant !== card.variants[at]);
      if (isRepaired) repaired.push({ ...held, card: { ...card, variants } });
    }
    await writeCardRows(writer, repaired);
  }
  await mergeDuplicates(writer);
}
