// Keeps the valued holdings of the collections in use, and values again only what has changed.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import PQueue from 'p-queue';
import type { OpenCollection } from '@/lib/collection/edits';
import { remembered } from '@/lib/collection/fields';
import { chunks } from '@/lib/format/chunks';
import { CARDS_AT_ONCE } from '@/lib/holdings/value';
import { processWide } from '@/lib/process-wide';
import { LIMITS, type Entry, type StoredHolding } from '@/types/collection';
import type { Pricing } from '@/types/money';
import { entriesOf } from './entries';

/** Large collections take turns to be valued afresh, so that many at once cannot fill the memory. */
const MANY_HOLDINGS = 2000;

class ValuedCollection {
  private entries = new Map<string, Entry>();
  /** The revisions of the collection and of the catalogue that the entries follow. */
  private revision: number | null = null;
  private catalogueRevision = 0;
  private updating: Promise<unknown> = Promise.resolve();

  /** One update at a time, so that a crowd shares the work. */
  current(open: OpenCollection, pricing: Pricing): Promise<Entry[]> {
    const update = (): Promise<Entry[]> => this.update(open, pricing);
    const isLong = (): boolean => this.revision === null && open.collection.size > MANY_HOLDINGS;
    const queue = processWide('valuing', () => new PQueue({ concurrency: 2 }));
    const updated = this.updating.then(() => (isLong() ? queue.add(update) : update()));
    this.updating = updated.catch(() => (this.revision = null));
    return updated;
  }

  private async update(open: OpenCollection, pricing: Pricing): Promise<Entry[]> {
    const { revision } = await open.catalogue.vocabulary();
    // A catalogue that went back, as from a backup, cannot say what has changed.
    if (revision < this.catalogueRevision) this.revision = null;
    const stale = await this.changedHoldings(open);
    if (revision !== this.catalogueRevision && this.entries.size > 0) {
      const sets = await open.catalogue.setsChangedSince(this.catalogueRevision);
      for (const [id, { card, stored }] of this.entries)
        if (!card || sets.has(card.setId)) stale.set(id, stored);
    }
    this.catalogueRevision = revision;
    // Holdings of one card go together, so that it is loaded once.
    const byCard = [...stale.values()].sort((a, b) => (a.card.id < b.card.id ? -1 : 1));
    for (const [at, some] of chunks(byCard, CARDS_AT_ONCE).entries()) {
      if (at > 0) await nextTurn();
      for (const entry of await entriesOf(open, some, pricing))
        this.entries.set(entry.stored.id, entry);
    }
    await followMovedCards(
      open,
      byCard.flatMap(({ id }) => this.entries.get(id) ?? []),
    );
    return [...this.entries.values()];
  }

  /** Takes them out of the entries, and returns those that are still there. */
  private async changedHoldings({
    store,
    collection,
  }: OpenCollection): Promise<Map<string, StoredHolding>> {
    const changed = new Map<string, StoredHolding>();
    if (this.revision === collection.revision) return changed;
    const { revision, isWhole, differences } = await store.since(collection.id, this.revision);
    if (isWhole) this.entries = new Map();
    for (const [before, after] of differences) {
      if (before) this.entries.delete(before.id);
      if (before) changed.delete(before.id);
      if (after && !after.review) changed.set(after.id, after);
    }
    this.revision = revision;
    return changed;
  }
}

/** Stores a card's new id, so that "You own 2" and the next add find the holding. If that fails, it waits. */
async function followMovedCards(
  { store, collection }: OpenCollection,
  entries: readonly Entry[],
): Promise<void> {
  const edit = entries.flatMap(({ stored, valued: { card } }) =>
    card && card.id !== stored.card.id ? [{ id: stored.id, to: { card: remembered(card) } }] : [],
  );
  if (edit.length === 0) return;
  const change = { label: 'Followed cards whose id has changed', edit };
  await store
    .apply(collection.id, change, { value: `moved:${collection.revision}` })
    .catch(() => null);
}

/** Room for the largest collection and some others. An entry takes about 1.5 kB. */
const MOST_ENTRIES = LIMITS.holdings * 1.2;

/** Every holding but those that wait for review. */
export function valuedEntries(open: OpenCollection, pricing: Pricing): Promise<Entry[]> {
  const cache = processWide(
    'valued-collections',
    () =>
      new LRUCache<string, ValuedCollection>({
        max: 200,
        maxSize: MOST_ENTRIES,
        ttl: 30 * 60_000,
        ttlAutopurge: true,
      }),
  );
  const { market, currency, shares, rates } = pricing;
  const key = JSON.stringify([open.collection.id, open.isDemo, market, currency, shares, rates]);
  const valued = cache.get(key) ?? new ValuedCollection();
  // The cache notes a new size only with a new entry.
  cache.delete(key);
  cache.set(key, valued, { size: open.collection.size + 1 });
  return valued.current(open, pricing);
}
