// From a search's text to results. Each step is taken only if those before it found no card:
// the collector's words read as clues, the text as typed, a half-typed ending, initials, a typo
// mended, and at last the closest cards.
import type { Catalogue, Vocabulary } from '@/lib/catalogue';
import { labelOf } from '@/lib/catalogue/directory';
import type { ResultRange } from '@/lib/catalogue/search/listings';
import type { Bounds } from '@/lib/prices/bounds';
import { readAddress, type Address } from '@/lib/query/collector/address';
import { isSet } from '@/lib/query/collector/clues';
import { piecesOf, rewrite } from '@/lib/query/collector/pieces';
import { readWith, termsFor, type Reading } from '@/lib/query/collector/reading';
import { baseName, keyOf } from '@/lib/query/fold';
import { hasDigit } from '@/lib/query/numbers';
import { parseQuery, type Parsed } from '@/lib/query/parse';
import { conjuncts, mapWanted, wantedWords } from '@/lib/query/tree';
import type { LabelOf } from '@/lib/url/describe';
import { countFilters, NO_FILTERS, sortOf } from '@/lib/url/search';
import type { Pricing } from '@/types/money';
import type { Clue, Ignored, Query } from '@/types/query';
import type { Results, Search, Selection } from '@/types/search';
import { cardsAt } from './address';
import { findClosest, queryForClosest } from './closest';
import { correctText } from './correction';
import { choicesOfClues, cluesIn, shortNamesIn, valuesOf } from './readings';
import { forCatalogue, NO_CARDS, selectionOf, setBoundsAside } from './selection';

/** Asks for the counts alone. */
export const NO_LISTINGS: ResultRange = { offset: 0, limit: 0 };
/** A text with clues and more words than this is taken for a pasted title. */
const MOST_WORDS_TYPED = 8;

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
  /** If no card fits every word, those that the closest lacks. */
  lacking: string[] | null;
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

interface Setting {
  catalogue: Catalogue;
  vocabulary: Vocabulary;
  pricing: Pricing;
  window: ResultRange;
  withoutBounds: boolean;
}

function withWords(query: Query | null, how: { loose: true } | { isName: true }): Query | null {
  return query && mapWanted(query, (term) => (term.type === 'words' ? { ...term, ...how } : term));
}

class Searcher {
  private readonly catalogue: Catalogue;
  private readonly vocabulary: Vocabulary;
  private readonly parsed: Parsed;
  private readonly typed: Reading;

  constructor(
    private readonly setting: Setting,
    private readonly search: Search,
  ) {
    [this.catalogue, this.vocabulary] = [setting.catalogue, setting.vocabulary];
    this.parsed = parseQuery(search.q, setting.vocabulary);
    // A text of which nothing could be used finds no card, not every card.
    const query = this.parsed.query ?? (this.parsed.ignored.length > 0 ? NO_CARDS : null);
    this.typed = { clues: [], rest: search.q, query };
  }

  private async run({ clues, rest, query, names, preferred }: Reading): Promise<SearchRun> {
    const { search, parsed } = this;
    const { pricing, window, withoutBounds } = this.setting;
    const asked = { ...selectionOf(search, { ...parsed, query }), typed: rest, names, preferred };
    const { selection: unbounded, bounds } = withoutBounds
      ? setBoundsAside(asked, pricing)
      : { selection: asked, bounds: [] };
    const { selection, unconverted } = forCatalogue(unbounded, pricing);
    const results = await this.catalogue.search(selection, window);
    return {
      ...{ parsed, corrected: null, read: { text: search.q, clues }, sought: rest },
      ...{ address: null, lacking: null, results, pricing, selection, unconverted, bounds },
    };
  }

