// Who may change a fact. TCGCSV and imports override anyone. JustTCG fills gaps and corrects itself.
import type { Day } from '@/types/card';

/** Best first. When two give the same value, the better one owns it. */
const SOURCES = ['tcgcsv', 'import', 'justtcg'] as const;
export type Source = (typeof SOURCES)[number];

/** A service's answer, which lists all that it prices for each card on that day. */
export interface ServiceReply {
  service: Exclude<Source, 'import'>;
  day: Day;
  /** The cards' facts are the catalogue's own, handed back, so their owners stay. */
  hasOnlyPrices?: boolean;
}

/** Where a batch of cards comes from. */
export type Origin = 'import' | ServiceReply;

export function sourceOf(origin: Origin): Source {
  return origin === 'import' ? origin : origin.service;
}

/** The order in which the `owners` columns list them. A new fact goes at the end. */
export const CARD_FACTS = ['name', 'number', 'rarity', 'kind', 'set'] as const;
export const SET_FACTS = ['name', 'code', 'released'] as const;

/** The owners of one row's facts. Stored as `tcgcsv` if one source has all, else as `tcgcsv,justtcg,…`. */
export class Owners<Fact extends string> {
  private readonly owners: Source[];

  constructor(
    private readonly facts: readonly Fact[],
    stored: string,
  ) {
    const names = stored.split(',');
    this.owners = facts.map(
      (_, at) => SOURCES.find((source) => source === (names[at] ?? names[0])) ?? 'import',
    );
  }

  of(fact: Fact): Source {
    return this.owners[this.facts.indexOf(fact)] ?? 'import';
  }

  mayChange(fact: Fact, source: Source): boolean {
    return source !== 'justtcg' || this.of(fact) === 'justtcg';
  }

  /** Returns the value to keep, and records its owner. `given` is null if the source has none. */
  merge<T>(fact: Fact, held: T, given: T | null, source: Source): T {
    if (given === null || (held !== null && !this.mayChange(fact, source))) return held;
    if (given !== held || SOURCES.indexOf(source) < SOURCES.indexOf(this.of(fact))) {
      this.owners[this.facts.indexOf(fact)] = source;
    }
    return given;
  }

  /** As `merge`, for a fact that services always send: null from its owner erases the value. */
  mergeOrErase<T>(fact: Fact, held: T | null, given: T | null, source: Source): T | null {
    const isTakenBack = given === null && source !== 'import' && this.of(fact) === source;
    return isTakenBack ? null : this.merge(fact, held, given, source);
  }

  toString(): string {
    return new Set(this.owners).size === 1 ? String(this.owners[0]) : this.owners.join();
  }
}
