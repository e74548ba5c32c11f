import { sql } from 'kysely';
import { loadCards } from '@/lib/catalogue/cards';
import type { Writer } from '@/lib/catalogue/engine';
import { changedFacts, draftOf, writeFacts } from '@/lib/catalogue/facts/cards';
import { linkedFacts } from '@/lib/catalogue/facts/links';
import type { Day, IncomingCard, Variant } from '@/types/card';
import type { Game } from '@/types/game';
import { CardChanges, type CardChange } from './identity';
import { isUnchanged, mayMove, mergeCard, sameText } from './merge';
import { storeOffers, updateOfferFacts } from './offers';
import { sourceOf, type Origin, type Source } from './owners';
import { nextRevision, removeCards, writeCardRows } from './rows';
import { SetChanges, type GivenSet } from './sets';
import { indexText } from './text';
import { endUnlisted } from './variants';

export interface Stored {
  added: number;
  changed: number;
}

export async function storeGames(writer: Writer, games: readonly Game[]): Promise<void> {
  const held = await writer.db.selectFrom('games').select('id').execute();
  const names = new Map(games.map(({ id, name }) => [id, name]));
  for (const { id } of held) names.delete(id);
  if (names.size === 0) return;
  const rows = Array.from(names, ([id, name]) => ({ id, name }));
  await writer.insert('games', rows);
  await nextRevision(writer);
}

/** For each incoming card, the id of the set that it names. */
async function identifySets(
  sets: SetChanges,
  cards: readonly IncomingCard[],
  changes: CardChanges,
  source: Source,
): Promise<(number | null)[]> {
  const given = new Map<string, GivenSet & { heldIn: Map<number, number>; at: number }>();
  const places = cards.map((card) => {
    const { game, set } = card;
    const key = JSON.stringify([game, set]);
    const each = given.get(key) ?? {
      game,
      set,
      heldIn: new Map(),
      isNeeded: false,
      at: given.size,
    };
    given.set(key, each);
    const held = changes.find(card);
    if (held) each.heldIn.set(held.setId, (each.heldIn.get(held.setId) ?? 0) + 1);
    each.isNeeded ||= !held || mayMove(held, source);
    return each.at;
  });
  const ids = await sets.identify([...given.values()]);
  return places.map((at) => ids[at] ?? null);
}

/** Merges each incoming card into `changes`, and ends the series that a service has left out. */
function mergeCards(
  changes: CardChanges,
  cards: readonly IncomingCard[],
  setIds: readonly (number | null)[],
  origin: Origin,
): void {
  // A reply may have one card twice, each time with some of its variants.
  const listed = new Map<CardChange, Variant[]>();
  for (const [at, card] of cards.entries()) {
    const setId = setIds[at] ?? null;
    let change = changes.find(card);
    if (change) changes.update(change, mergeCard(change, card, setId, origin));
    else if (setId !== null) change = changes.add(card, setId, origin);
    if (change) listed.set(change, [...(listed.get(change) ?? []), ...card.variants]);
  }
  if (origin === 'import') return;
  for (const [change, variants] of listed) {
    change.card = { ...change.card, variants: endUnlisted(change.card.variants, variants, origin) };
  }
}

/** Saves the sets, and moves the cards of merged ones. Returns the sets whose text needs reindexing. */
async function applySetChanges(
  writer: Writer,
  sets: SetChanges,
  revision: number,
): Promise<number[]> {
  const { db, isIn } = writer;
  const renamedSets = await sets.save();
  for (const [from, to] of sets.mergedInto) {
    const moved = db.updateTable('cards').set({ set_id: to }).where('set_id', '=', from);
    const keys = (await moved.returning('key').execute()).map(({ key }) => key);
    await storeOffers(writer, await loadCards(writer, isIn(sql`cards.key`, keys)), [], revision);
  }
  if (renamedSets.length > 0) {
    // A shelf in memory has its set's slug.
    const shelves = db.updateTable('shelves').set({ revision });
    await shelves.where(isIn(sql`set_id`, renamedSets)).execute();
  }
  return renamedSets;
}

/** Stores a batch of cards. What is held already is not written again. */
export async function storeCards(
  writer: Writer,
  cards: readonly IncomingCard[],
  origin: Origin,
): Promise<Stored> {
  await storeGames(
    writer,
    cards.flatMap(({ game, gameName }) => (gameName ? [{ id: game, name: gameName }] : [])),
  );
  const source = sourceOf(origin);
  const changes = await CardChanges.load(writer, cards, source);
  const sets = await SetChanges.load(writer, source);
  mergeCards(changes, cards, await identifySets(sets, cards, changes, source), origin);
  const changed = changes.changed();
  const withNewText = changed.filter((each) => !each.before || !sameText(each.before, each));
  const givenFacts = cards.flatMap((card) => {
    const key = card.facts && changes.find(card)?.key;
    return card.facts && key ? draftOf(key, card, card.facts) : [];
  });
  const facts = await changedFacts(writer, [
    ...givenFacts,
    ...(await linkedFacts(writer, withNewText)),
  ]);
  if (changed.length + facts.length === 0 && !sets.hasChanges()) return { added: 0, changed: 0 };

  const revision = await nextRevision(writer);
  await removeCards(writer, changes.removed);
  const written = await writeCardRows(writer, changed);
  const withOtherNames = await writeFacts(writer, facts);
  await storeOffers(writer, written, [...changes.removed.keys()], revision);
  const writtenKeys = new Set(written.map(({ key }) => key));
  const onlyFacts = facts.map(({ key }) => key).filter((key) => !writtenKeys.has(key));
  await updateOfferFacts(writer, onlyFacts, revision);
  await sets.mergeEmptied(
    changed.flatMap(({ before, setId: to }) =>
      before && before.setId !== to ? [{ from: before.setId, to }] : [],
    ),
  );
  const renamedSets = await applySetChanges(writer, sets, revision);
  const keysToIndex = [...withNewText.map(({ key }) => key), ...withOtherNames];
  await indexText(writer, keysToIndex, renamedSets);

  const added = changed.filter(({ before }) => !before).length;
  return { added, changed: changed.length - added + onlyFacts.length };
}

/**
 * After a game's full sync, ends TCGplayer's prices for the products that no set lists any more.
 * Returns how many of them had a price.
 */
export async function endUnlistedProducts(writer: Writer, game: string, day: Day): Promise<number> {
  const held = await loadCards(
    writer,
    sql`sets.game = ${game} and sets.tcgplayer_id is not null and cards.tcgplayer_id = cards.id
      and coalesce(cards.synced_on, 0) < ${day}`,
  );
  let ended = 0;
  const changed = held.flatMap((before) => {
    const variants = endUnlisted(before.card.variants, [], { service: 'tcgcsv', day });
    const after = { ...before, card: { ...before.card, variants } };
    const priced = (all: readonly Variant[]): number =>
      all.filter(({ prices }) => prices.at(-1)?.[1]).length;
    if (priced(variants) < priced(before.card.variants)) ended++;
    return isUnchanged(before, after) ? [] : [after];
  });
  if (changed.length === 0) return 0;
  await storeOffers(writer, await writeCardRows(writer, changed), [], await nextRevision(writer));
  return ended;
}
