// Works out in memory what a change does to the holdings that it touches.
import { randomBytes } from 'node:crypto';
import { Refusal, noSuchHolding } from '@/lib/collection/refusal';
import { formatCount } from '@/lib/format/counts';
import { LIMITS } from '@/types/collection';
import type {
  Change,
  Difference,
  HoldingFields,
  NewHolding,
  StoredHolding,
} from '@/types/collection';
import { keysOf } from '@/types/search';
import { binderSlug, likenessOf, loadBinders, loadHoldings } from './holdings';
import type { Transaction } from './tables';

/** A negative quantity takes copies away. The id is kept if it is free. */
type Entry = NewHolding & { id?: string };

const FIELD_NAMES: Record<keyof HoldingFields, string> = {
  quantity: 'count',
  printing: 'printing',
  condition: 'condition',
  language: 'language',
  binder: 'binder',
  grade: 'grade',
  paid: 'price paid',
  ownPrice: 'own price',
  paidCurrency: 'currency',
  note: 'note',
};

function checkExpected(held: StoredHolding, expected: Partial<HoldingFields> = {}): void {
  const field = keysOf(FIELD_NAMES).find((key) => key in expected && expected[key] !== held[key]);
  if (!field) return;
  throw new Refusal(
    `The ${FIELD_NAMES[field]} of ${held.card.name} was changed on another device. Reload to see it.`,
    409,
  );
}

/** A currency without an amount would keep two holdings apart for nothing. */
function withCurrency(holding: StoredHolding): StoredHolding {
  const hasAmount = holding.paid !== null || holding.ownPrice !== null;
  return { ...holding, paidCurrency: hasAmount ? (holding.paidCurrency ?? 'USD') : null };
}

export class Ledger {
  private readonly before = new Map<string, StoredHolding>();
  private readonly after = new Map<string, StoredHolding>();
  private readonly idByLikeness = new Map<string, string>();
  /** The first holding that was added to or edited. */
  first: StoredHolding | null = null;

  constructor(
    private readonly transaction: Transaction,
    private readonly collection: string,
  ) {}

  async apply({ add = [], edit = [], remove = [], clear }: Change): Promise<void> {
    await this.load(['id', [...edit, ...remove].map(({ id }) => id)]);
    for (const { id, expected } of remove) checkExpected(this.take(id), expected);
    const edited = edit.map(({ id, to, expected }) => {
      const held = this.take(id);
      checkExpected(held, expected);
      return { ...held, ...to };
    });
    if (clear) {
      // Lines that wait for review stay, unless they come again.
      const incoming = new Set(add.filter(({ review }) => review).map(likenessOf));
      const all = await this.load(
        clear.binder === null ? undefined : ['binder', [binderSlug(clear.binder)]],
      );
      for (const held of all)
        if (!held.review || incoming.has(likenessOf(held))) this.take(held.id);
    }
    await this.enter([...edited, ...add], 'held');
  }

  /** By counts and not by putting rows back, so that what was added since stays. */
  async undo(differences: readonly Difference[]): Promise<void> {
    const net = new Map<string, StoredHolding>();
    const count = (holding: StoredHolding, copies: number): void => {
      const earlier = net.get(likenessOf(holding))?.quantity ?? 0;
      net.set(likenessOf(holding), { ...holding, quantity: earlier + copies });
    };
    for (const [, after] of differences) if (after) count(after, -after.quantity);
    for (const [before] of differences) if (before) count(before, before.quantity);
    const entries = [...net.values()].sort((a, b) => a.quantity - b.quantity);
    await this.load(['id', entries.map(({ id }) => id)]);
    // Even where the count stays, a replacing import has changed the day on which it was added.
    await this.enter(entries, 'given');
  }

  differences(): Difference[] {
    const ids = new Set([...this.before.keys(), ...this.after.keys()]);
    const all = Array.from(ids, (id): Difference => [
      this.before.get(id) ?? null,
      this.after.get(id) ?? null,
    ]);
    return all.filter(([before, after]) => before !== after);
  }

  private async load(where: Parameters<typeof loadHoldings>[2]): Promise<StoredHolding[]> {
    const loaded = await loadHoldings(this.transaction, this.collection, where);
    const fresh = loaded.filter(({ id }) => !this.before.has(id));
    for (const held of fresh) {
      this.before.set(held.id, held);
      this.put(held);
    }
    return fresh;
  }

  private put(holding: StoredHolding): void {
    this.after.set(holding.id, holding);
    this.idByLikeness.set(likenessOf(holding), holding.id);
  }

  private take(id: string): StoredHolding {
    const held = this.after.get(id);
    if (!held) throw noSuchHolding();
    this.after.delete(id);
    this.idByLikeness.delete(likenessOf(held));
    return held;
  }

  /** Where two are alike, `details` says whose day and spellings are kept. */
  private async enter(given: readonly Entry[], details: 'held' | 'given'): Promise<void> {
    const binders = await loadBinders(this.transaction, this.collection);
    const entries = given.map((entry) => {
      const binder = binders.get(binderSlug(entry.binder)) ?? entry.binder;
      binders.set(binderSlug(binder), binder);
      return withCurrency({ ...entry, binder, id: entry.id ?? '' });
    });
    await this.load(['likeness', entries.map(likenessOf)]);
    for (const entry of entries) {
      const alikeId = this.idByLikeness.get(likenessOf(entry));
      const alike = alikeId === undefined ? null : this.take(alikeId);
      const quantity = entry.quantity + (alike?.quantity ?? 0);
      if (quantity < 0)
        throw new Refusal(
          `That cannot be undone, because ${entry.card.name} has changed since.`,
          409,
        );
      if (quantity > LIMITS.copies)
        throw new Refusal(
          `That would be more than ${formatCount(LIMITS.copies)} copies of ${entry.card.name}.`,
          422,
        );
      if (quantity === 0) continue;
      const id = entry.id && !this.after.has(entry.id) ? entry.id : randomBytes(8).toString('hex');
      const kept = alike && details === 'held' ? alike : entry;
      const holding = { ...kept, id: alike?.id ?? id, quantity };
      this.put(holding);
      this.first ??= holding;
    }
  }
}
