import { sql } from 'kysely';
import { loadCards, type HeldCard } from '@/lib/catalogue/cards';
import type { Writer } from '@/lib/catalogue/engine';
import { packPrices } from '@/lib/catalogue/packing';
import { remembering } from '@/lib/format/remembering';
import { numberKey, numberOrder } from '@/lib/query/numbers';
import type { Card } from '@/types/card';
import type { Game } from '@/types/game';
import { mustGet, nextId } from './intern';
import { isUnchanged, mergeCard, sameText, type StoreMode } from './merge';
import { storeNames } from './names';
import { storeOffers, type PlacedCard } from './offers';
import { setSlugOf, storeSets } from './sets';
import { indexText } from './text';

export interface Stored {
  added: number;
  changed: number;
}

interface Change extends HeldCard {
  before: Card | undefined;
}

const keyOfNumber = remembering(numberKey);
const orderOfNumber = remembering(numberOrder);

/** Tells every process that its directory is out of date. */
async function nextRevision({ db }: Writer): Promise<number> {
  const { value } = await db
    .updateTable('revision')
    .set({ value: sql`value + 1` })
    .returning('value')
    .executeTakeFirstOrThrow();
  return value;
}

export async function storeGames(writer: Writer, games: readonly Game[]): Promise<void> {
  const held = await writer.db.selectFrom('games').select('id').execute();
  const names = new Map(games.map(({ id, name }) => [id, name]));
  for (const { id } of held) names.delete(id);
  if (names.size === 0) return;
  await writer.insert(
    'games',
    Array.from(names, ([id, name]) => ({ id, name })),
  );
  await nextRevision(writer);
}

/** Each incoming card merged with what is held, once for each id. */
async function mergeWithHeld(
  writer: Writer,
  cards: readonly Card[],
  mode: StoreMode,
): Promise<Change[]> {
  const ids = cards.map(({ id }) => id);
  const justtcgIds = cards.flatMap((card) => card.ids.justtcg ?? []);
  const held = await loadCards(writer, writer.isIn(sql`cards.id`, ids));
  // A card stored before it had a TCGplayer id keeps its address when it gains one.
  const unnumbered = await loadCards(
    writer,
    sql`${writer.isIn(sql`cards.justtcg_id`, justtcgIds)} and cards.id like 'justtcg-%'`,
  );
  const earlierIds = new Map(unnumbered.map(({ card }) => [card.ids.justtcg, card.id]));
  const changes = new Map<string, Change>(
    [...held, ...unnumbered].map(({ key, card }) => [card.id, { key, card, before: card }]),
  );

  let key = await nextId(writer, 'cards', 'key');
  for (const incoming of cards) {
    const id = changes.has(incoming.id) ? incoming.id : earlierIds.get(incoming.ids.justtcg);
    const earlier = id === undefined ? undefined : changes.get(id);
    const card = mergeCard(earlier?.card, incoming, mode);
    changes.set(card.id, { key: earlier?.key ?? key++, before: earlier?.before, card });
  }
  return [...changes.values()];
}

async function replaceRows(writer: Writer, cards: readonly PlacedCard[]): Promise<void> {
  const { db, isIn } = writer;
  const keys = cards.map(({ key }) => key);
  await db
    .deleteFrom('cards')
    .where(isIn(sql`key`, keys))
    .execute();
  await db
    .deleteFrom('variants')
    .where(isIn(sql`card`, keys))
    .execute();
  await writer.insert(
    'cards',
    cards.map(({ key, card, nameId, setId }) => ({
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
    })),
  );
  await writer.insert(
    'variants',
    cards.flatMap(({ key, card }) =>
      card.variants.map(({ printing, condition, language, source, prices }, position) => ({
        card: key,
        position,
        printing,
        condition,
        language,
        source,
        prices: packPrices(prices),
      })),
    ),
  );
}

/** Stores a batch of cards. What is held already is not written again. */
export async function storeCards(
  writer: Writer,
  cards: readonly Card[],
  mode: StoreMode,
): Promise<Stored> {
  await storeGames(
    writer,
    cards.flatMap(({ game, gameName }) => (gameName ? [{ id: game, name: gameName }] : [])),
  );
  const merged = await mergeWithHeld(writer, cards, mode);
  // A refresh may fill a set's gaps, but leaves no empty set behind under another name.
  const inUse = new Set(merged.map(({ card }) => setSlugOf(card)));
  const sets = await storeSets(
    writer,
    [...merged.map(({ card }) => card), ...cards].filter((card) => inUse.has(setSlugOf(card))),
    mode,
  );
  const changes = merged.filter(({ before, card }) => !before || !isUnchanged(before, card));
  if (changes.length === 0 && !sets.changed) return { added: 0, changed: 0 };

  const nameIdOf = await storeNames(
    writer,
    changes.map(({ card }) => card),
  );
  const placed = changes.map(({ key, card }) => {
    const set = mustGet(sets.bySlug, setSlugOf(card));
    return { key, card, nameId: nameIdOf(card), setId: set.id };
  });
  await replaceRows(writer, placed);
  await storeOffers(writer, placed, await nextRevision(writer));
  const reworded = changes.filter(({ before, card }) => !before || !sameText(before, card));
  await indexText(
    writer,
    reworded.map(({ key }) => key),
    sets.respelled,
  );

  const added = changes.filter(({ before }) => !before).length;
  return { added, changed: changes.length - added };
}