  /** Null unless the reading finds a card. The panel's filters have no say, or ticking one could change it. */
  private async attempt(reading: Reading): Promise<SearchRun | null> {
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

  private read(clues: readonly Clue[]): Reading {
    return clues.length > 0 ? readWith(this.search.q, clues, this.vocabulary) : this.typed;
  }

  /** As words, `base set charizard` finds Base Set 2 as well. The set of that very name leads. */
  private async withSetFirst(run: SearchRun, set: Clue): Promise<SearchRun> {
    const values = valuesOf([set], 'set');
    if (run.results.facets.set.every(({ value }) => values.includes(value))) return run;
    const [asWords, inSet] = [this.read(run.read.clues), this.read([...run.read.clues, set])];
    const name = piecesOf(inSet.rest).filter(({ text }) => !/^#?\d/.test(text));
    const keys = [keyOf(inSet.rest), name.map(({ key }) => key).join('')].filter(Boolean);
    if (!asWords.query || !inSet.query || (await this.catalogue.keysOfNames(keys)).size === 0)
      return run;
    if (!(await this.attempt(inSet))) return run;
    const query: Query = { type: 'or', parts: [inSet.query, asWords.query] };
    const preferred = [...termsFor(set.meaning), ...(inSet.preferred ?? [])];
    return this.run({ ...asWords, rest: inSet.rest, query, preferred });
  }

  /** `sol ring` is a name, so it finds no Soldier from The Lord of the Rings. */
  private async withWholeName(reading: Reading): Promise<Reading> {
    const { rest, query } = reading;
    if (this.search.verbatim || !rest.includes(' ') || hasDigit(rest)) return reading;
    const isName = (await this.catalogue.keysOfNames([keyOf(rest)])).size > 0;
    return isName ? { ...reading, query: withWords(query, { isName }) } : reading;
  }

  private async byClues(clues: readonly Clue[]): Promise<SearchRun | null> {
    for (const choice of choicesOfClues(clues)) {
      const run = await this.attempt(await this.withWholeName(this.read(choice)));
      const set = clues.find((clue) => isSet(clue) && !choice.includes(clue));
      if (run) return set ? this.withSetFirst(run, set) : run;
    }
    return null;
  }

  private async byAddress(address: Address): Promise<SearchRun> {
    const { catalogue, vocabulary, search, setting } = this;
    const ids = await cardsAt(catalogue, address, vocabulary);
    const run = await this.run({ clues: [], rest: address.words, query: { type: 'cards', ids } });
    const parsed = { query: null, ignored: [], options: {}, filters: [] };
    if (ids.length > 0 || !address.words) return { ...run, parsed, address: address.site };
    const q = `${address.words} ${address.place?.set ?? ''}`.trim();
    const byWords = await new Searcher(setting, { ...search, q }).answer(true);
    // The card itself is not held, so whatever its words find is a guess.
    const lacking = byWords.results.total > 0 ? (byWords.lacking ?? ['this address']) : null;
    return { ...byWords, parsed, corrected: null, read: run.read, lacking };
  }

  private async closest(clues: readonly Clue[]): Promise<SearchRun | null> {
    const synonyms = clues.filter(({ meaning }) => meaning.type === 'synonym');
    const text = this.read(synonyms).rest;
    const closest = await findClosest(
      this.catalogue,
      text,
      this.vocabulary.values,
      this.setting.pricing,
    );
    if (!closest) return null;
    const [best] = closest.fits;
    const query = queryForClosest(closest, this.parsed.query);
    const run = await this.run({ clues: [], rest: baseName(best.card.name), query });
    const read = { text, clues: [...best.clues, ...closest.passedOver] };
    const lacking = best.lacking.length > 0 ? best.lacking.map((word) => word.text) : null;
    // A name that is not stored yet looks like this too, so it is asked for as typed.
    const sought = lacking && read.clues.length === 0 ? text : run.sought;
    return { ...run, read, lacking, sought };
  }

  private async corrected(reading: Reading, mayLoosen: boolean): Promise<SearchRun | null> {
    const { catalogue, vocabulary, search, setting } = this;
    const { query } = parseQuery(reading.rest, vocabulary);
    const texts = query ? wantedWords(query) : [];
    const q = await correctText(catalogue, search.q, texts);
    if (q === search.q) return null;
    const run = await new Searcher(setting, { ...search, q }).answer(mayLoosen, false);
    return { ...run, corrected: q, sought: reading.rest };
  }

  async answer(mayLoosen: boolean, mayCorrect = true): Promise<SearchRun> {
    const { catalogue, search, typed } = this;
    const address = search.verbatim ? null : readAddress(search.q);
    if (address) return this.byAddress(address);
    const clues = search.verbatim ? [] : await cluesIn(catalogue, search.q, this.vocabulary);
    const isTitle = clues.length > 0 && piecesOf(search.q).length > MOST_WORDS_TYPED;
    const usable = (run: SearchRun | null): SearchRun | null =>
      mayLoosen || !run?.lacking ? run : null;
    // A title with a number is about one card, which scoring finds sooner than a search of all its words.
    const isAboutOneCard = isTitle && /#\s?[\w-]*\d|\d\/\w*\d/.test(search.q);
    const understood =
      (isAboutOneCard && usable(await this.closest(clues))) ||
      (clues.length > 0 && (await this.byClues(clues))) ||
      (isTitle && !isAboutOneCard && usable(await this.closest(clues)));
    if (understood) return understood;

    const asTyped = await this.withWholeName(typed);
    const texts = typed.query ? wantedWords(typed.query) : [];
    let run: SearchRun | null = null;
    if (clues.length === 0) {
      run = await this.run(asTyped);
      if (run.results.total > 0 || texts.length === 0) return run;
    }
    // If the words match some card, the filters emptied the result, so they are left as they are.
    for (const text of texts) {
      if ((await catalogue.checkWords(text)).matches) return run ?? this.run(asTyped);
    }

    const strong = clues.filter(({ isWeak }) => !isWeak);
    const reading = this.read(strong);
    const halfTyped = await this.attempt({
      ...reading,
      query: withWords(reading.query, { loose: true }),
    });
    if (halfTyped || search.verbatim) return halfTyped ?? run ?? this.run(typed);

    const shortNames = await shortNamesIn(catalogue, search.q, clues);
    const found =
      (shortNames.length > 0 && (await this.byClues([...clues, ...shortNames]))) ||
      (mayCorrect && !isAboutOneCard && (await this.corrected(reading, mayLoosen))) ||
      (!isTitle && (await this.closest([...clues, ...shortNames])));
    if (found && usable(found)) return found;
    const nothing = await this.run({ ...reading, query: NO_CARDS });
    return { ...nothing, sought: rewrite(search.q, strong) || search.q };
  }
}

/**
 * Without `mayLoosen`, only cards that fit every word are found. With `withoutBounds`, cards are found
 * at any price.
 */
export async function runSearch(
  catalogue: Catalogue,
  search: Search,
  window: ResultRange,
  { mayLoosen = true, withoutBounds = false } = {},
): Promise<SearchRun> {
  const [vocabulary, pricing] = [await catalogue.vocabulary(), await catalogue.pricing(search)];
  const setting = { catalogue, vocabulary, pricing, window, withoutBounds };
  return new Searcher(setting, search).answer(mayLoosen);
}

/** Returns a function that gives a facet value's label. */
export async function labelsOf(catalogue: Catalogue): Promise<LabelOf> {
  const vocabulary = await catalogue.vocabulary();
  return (facet, value) => labelOf(vocabulary, facet, value);
}
