// Merges what a source says about one card with what is held.
import type { StoredCard } from '@/lib/catalogue/cards';
import type { Card, IncomingCard, Variant } from '@/types/card';
import { CARD_FACTS, Owners, sourceOf, type Origin, type Source } from './owners';
import { mergeVariants, sameVariant } from './variants';

/** A card on its way into the tables. Its set is `setId`: `card.set` may be out of date. */
export type Draft = Omit<StoredCard, 'nameId'>;

export function mayMove({ owners }: Draft, source: Source): boolean {
  return new Owners(CARD_FACTS, owners).mayChange('set', source);
}

export function newCard(key: number, incoming: IncomingCard, setId: number, origin: Origin): Draft {
  const variants = mergeVariants([], incoming.variants, origin);
  const card = { ...incoming, kind: incoming.kind ?? 'single', variants };
  return { key, card, setId, owners: sourceOf(origin), syncedOn: syncedOn(null, origin) };
}

function syncedOn(held: number | null, origin: Origin): number | null {
  const isSync = origin !== 'import' && origin.service === 'tcgcsv';
  return isSync ? Math.max(held ?? 0, origin.day) : held;
}

function mergeIds(held: Card['ids'], incoming: Card['ids'], source: Source): Card['ids'] {
  const [first, second] = source === 'import' ? [incoming, held] : [held, incoming];
  return {
    tcgplayer: first.tcgplayer ?? second.tcgplayer,
    scryfall: first.scryfall ?? second.scryfall,
    justtcg: incoming.justtcg ?? held.justtcg,
  };
}

/** The history of another product is not this card's, so a new id starts afresh. */
export function mergeCardmarket(
  held: Card['cardmarket'],
  incoming: Card['cardmarket'],
): Pick<Card, 'cardmarket'> {
  if (!incoming) return held ? { cardmarket: held } : {};
  const earlier = held?.id === incoming.id ? held.variants : [];
  return {
    cardmarket: { id: incoming.id, variants: mergeVariants(earlier, incoming.variants, 'import') },
  };
}

function sameVariants(held: readonly Variant[] = [], merged: readonly Variant[] = []): boolean {
  return merged.every((variant, at) => sameVariant(variant, held[at]));
}

/** `givenSet` is the id of the set that the source names, or null if the catalogue has none such. */
export function mergeCard(
  held: Draft,
  incoming: IncomingCard,
  givenSet: number | null,
  origin: Origin,
): Draft {
  const was = held.card;
  const variants = mergeVariants(was.variants, incoming.variants, origin);
  if (origin !== 'import' && origin.hasOnlyPrices) {
    return { ...held, card: { ...was, variants }, syncedOn: syncedOn(held.syncedOn, origin) };
  }
  const source = sourceOf(origin);
  const owners = new Owners(CARD_FACTS, held.owners);
  const number = owners.mergeOrErase('number', was.number, incoming.number, source);
  const setId = owners.merge('set', held.setId, givenSet, source);
  // TCGCSV lists a new card without facts, so it looks sealed. With a known number, it is a card.
  const isBareCard = source === 'tcgcsv' && incoming.kind === 'sealed' && number !== null;
  const card: Card = {
    ...was,
    game: setId === givenSet ? incoming.game : was.game,
    name: owners.merge('name', was.name, incoming.name, source),
    number,
    rarity: owners.mergeOrErase('rarity', was.rarity, incoming.rarity, source),
    kind: owners.merge('kind', was.kind, isBareCard ? null : incoming.kind, source),
    isPresale: incoming.isPresale ?? was.isPresale,
    hasPicture: incoming.hasPicture ?? was.hasPicture,
    ids: mergeIds(was.ids, incoming.ids, source),
    variants,
    ...mergeCardmarket(was.cardmarket, incoming.cardmarket),
  };
  return {
    ...held,
    card,
    setId,
    owners: String(owners),
    syncedOn: syncedOn(held.syncedOn, origin),
  };
}

/** Merges two records of one card. The duplicate adds its prices and fills gaps. */
export function mergeDuplicate(kept: Draft, { card: duplicate, owners: theirs }: Draft): Draft {
  const owners = new Owners(CARD_FACTS, kept.owners);
  const fill = (fact: 'number' | 'rarity'): string | null =>
    kept.card[fact] ??
    owners.merge<string | null>(
      fact,
      null,
      duplicate[fact],
      new Owners(CARD_FACTS, theirs).of(fact),
    );
  const card: Card = {
    ...kept.card,
    number: fill('number'),
    rarity: fill('rarity'),
    ids: mergeIds(duplicate.ids, kept.card.ids, 'import'),
    variants: mergeVariants(duplicate.variants, kept.card.variants, 'import'),
    ...mergeCardmarket(duplicate.cardmarket, kept.card.cardmarket),
  };
  return { ...kept, card, owners: String(owners) };
}

/** Whether two cards would have the same entry in the text index. */
export function sameText(a: Draft, b: Draft): boolean {
  return a.card.name === b.card.name && a.card.number === b.card.number && a.setId === b.setId;
}

export function isUnchanged(before: Draft, after: Draft): boolean {
  const [a, b] = [before.card, after.card];
  return (
    sameText(before, after) &&
    before.owners === after.owners &&
    before.syncedOn === after.syncedOn &&
    a.id === b.id &&
    a.rarity === b.rarity &&
    a.kind === b.kind &&
    (a.isPresale ?? false) === (b.isPresale ?? false) &&
    (a.hasPicture ?? true) === (b.hasPicture ?? true) &&
    a.ids.tcgplayer === b.ids.tcgplayer &&
    a.ids.scryfall === b.ids.scryfall &&
    a.ids.justtcg === b.ids.justtcg &&
    a.cardmarket?.id === b.cardmarket?.id &&
    sameVariants(a.variants, b.variants) &&
    sameVariants(a.cardmarket?.variants, b.cardmarket?.variants)
  );
}
