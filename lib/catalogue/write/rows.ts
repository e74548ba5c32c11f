// Writes the rows that hold what the sources said about cards.
import { sql } from 'kysely';
import type { StoredCard } from '@/lib/catalogue/cards';
import type { Writer } from '@/lib/catalogue/engine';
import { packPrices } from '@/lib/catalogue/packing';
import type { Tables } from '@/lib/catalogue/tables';
import { memoize } from '@/lib/format/memoize';
import { numberKey, numberOrder } from '@/lib/query/numbers';
import type { Draft } from './merge';
import { storeNames } from './names';

const keyOfNumber = memoize(numberKey);
const orderOfNumber = memoize(numberOrder);

/** Tells every process that its directory is out of date. */
export async function nextRevision({ db }: Writer): Promise<number> {
  const { value } = await db
    .updateTable('revision')
    .set({ value: sql`value + 1` })
    .returning('value')
    .executeTakeFirstOrThrow();
  return value;
}

async function deleteRows({ db, isIn }: Writer, keys: readonly number[]): Promise<void> {
  await db
    .deleteFrom('cards')
    .where(isIn(sql`key`, keys))
    .execute();
  await db
    .deleteFrom('variants')
    .where(isIn(sql`card`, keys))
    .execute();
}

/** Deletes duplicates, by their keys. Their other ids pass to the cards that they were merged into. */
export async function removeCards(
  writer: Writer,
  mergedInto: ReadonlyMap<number, number>,
): Promise<void> {
  if (mergedInto.size === 0) return;
  await deleteRows(writer, [...mergedInto.keys()]);
  await writer.removeText([...mergedInto.keys()]);
  await writer.db
    .deleteFrom('card_facts')
    .where(writer.isIn(sql`card`, [...mergedInto.keys()]))
    .execute();
  for (const [key, card] of mergedInto) {
    await writer.db.updateTable('card_ids').set({ card }).where('card', '=', key).execute();
  }
}

function cardRow({ key, card, nameId, setId, owners, syncedOn }: StoredCard): Tables['cards'] {
  return {
    key,
    id: card.id,
    name_id: nameId,
    set_id: setId,
    number: card.number,
    number_key: card.number && keyOfNumber(card.number),
    number_order: card.number && orderOfNumber(card.number),
    rarity: card.rarity,
    kind: card.kind,
    tcgplayer_id: card.ids.tcgplayer ?? null,
    scryfall_id: card.ids.scryfall ?? null,
    justtcg_id: card.ids.justtcg ?? null,
    cardmarket_id: card.cardmarket?.id ?? null,
    owners,
    synced_on: syncedOn,
    is_presale: Number(card.isPresale ?? false),
    has_picture: Number(card.hasPicture ?? true),
  };
}

function variantRows({ key, card }: StoredCard): Tables['variants'][] {
  return [...card.variants, ...(card.cardmarket?.variants ?? [])].map(
    ({ printing, condition, language, source, prices, asking }, position) => ({
      card: key,
      position,
      printing,
      condition,
      language,
      source,
      prices: packPrices(prices),
      market: position < card.variants.length ? 'tcgplayer' : 'cardmarket',
      asking_day: asking?.day ?? null,
      asking_low: asking?.low ?? null,
      asking_mid: asking?.mid ?? null,
    }),
  );
}

/** Writes these cards in place of what is held under their keys. */
export async function writeCardRows(
  writer: Writer,
  drafts: readonly (Draft & { newAliases?: readonly string[] })[],
): Promise<StoredCard[]> {
  if (drafts.length === 0) return [];
  const named = drafts.map(({ card }) => card);
  const nameIdOf = await storeNames(writer, named);
  const cards = drafts.map((draft) => ({ ...draft, nameId: nameIdOf(draft.card) }));
  const keys = cards.map(({ key }) => key);
  await deleteRows(writer, keys);
  await writer.insert('cards', cards.map(cardRow));
  await writer.insert('variants', cards.flatMap(variantRows));
  await writer.insert(
    'card_ids',
    drafts.flatMap(({ key, newAliases = [] }) =>
      newAliases.map((value) => ({ kind: 'address', value, card: key })),
    ),
  );
  return cards;
}
