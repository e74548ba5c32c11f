import type { Catalogue, CandidateQuery } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { groupBy } from '@/lib/format/group-by';
import { numberKey } from '@/lib/query/numbers';
import type { Candidate } from '@/types/identify';
import type { Market } from '@/types/money';

type By = CandidateQuery['by'];

/** Under which value a card is kept, where many are asked for at once. A set or a word is asked for alone. */
const VALUE_OF: Partial<Record<By, (card: Candidate) => string>> = {
  id: ({ id }) => id,
  scryfall: ({ scryfall }) => scryfall ?? '',
  name: ({ baseKey }) => baseKey,
  number: ({ number }) => numberKey(number ?? ''),
};
const VALUES_AT_ONCE = 400;
const NONE: Candidate[] = [];

/** The cards that one search or list has looked at, so that each is fetched only once. */
export class CandidateCache {
  private readonly held = new Map<By, Map<string, Candidate[]>>();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly market: Market,
  ) {}

  /** The cards that have any of these values. */
  async find(by: By, values: readonly (string | undefined)[]): Promise<Candidate[]> {
    const held = this.held.get(by) ?? new Map<string, Candidate[]>();
    this.held.set(by, held);
    const wanted = [...new Set(values)].filter((value): value is string => !!value);
    for (const some of chunks(
      wanted.filter((value) => !held.has(value)),
      VALUE_OF[by] ? VALUES_AT_ONCE : 1,
    )) {
      const cards = await this.catalogue.findCandidates({ by, values: some, market: this.market });
      const found = groupBy(cards, VALUE_OF[by] ?? (() => some.join()));
      for (const value of some) held.set(value, found.get(value) ?? NONE);
    }
    return NONE.concat(...wanted.map((value) => held.get(value) ?? NONE));
  }

  /** The cards of a name that was asked for before. */
  named(key: string): readonly Candidate[] {
    return this.held.get('name')?.get(key) ?? NONE;
  }

  /** Unknown names are many and rarely repeat, so a long list lets go of them between its batches. */
  forgetUnknownNames(keys: readonly string[]): void {
    for (const key of keys) if (this.named(key) === NONE) this.held.get('name')?.delete(key);
  }
}
