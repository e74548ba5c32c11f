import type { Catalogue, CandidateQuery } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { numberKey } from '@/lib/query/numbers';
import type { Candidate } from '@/types/list';
import type { Market } from '@/types/money';
import { halvesOf, type NameKeys } from './names';

type By = CandidateQuery['by'];

const VALUE_OF: Record<By, (printing: Candidate) => string> = {
  id: ({ id }) => id,
  scryfall: ({ scryfall }) => scryfall ?? '',
  name: ({ baseKey }) => baseKey,
  number: ({ number }) => numberKey(number ?? ''),
  set: ({ set }) => set.slug,
};

/** Values per SQL query. Sets go one at a time, because each has hundreds of cards. */
const AT_ONCE: Record<By, number> = { id: 200, scryfall: 200, name: 50, number: 50, set: 1 };

/** Caches the candidate printings for one list, so that each is fetched only once. */
export class CandidateCache {
  private readonly byKey = new Map<string, Candidate[]>();
  private readonly namedCache = new Map<string, Candidate[]>();
  private readonly scryfallIds = new Map<string, string>();
  /** The base keys of split cards, by the key of either half. */
  private readonly splitCardKeys = new Map<string, Set<string>>();

  constructor(
    private readonly catalogue: Catalogue,
    splitNames: readonly string[],
    private readonly market?: Market,
  ) {
    for (const halves of splitNames.map(halvesOf)) {
      for (const half of halves) {
        const keys = this.splitCardKeys.get(half) ?? new Set<string>();
        this.splitCardKeys.set(half, keys.add(halves.join('')));
      }
    }
  }

  async fetch(by: By, wanted: Iterable<string | undefined>): Promise<void> {
    const missing = [...new Set(wanted)].flatMap((value) =>
      value && !this.byKey.has(`${by} ${value}`) ? [value] : [],
    );
    for (const values of chunks(missing, AT_ONCE[by])) {
      for (const printing of await this.catalogue.findCandidates({
        by,
        values,
        market: this.market,
      })) {
        const key = `${by} ${VALUE_OF[by](printing)}`;
        if (!this.byKey.get(key)?.push(printing)) this.byKey.set(key, [printing]);
      }
      // Cache empty results only for sets. Unknown names are many and rarely repeat.
      if (by === 'set')
        for (const slug of values) this.byKey.set(`set ${slug}`, this.get(by, slug));
    }
  }

  /** Fetches the cards that Scryfall files under these set codes and numbers. See `placeKey`. */
  async fetchPlaces(places: readonly string[]): Promise<void> {
    const ids = places.length > 0 ? await this.catalogue.scryfallIdsAt(places) : [];
    for (const [place, id] of ids) this.scryfallIds.set(place, id);
    await this.fetch(
      'scryfall',
      Array.from(ids, ([, id]) => id),
    );
  }

  atPlace(place: string | null): Candidate[] {
    return this.get('scryfall', this.scryfallIds.get(place ?? ''));
  }

  get(by: By, value: string | undefined): Candidate[] {
    return this.byKey.get(`${by} ${value}`) ?? [];
  }

  /** Every base key under which the catalogue may store this name. */
  keysOf({ base, others }: NameKeys): string[] {
    return [base, ...others, ...(this.splitCardKeys.get(base) ?? [])];
  }

  /** Returns the same array for the same name, because `selectPrinting` caches by it. */
  named(keys: NameKeys, game: string | null = null): Candidate[] {
    const known = [...new Set(this.keysOf(keys))].filter((key) => this.byKey.has(`name ${key}`));
    if (known.length === 0) return [];
    const key = `${game} ${known.join(' ')}`;
    const printings =
      this.namedCache.get(key) ??
      known.flatMap((each) => this.get('name', each)).filter((each) => !game || each.game === game);
    this.namedCache.set(key, printings);
    return printings;
  }
}
