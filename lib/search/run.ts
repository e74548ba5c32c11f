// From a search's text to results. Each step is taken only if those before it found no card:
// the collector's words read as clues, the text as typed, a half-typed ending, initials, a typo
// mended, and at last the closest cards.
import type { Catalogue } from '@/lib/catalogue';
import { labelOf } from '@/lib/catalogue/directory';
import type { ResultRange } from '@/lib/catalogue/search/listings';
import { readAddress, type Address } from '@/lib/query/collector/address';
import { isSet } from '@/lib/query/collector/clues';
import { piecesOf, rewrite } from '@/lib/query/collector/pieces';
import type { Reading } from '@/lib/query/collector/reading';
import { baseName } from '@/lib/query/fold';
import { parseQuery } from '@/lib/query/parse';
import { wantedWords } from '@/lib/query/tree';
import type { LabelOf } from '@/lib/url/describe';
import type { Clue } from '@/types/query';
import type { Search } from '@/types/search';
import { cardsAt } from './address';
import { Attempts, withWords, type SearchRun, type Setting } from './attempts';
import { findClosest, queryForClosest } from './closest';
import { correctText } from './correction';
import { choicesOfClues, cluesIn, shortNamesIn } from './readings';
import { NO_CARDS } from './selection';

/** A text with clues and more words than this is taken for a pasted title. */
const MOST_WORDS_TYPED = 8;

class Searcher {
  private readonly attempts: Attempts;

  constructor(
    private readonly setting: Setting,
    private readonly search: Search,
  ) {
    this.attempts = new Attempts(setting, search);
  }

  private async byClues(clues: readonly Clue[]): Promise<SearchRun | null> {
    const { attempts } = this;
    for (const choice of choicesOfClues(clues)) {
      const run = await attempts.attempt(await attempts.withWholeName(attempts.read(choice)));
      const set = clues.find((clue) => isSet(clue) && !choice.includes(clue));
      if (run) return set ? attempts.withSetFirst(run, set) : run;
    }
    return null;
  }

  private async byAddress(address: Address): Promise<SearchRun> {
    const { attempts, search, setting } = this;
    const { catalogue, vocabulary } = setting;
    const ids = await cardsAt(catalogue, address, vocabulary);
    const run = await attempts.run({
      clues: [],
      rest: address.words,
      query: { type: 'cards', ids },
    });
    const parsed = { query: null, ignored: [], options: {}, filters: [] };
    if (ids.length > 0 || !address.words) return { ...run, parsed, address: address.site };
    const q = `${address.words} ${address.place?.set ?? ''}`.trim();
    const byWords = await new Searcher(setting, { ...search, q }).answer(true);
    // The card itself is not held, so whatever its words find is a guess.
    const lacking = byWords.results.total > 0 ? (byWords.lacking ?? ['this address']) : null;
    return { ...byWords, parsed, corrected: null, read: run.read, lacking };
  }

  private async closest(clues: readonly Clue[]): Promise<SearchRun | null> {
    const { attempts } = this;
    const { catalogue, vocabulary, pricing } = this.setting;
    const synonyms = clues.filter(({ meaning }) => meaning.type === 'synonym');
    const text = attempts.read(synonyms).rest;
    const closest = await findClosest(catalogue, text, vocabulary.values, pricing);
    if (!closest) return null;
    const [best] = closest.fits;
    const query = queryForClosest(closest, attempts.parsed.query);
    const run = await attempts.run({ clues: [], rest: baseName(best.card.name), query });
    const read = { text, clues: [...best.clues, ...closest.passedOver] };
    const lacking = best.lacking.length > 0 ? best.lacking.map((word) => word.text) : null;
    // A name that is not stored yet looks like this too, so it is asked for as typed.
    const sought = lacking && read.clues.length === 0 ? text : run.sought;
    return { ...run, read, lacking, sought };
  }

  private async corrected(reading: Reading, mayLoosen: boolean): Promise<SearchRun | null> {
    const { search, setting } = this;
    const { catalogue, vocabulary } = setting;
    const { query } = parseQuery(reading.rest, vocabulary);
    const texts = query ? wantedWords(query) : [];
    const q = await correctText(catalogue, search.q, texts);
    if (q === search.q) return null;
    const run = await new Searcher(setting, { ...search, q }).answer(mayLoosen, false);
    return { ...run, corrected: q, sought: reading.rest };
  }

  async answer(mayLoosen: boolean, mayCorrect = true): Promise<SearchRun> {
    const { attempts, search } = this;
    const { catalogue, vocabulary } = this.setting;
    const { typed } = attempts;
    const address = search.verbatim ? null : readAddress(search.q);
    if (address) return this.byAddress(address);
    const clues = search.verbatim ? [] : await cluesIn(catalogue, search.q, vocabulary);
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

    const asTyped = await attempts.withWholeName(typed);
    const texts = typed.query ? wantedWords(typed.query) : [];
    let run: SearchRun | null = null;
    if (clues.length === 0) {
      run = await attempts.run(asTyped);
      if (run.results.total > 0 || texts.length === 0) return run;
    }
    // If the words match some card, the filters emptied the result, so they are left as they are.
    for (const text of texts) {
      if ((await catalogue.checkWords(text)).matches) return run ?? attempts.run(asTyped);
    }

    const strong = clues.filter(({ isWeak }) => !isWeak);
    const reading = attempts.read(strong);
    const halfTyped = await attempts.attempt({
      ...reading,
      query: withWords(reading.query, { loose: true }),
    });
    if (halfTyped || search.verbatim) return halfTyped ?? run ?? attempts.run(typed);

    const shortNames = await shortNamesIn(catalogue, search.q, clues);
    const found =
      (shortNames.length > 0 && (await this.byClues([...clues, ...shortNames]))) ||
      (mayCorrect && !isAboutOneCard && (await this.corrected(reading, mayLoosen))) ||
      (!isTitle && (await this.closest([...clues, ...shortNames])));
    if (found && usable(found)) return found;
    const nothing = await attempts.run({ ...reading, query: NO_CARDS });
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
