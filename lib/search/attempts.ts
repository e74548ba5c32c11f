// Asks the catalogue for one reading of a search's text. `run.ts` decides which readings to try.
import type { Catalogue, Vocabulary } from '@/lib/catalogue';
import type { ResultRange } from '@/lib/catalogue/search/listings';
import { isPriceTerm, type Bounds } from '@/lib/prices/bounds';
import { keyOf } from '@/lib/query/fold';
import { hasDigit } from '@/lib/query/numbers';
import { parseQuery, type Parsed } from '@/lib/query/parse';
import { allOf, conjuncts, mapWanted } from '@/lib/query/tree';
import { countFilters, NO_FILTERS, sortOf } from '@/lib/url/search';
import type { FilterRemoval, Guess } from '@/types/answer';
import type { Clue } from '@/types/identify';
import type { Pricing } from '@/types/money';
import type { Ignored, Query } from '@/types/query';
import type { Results, Search, Selection } from '@/types/search';
import { readWith, type Reading } from './readings';
import { forCatalogue, NO_CARDS, selectionOf, setBoundsAside } from './selection';

/** Asks for the counts alone. */
export const NO_LISTINGS: ResultRange = { offset: 0, limit: 0 };

export interface SearchRun {
  parsed: Parsed;
  /** The text that was searched, if that is not the one typed. */
  corrected: string | null;
  /** How its words were read, and the text that the clues' places refer to. */
  read: { text: string; clues: readonly Clue[] };
  /** The name to ask JustTCG for, as a text in the query language. */
  sought: string;
  /** The site whose address was pasted. */
  address: string | null;
  /** If no card fits every word, how the closest differs. */
  guess: Guess | null;
  /** If nothing was found, the unknown words beside a card's name. */
  nearMiss?: FilterRemoval;
  /** Their prices are in the market's own currency. See `shownListings`. */
  results: Results;
  pricing: Pricing;
  /** What the catalogue was asked. */
  selection: Selection;
  /** Price terms in a currency for which there is no rate. */
  unconverted: Ignored[];
  /** The bounds that were set aside, if `withoutBounds` asked for that. */
  bounds: Bounds[];
}

export interface SearchContext {
  catalogue: Catalogue;
  vocabulary: Vocabulary;
  pricing: Pricing;
  window: ResultRange;
  withoutBounds: boolean;
  /** Whether cards that do not fit every word may be shown. */
  mayGuess: boolean;
  mayCorrect: boolean;
}

export function withWords(
  query: Query | null,
  how: { loose: true } | { isName: true },
): Query | null {
  return query && mapWanted(query, (term) => (term.type === 'words' ? { ...term, ...how } : term));
}

export class Attempts {
  private readonly catalogue: Catalogue;
  private readonly vocabulary: Vocabulary;
  readonly parsed: Parsed;
  /** The text as it stands, with no clue taken out. */
  readonly typed: Reading;

  constructor(
    private readonly context: SearchContext,
    private readonly search: Search,
  ) {
    [this.catalogue, this.vocabulary] = [context.catalogue, context.vocabulary];
    this.parsed = parseQuery(search.q, context.vocabulary);
    // A text of which nothing could be used finds no card, not every card.
    const query = this.parsed.query ?? (this.parsed.ignored.length > 0 ? NO_CARDS : null);
    this.typed = { clues: [], rest: search.q, query };
  }

  async run({ clues, rest, query, names, preferred }: Reading): Promise<SearchRun> {
    const { search, parsed } = this;
    const { pricing, window, withoutBounds } = this.context;
    const asked = { ...selectionOf(search, { ...parsed, query }), typed: rest, names, preferred };
    const { selection: unbounded, bounds } = withoutBounds
      ? setBoundsAside(asked, pricing)
      : { selection: asked, bounds: [] };
    const { selection, unconverted } = forCatalogue(unbounded, pricing);
    const results = await this.catalogue.search(selection, window);
    return {
      ...{ parsed, corrected: null, read: { text: search.q, clues }, sought: rest },
      ...{ address: null, guess: null, results, pricing, selection, unconverted, bounds },
    };
  }

  /** Null unless the reading finds a card. The panel's filters have no say, or ticking one could change it. */
  async attempt(reading: Reading): Promise<SearchRun | null> {
    if (!reading.query || !(await this.hasWords(reading.query))) return null;
    const run = await this.run(reading);
    if (run.results.total > 0) return run;
    const { search } = this;
    if (countFilters(search) === 0 && search.sort === null) return null;
    const filters = NO_FILTERS;
    const unfiltered = { query: run.selection.query, filters, market: run.pricing.market };
    const sort = sortOf({ ...search, sort: null });
    const { total } = await this.catalogue.search(
      { ...unfiltered, sort, unique: 'prints' },
      NO_LISTINGS,
    );
    return total > 0 ? run : null;
  }

  /** A quick test, which spares a whole search for most readings of a title. */
  private async hasWords(query: Query): Promise<boolean> {
    const term = conjuncts(query).find((part) => part.type === 'words');
    return !term || !!term.loose || (await this.catalogue.checkWords(term.text)).matches;
  }

  read(clues: readonly Clue[]): Reading {
    return clues.length > 0 ? readWith(this.search.q, clues, this.vocabulary) : this.typed;
  }

  /** Whether the reading finds this card, whatever the panel's filters and at any price. */
  async finds({ query }: Reading, id: string): Promise<boolean> {
    const parts = conjuncts(query).filter((part) => !isPriceTerm(part));
    const withCard = allOf([{ type: 'cards', ids: [id] }, ...parts]);
    const { selection } = forCatalogue(
      { query: withCard, filters: NO_FILTERS, sort: 'price-desc', unique: 'prints' },
      this.context.pricing,
    );
    return (await this.catalogue.search(selection, NO_LISTINGS)).total > 0;
  }

  /** `sol ring` is a name, so it finds no Soldier from The Lord of the Rings. */
  async withWholeName(reading: Reading): Promise<Reading> {
    const { rest, query } = reading;
    if (this.search.verbatim || !rest.includes(' ') || hasDigit(rest)) return reading;
    const isName = (await this.catalogue.keysOfNames([keyOf(rest)])).size > 0;
    return isName ? { ...reading, query: withWords(query, { isName }) } : reading;
  }
}
