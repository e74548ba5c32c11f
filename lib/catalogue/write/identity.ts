// Matches incoming cards to stored ones by any of their ids, and merges cards stored twice.
import { sql } from 'kysely';
import { loadCards, loadRedirects } from '@/lib/catalogue/cards';
import type { Predicate, Writer } from '@/lib/catalogue/engine';
import type { IncomingCard } from '@/types/card';
import { nextId } from './intern';
import { isUnchanged, mergeDuplicate, newCard, type Draft } from './merge';
import type { Origin, Source } from './owners';

/** One card within a batch: as it is held, and as the batch leaves it. */
export interface CardChange extends Draft {
  before: Draft | null;
  /** Addresses that begin to redirect to it. */
  newAliases: string[];
}

/** JustTCG's cards have such an address until they get a TCGplayer id. */
const isProvisional = (id: string): boolean => id.startsWith('justtcg-');

function addressOf({ id, ids }: IncomingCard): string {
  return isProvisional(id) && /^\d+$/.test(ids.tcgplayer ?? '') ? String(ids.tcgplayer) : id;
}

function addressesOf(card: IncomingCard): string[] {
  return [addressOf(card), card.id, ...(card.formerIds ?? [])];
}

async function keysWhere({ db }: Writer, which: Predicate): Promise<number[]> {
  const rows = await db.selectFrom('cards').select('key').where(which).execute();
  return rows.map(({ key }) => key);
}

/** The cards that one batch touches. */
export class CardChanges {
  /** The keys of duplicates that were merged away, each with the key of the card that took it in. */
  readonly removed = new Map<number, number>();
  private readonly all = new Set<CardChange>();
  private readonly byAddress = new Map<string, CardChange>();
  private readonly byOtherId = new Map<string, Set<CardChange>>();

  private constructor(
    private readonly source: Source,
    private nextKey: number,
  ) {}

  static async load(
    writer: Writer,
    cards: readonly IncomingCard[],
    source: Source,
  ): Promise<CardChanges> {
    const { isIn } = writer;
    const addresses = [...new Set(cards.flatMap(addressesOf))];
    const redirects = await loadRedirects(writer, addresses);
    const idsAt = (service: 'justtcg' | 'tcgplayer'): string[] =>
      cards.flatMap(({ ids }) => ids[service] ?? []);
    const keys = [
      ...(await keysWhere(writer, isIn(sql`id`, [...addresses, ...redirects.values()]))),
      ...(await keysWhere(writer, isIn(sql`justtcg_id`, idsAt('justtcg')))),
      ...(await keysWhere(
        writer,
        sql`tcgplayer_id <> id and ${isIn(sql`tcgplayer_id`, idsAt('tcgplayer'))}`,
      )),
    ];
    const changes = new CardChanges(source, await nextId(writer, 'cards', 'key'));
    for (const held of await loadCards(writer, isIn(sql`cards.key`, keys))) {
      changes.register({ ...held, before: held, newAliases: [] });
    }
    for (const [former, id] of redirects) {
      const change = changes.byAddress.get(id);
      if (change) changes.byAddress.set(former, change);
    }
    return changes;
  }

  /** The held card, after merging its duplicates and moving it to its TCGplayer id. */
  find(card: IncomingCard): CardChange | undefined {
    const [kept, ...duplicates] = this.recordsOf(card);
    if (!kept) return undefined;
    for (const duplicate of duplicates) this.absorb(kept, duplicate);
    const address = addressOf(card);
    if (address === card.ids.tcgplayer && !this.byAddress.has(address)) {
      kept.newAliases.push(kept.card.id);
      kept.card = { ...kept.card, id: address };
      this.register(kept);
    }
    this.addAliases(kept, card);
    return kept;
  }

  add(card: IncomingCard, setId: number, origin: Origin): CardChange {
    const draft = newCard(this.nextKey++, { ...card, id: addressOf(card) }, setId, origin);
    const change: CardChange = { ...draft, before: null, newAliases: [] };
    this.register(change);
    this.addAliases(change, card);
    return change;
  }

  update(change: CardChange, draft: Draft): void {
    this.register(Object.assign(change, draft));
  }

  changed(): CardChange[] {
    return [...this.all].filter(
      (change) =>
        !change.before || change.newAliases.length > 0 || !isUnchanged(change.before, change),
    );
  }

  /** Every record that is this card, the one to keep first. */
  private recordsOf(card: IncomingCard): CardChange[] {
    const withId = (service: 'justtcg' | 'tcgplayer'): CardChange[] =>
      [...(this.byOtherId.get(`${service} ${card.ids[service]}`) ?? [])].filter((each) =>
        this.all.has(each),
      );
    const found = new Set(addressesOf(card).flatMap((id) => this.byAddress.get(id) ?? []));
    // Two TCGplayer products stay apart even if JustTCG gives them one id.
    const numbered = withId('justtcg').filter((each) => !isProvisional(each.card.id));
    const joinsNumbered = isProvisional(addressOf(card)) && numbered.length === 1;
    for (const each of withId('justtcg')) {
      if (isProvisional(each.card.id) || joinsNumbered) found.add(each);
    }
    // An import may give several cards one TCGplayer id. Then the id is ambiguous and matches none.
    const [sole, ...others] = withId('tcgplayer');
    const isProduct = this.source !== 'import' && addressOf(card) === card.ids.tcgplayer;
    if (sole && others.length === 0 && isProduct) found.add(sole);
    return [...found].sort(
      (a, b) => Number(isProvisional(a.card.id)) - Number(isProvisional(b.card.id)),
    );
  }

  private absorb(kept: CardChange, duplicate: CardChange): void {
    this.update(kept, mergeDuplicate(kept, duplicate));
    kept.newAliases.push(duplicate.card.id, ...duplicate.newAliases);
    this.all.delete(duplicate);
    for (const [key, into] of this.removed)
      if (into === duplicate.key) this.removed.set(key, kept.key);
    this.removed.set(duplicate.key, kept.key);
    for (const [id, change] of this.byAddress)
      if (change === duplicate) this.byAddress.set(id, kept);
  }

  private addAliases(change: CardChange, card: IncomingCard): void {
    for (const id of addressesOf(card)) {
      if (this.byAddress.has(id)) continue;
      this.byAddress.set(id, change);
      change.newAliases.push(id);
    }
  }

  private register(change: CardChange): void {
    const { id, ids } = change.card;
    this.all.add(change);
    this.byAddress.set(id, change);
    for (const service of ['justtcg', 'tcgplayer'] as const) {
      if (ids[service] === undefined || ids[service] === id) continue;
      const key = `${service} ${ids[service]}`;
      this.byOtherId.set(key, (this.byOtherId.get(key) ?? new Set<CardChange>()).add(change));
    }
  }
}
