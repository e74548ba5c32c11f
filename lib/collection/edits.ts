// What an owner does to single holdings, for the forms and the API alike.
import { randomUUID } from 'node:crypto';
import type { Catalogue } from '@/lib/catalogue';
import { countOf } from '@/lib/format/counts';
import type {
  AppliedChange,
  Change,
  Collection,
  HoldingFields,
  NewHolding,
  Share,
  StoredHolding,
} from '@/types/collection';
import { holdingOf, printingCalled } from './fields';
import { noSuchHolding, Refusal } from './refusal';
import { binderSlug, type CollectionStore, type Token } from './store';

/** A collection, opened on the site's catalogue. */
export interface OpenCollection {
  store: CollectionStore;
  collection: Collection;
  catalogue: Catalogue;
  isDemo: boolean;
}

/** A retry gets its earlier answer first, since the holdings that `prepare` reads may be gone by then. */
export async function change(
  { store, collection }: OpenCollection,
  token: Token | null,
  prepare: () => Promise<Change> | Change,
): Promise<AppliedChange> {
  const earlier = token && (await store.changeFor(collection.id, token));
  return earlier ?? store.apply(collection.id, await prepare(), token ?? { value: randomUUID() });
}

export async function findHolding(
  { store, collection }: OpenCollection,
  id: string,
): Promise<StoredHolding> {
  const [held] = /^\w+$/.test(id) ? await store.holdings(collection.id, ['id', [id]]) : [];
  if (!held) throw noSuchHolding();
  return held;
}

/** `2 × Charizard`, or `12 cards`. */
export function describeHoldings(holdings: readonly NewHolding[]): string {
  const [first] = holdings;
  const copies = holdings.reduce((sum, { quantity }) => sum + quantity, 0);
  if (!first || holdings.length > 1) return countOf(copies, 'card');
  return copies > 1 ? `${copies} × ${first.card.name}` : first.card.name;
}

export async function adding(
  open: OpenCollection,
  cardId: string,
  fields: Partial<HoldingFields>,
): Promise<Change> {
  const card = /^[\w.~-]{1,300}$/.test(cardId) ? await open.catalogue.card(cardId) : null;
  if (!card) throw new Refusal('This site has no card with that id.', 422);
  const holding = holdingOf(card, fields, open.isDemo);
  return { label: `Added ${describeHoldings([holding])} to ${holding.binder}`, add: [holding] };
}

export async function editing(
  open: OpenCollection,
  id: string,
  fields: Partial<HoldingFields>,
  expected?: Partial<HoldingFields>,
): Promise<Change> {
  const held = await findHolding(open, id);
  const card =
    fields.printing &&
    fields.printing !== held.printing &&
    (await open.catalogue.card(held.card.id));
  const to =
    card && fields.printing
      ? { ...fields, printing: printingCalled(card, fields.printing) }
      : fields;
  return { label: `Changed ${held.card.name}`, edit: [{ id, to, expected }] };
}

export function removing(holdings: readonly StoredHolding[]): Change {
  const remove = holdings.map(({ id, quantity }) => ({ id, expected: { quantity } }));
  return { label: `Removed ${describeHoldings(holdings)}`, remove };
}

export function moving(holdings: readonly StoredHolding[], binder: string): Change {
  const edit = holdings.map(({ id }) => ({ id, to: { binder } }));
  return { label: `Moved ${describeHoldings(holdings)} to ${binder}`, edit };
}

/** Null shares every binder. */
export async function shareBinder(
  { store, collection }: OpenCollection,
  binder: string | null,
): Promise<Share> {
  const name = binder && (await store.binders(collection.id)).get(binderSlug(binder));
  if (name === undefined) throw new Refusal(`There is no binder “${binder}”.`, 422);
  return store.share(collection.id, name);
}
