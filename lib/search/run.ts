// From a search's text to results.
import type { Catalogue } from '@/lib/catalogue';
import { labelOf } from '@/lib/catalogue/directory';
import type { ResultRange } from '@/lib/catalogue/search/listings';
import { isHalfTypedPhrase } from '@/lib/identify/phrases';
import { cardAtNumber, contradicts, isSure } from '@/lib/identify/rank';
import { clueOf } from '@/lib/identify/words';
import { parseQuery } from '@/lib/query/parse';
import { wantedWords } from '@/lib/query/tree';
import type { LabelOf } from '@/lib/url/describe';
import type { Fit } from '@/types/identify';
import type { Search } from '@/types/search';
import { cardsAt, readAddress } from './address';
import { withWords, type SearchRun, type SearchContext } from './attempts';
import { correctText } from './correction';
import { nearMissOf } from './identified';
import { Searcher } from './searcher';
import { NO_CARDS } from './selection';

/** Null if it has no answer. */
type Strategy = (searcher: Searcher) => Promise<SearchRun | null>;

/** The first strategy that has an answer gives it. */
const STRATEGIES: readonly Strategy[] = [
  pastedAddress, //  https://scryfall.com/card/2x2/117
  sellersTitle, //   2021 Pokemon Evolving Skies Umbreon VMAX #215 PSA 10
  numberedCard, //   charizard 4/102 borderless
  cluesAsFilters, // mtg sol ring foil
  asTyped, //        charizard, t:dragon usd<5
  halfTypedEnd, //   charizard 4/10
  sureCard, //       shock tenth edition
  shortName, //      bewd
  absentVersion, // black lotus beta
  correctedTypo, //  charzard
  closestCards, //   elsa spirit winter gorgeous
];

/** A text with more words than this is taken for a pasted title. */
const MOST_WORDS_TYPED = 8;

async function pastedAddress({ attempts, search, context }: Searcher): Promise<SearchRun | null> {
  const address = search.verbatim ? null : readAddress(search.q);
  if (!address) return null;
  const ids = await cardsAt(context.catalogue, address);
  const run = await attempts.run({ clues: [], rest: address.words, query: { type: 'cards', ids } });
  const parsed = { query: null, ignored: [], options: {}, filters: [] };
  if (ids.length > 0 || !address.words) return { ...run, parsed, address: address.site };
  const q = `${address.words} ${address.place?.set ?? ''}`.trim();
  const byWords = await answer({ ...context, mayGuess: true }, { ...search, q });
  // The card itself is not held, so whatever its words find is a guess.
  const guess = byWords.guess ?? {
    lacking: ['this address'],
    differences: [],
    isNotTheCard: false,
  };
  return {
    ...byWords,
    parsed,
    corrected: null,
    read: run.read,
    guess: byWords.results.total > 0 ? guess : null,
  };
}

/** A long text with a card's number, or its name and set, is about that card, even with an `or` in it. */
async function sellersTitle(searcher: Searcher): Promise<SearchRun | null> {
  const { words, plain } = searcher;
  if (words.length <= MOST_WORDS_TYPED || (await searcher.isName())) return null;
  const identifier = await searcher.identifier();
  const cuts = [0, ...plain.ors.flatMap(({ start, end }) => [start, end]), plain.text.length];
  let cardsNamed = 0;
  for (let at = 0; plain.ors.length > 0 && at < cuts.length; at += 2) {
    const side = await identifier.identify({ text: plain.text.slice(cuts[at], cuts[at + 1]) });
    if (side.fits.length > 0) cardsNamed++;
  }
  if (cardsNamed > 1) return null;
  return searcher.show(
    await searcher.identified(),
    (best) => best.number !== 'none' || (best.name.has === 'whole' && best.set === 'named'),
  );
}

/** A search by its words would find another card, and not say so: one with that number, or that treatment. */
async function numberedCard(searcher: Searcher): Promise<SearchRun | null> {
  const found = await searcher.described();
  function isContradicted(best: Fit): boolean {
    if (best.number === 'none')
      return !!found && contradicts(best, 'number') && !!cardAtNumber(found);
    return best.number === 'plain'
      ? contradicts(best, 'treatment')
      : !isSure(best) && !contradicts(best, 'name');
  }
  return searcher.show(
    found,
    (best) => best.name.has === 'whole' && best.leftOver.length === 0 && isContradicted(best),
  );
}

