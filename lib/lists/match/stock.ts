import type { Catalogue, CandidateQuery } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { numberKey } from '@/lib/query/numbers';
import type { Candidate } from '@/types/list';
import { halvesOf, type NameKeys } from './names';

type By = CandidateQuery['by'];

const VALUE_OF: Record<By, (printing: Candidate) => string> = {
  id: ({ id }) => id,
  scryfall: ({ scryfall }) => scryfall ?? '',
  name: ({ baseKey }) => baseKey,
  number: ({ number }) => numberKey(number ?? ''),
  set: ({ set }) => set.slug,
};

/** How many values one statement asks for. A set has hundreds of cards. */
const AT_ONCE: Record<By, number> = { id: 200, scryfall: 200, name: 50, number: 50, set: 1 };

/** The printings that one list may mean, each fetched once. */
export class Stock {
  private readonly held = new Map<string, Candidate[]>();
  private readonly gathered = new Map<string, Candidate[]>();
  /** The base keys of split cards, by the key of either half. */
  private readonly wholes = new Map<string, Set<string>>();

  constructor(
    private readonly catalogue: Catalogue,
    splitNames: readonly string[],
  ) {
    for (const halves of splitNames.map(halvesOf)) {
      for (const half of halves) {
        this.wholes.set(half, (this.wholes.get(half) ?? new Set<string>()).add(halves.join('')));
      }
    }
  }

  async fetch(by: By, wanted: Iterable<string | undefined>): Promise<void> {
    const missing = [...new Set(wanted)].flatMap((value) =>
      value && !this.held.has(`${by} ${value}`) ? [value] : [],
    );
    for (const values of chunks(missing, AT_ONCE[by])) {
      for (const printing of await this.catalogue.findCandidates({ by, values })) {
        const key = `${by} ${VALUE_OF[by](printing)}`;
        if (!this.held.get(key)?.push(printing)) this.held.set(key, [printing]);
      }
      // Other misses are not kept: a list of unknown names has several a line, and no repeats.
      if (by === 'set') for (const slug of values) this.held.set(`set ${slug}`, this.get(by, slug));
    }
  }

  get(by: By, value: string | undefined): Candidate[] {
    return this.held.get(`${by} ${value}`) ?? [];
  }

  /** Every base key that a name may stand under. */
  keysOf({ base, others }: NameKeys): string[] {
    return [base, ...others, ...(this.wholes.get(base) ?? [])];
  }

  /** The same array each time, so that what is worked out about it can be remembered. */
  named(keys: NameKeys, game: string | null = null): Candidate[] {
    const held = [...new Set(this.keysOf(keys))].filter((key) => this.held.has(`name ${key}`));
    if (held.length === 0) return [];
    const key = `${game} ${held.join(' ')}`;
    const printings =
      this.gathered.get(key) ??
      held.flatMap((each) => this.get('name', each)).filter((each) => !game || each.game === game);
    this.gathered.set(key, printings);
    return printings;
  }
}