async function cluesAsFilters(searcher: Searcher): Promise<SearchRun | null> {
  const clues = await searcher.clues();
  return clues.length > 0
    ? searcher.withFilters(clues, (await searcher.described())?.synonyms)
    : null;
}

async function asTyped(searcher: Searcher): Promise<SearchRun | null> {
  const { attempts, context } = searcher;
  const reading = await searcher.withLead(attempts.typed);
  if (!reading) return null;
  const texts = reading.query ? wantedWords(reading.query) : [];
  const run = (await searcher.clues()).length === 0 ? await attempts.run(reading) : null;
  if (run && (run.results.total > 0 || texts.length === 0)) return run;
  // If the words match some card, the filters emptied the result, so they are left as they are.
  for (const text of texts) {
    if ((await context.catalogue.checkWords(text)).matches) return run ?? attempts.run(reading);
  }
  return searcher.search.verbatim ? ((await halfTypedEnd(searcher)) ?? run) : null;
}

async function sureCard(searcher: Searcher): Promise<SearchRun | null> {
  return searcher.show(await searcher.described(), isSure);
}

async function halfTypedEnd(searcher: Searcher): Promise<SearchRun | null> {
  const { attempts, words, context } = searcher;
  const plain = await searcher.plainReading();
  const reading = await searcher.withLead({
    ...plain,
    query: withWords(plain.query, { loose: true }),
  });
  const run = reading && (await attempts.attempt(reading));
  const last = words.at(-1);
  const clues = await searcher.clues();
  const hasName = words.some(
    (word) => word !== last && !clues.some((clue) => clue.words.includes(word)),
  );
  if (run || !last || !hasName || !isHalfTypedPhrase([last], context.vocabulary.values)) return run;
  // `rare candy rever` is on its way to a finish, which is passed over until it is whole.
  return searcher.withFilters([...clues, clueOf([last], { type: 'filler' })]);
}

async function shortName(searcher: Searcher): Promise<SearchRun | null> {
  if (searcher.plain.ors.length > 0) return null;
  const { synonyms } = await searcher.identified();
  return synonyms.length > 0 ? searcher.withFilters(await searcher.clues(), synonyms) : null;
}

/** The name is right, and so there is no typo to look for. */
async function absentVersion(searcher: Searcher): Promise<SearchRun | null> {
  return searcher.show(
    await searcher.described(),
    (best) =>
      best.name.has === 'whole' &&
      (best.leftOver.length === 0 || best.number !== 'none') &&
      !contradicts(best, 'spelling'),
  );
}

async function correctedTypo(searcher: Searcher): Promise<SearchRun | null> {
  const { search, context } = searcher;
  if (!context.mayCorrect) return null;
  const { rest } = await searcher.plainReading();
  const { query } = parseQuery(rest, context.vocabulary);
  const q = await correctText(context.catalogue, search.q, query ? wantedWords(query) : []);
  if (q === search.q) return null;
  const run = await answer({ ...context, mayCorrect: false }, { ...search, q });
  return { ...run, corrected: q, sought: rest };
}

async function closestCards(searcher: Searcher): Promise<SearchRun | null> {
  const { plain } = searcher;
  if (plain.ors.length > 0) return null;
  return searcher.show(
    await (await searcher.identifier()).identify({ text: plain.withQuotes }, true),
  );
}

async function answer(context: SearchContext, search: Search): Promise<SearchRun> {
  const searcher = new Searcher(context, search);
  for (const strategy of STRATEGIES) {
    const run = await strategy(searcher);
    if (run) return run;
  }
  const reading = await searcher.plainReading();
  const nothing = await searcher.attempts.run({ ...reading, query: NO_CARDS });
  const found = await searcher.described();
  return {
    ...nothing,
    sought: reading.rest || search.q,
    nearMiss: found ? nearMissOf(found, search.q) : undefined,
  };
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
  return answer(
    {
      catalogue,
      vocabulary,
      pricing,
      window,
      withoutBounds,
      mayGuess: mayLoosen,
      mayCorrect: true,
    },
    search,
  );
}

/** Returns a function that gives a facet value's label. */
export async function labelsOf(catalogue: Catalogue): Promise<LabelOf> {
  const vocabulary = await catalogue.vocabulary();
  return (facet, value) => labelOf(vocabulary, facet, value);
}
