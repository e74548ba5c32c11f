import { sql } from 'kysely';
import type {
  Card,
  Day,
  IdPair,
  IncomingCard,
  PastPrices,
  PlayedPrices,
  PriceGuide,
} from '@/types/card';
import type { IndexedCard, Overview } from '@/types/catalogue';
import type { Fact, FactLink } from '@/types/facts';
import type { Game } from '@/types/game';
import type { Candidate } from '@/types/identify';
import type { Currency, Market, Pricing, RateHistory, Rates } from '@/types/money';
import type { Term } from '@/types/query';
import type { Results, Selection } from '@/types/search';
import {
  batchAfter,
  loadCard,
  loadCards,
  loadForExport,
  loadIdRange,
  loadRedirects,
  loadSampleOfSets,
  loadSetSlugs,
  type ShowProgress,
} from './cards';
import { currentDirectory, directoryFor, type Directory, type Vocabulary } from './directory';
import type { Engine, Writer } from './engine';
import {
  currentNamesByPart,
  findCandidates,
  type CandidateQuery,
  type NamesByPart,
} from './candidates';
import {
  applyLinks,
  namesOfPasscodes,
  scryfallIdsAt,
  scryfallLinks,
  storeLinks,
  type ScryfallLink,
} from './facts/links';
import { deleteUnusedRules } from './facts/rules';
import { noteScryfallSetCodes } from './facts/set-codes';
import { cardsOfGroups, heldTrends, type GroupCard } from './held-prices';
import {
  hasMarketLinks,
  linkedProducts,
  productsLinkedIn,
  replaceMarketLinks,
} from './market-links';
import { keysOfNames, keysWithinNames, namesShortenedTo } from './name-parts';
import { loadVersions, suggestNames, checkWords } from './names';
import { notesOn, type Notes } from './notes';
import { overviewOf } from './overview';
import { openPostgres } from './postgres/engine';
import { pricingOf, type AskedPricing } from './pricing';
import { storeRates } from './rates';
import { cardTestOf, loadIndexedCards, setsChangedSince, type CardTest } from './search/card-tests';
import type { Context } from './search/conditions';
import { countMatches } from './search/counts';
import { valuesOfFact } from './search/facts';
import { loadListings, type ResultRange } from './search/listings';
import { planOf } from './search/plan';
import { openSqlite } from './sqlite/engine';
import { loadWhole, rescueWhole, type WholeCatalogue } from './whole';
import { storeGuide } from './write/cardmarket';
import type { Origin } from './write/owners';
import { fillHistories, type Filled } from './write/past-prices';
import { storePlayedPrices, type StoredPlayed } from './write/played-prices';
import { nextRevision } from './write/rows';
import { endUnlistedProducts, storeCards, storeGames, type Stored } from './write/store';

export type { Note, Notes } from './notes';
export { isTcgplayerMarket } from './write/variants';
export type {
  CandidateQuery,
  GroupCard,
  ScryfallLink,
  ShowProgress,
  Stored,
  Vocabulary,
  WholeCatalogue,
};

export interface Catalogue {
  /** A range of the results, with the exact total and every facet's counts. */
  search(selection: Selection, window: ResultRange): Promise<Results>;
  /** The card at this address, or the one that used to be there. */
  card(id: string): Promise<Card | null>;
  /** The cards with these ids. Unknown ids are left out. */
  cards(ids: readonly string[]): Promise<Card[]>;
  /** Maps each former address among `ids` to the card's current one. */
  redirects(ids: readonly string[]): Promise<Map<string, string>>;
  /** The slugs of the sets that these cards are in. */
  setsOf(ids: readonly string[]): Promise<string[]>;
  /** A card or two from each of a game's sets. */
  sampleOfSets(game: string): Promise<Card[]>;
  /** These three let a collection be searched in memory. Unknown ids are left out. */
  indexedCards(ids: readonly string[]): Promise<IndexedCard[]>;
  cardTest(term: Term): Promise<CardTest>;
  setsChangedSince(revision: number): Promise<Set<number>>;
  findCandidates(query: CandidateQuery): Promise<Candidate[]>;
  /** Those of the keys that are a whole name. */
  keysOfNames(keys: readonly string[]): Promise<Set<string>>;
  /** Those of the keys that stand somewhere in a name. */
  keysWithinNames(keys: readonly string[]): Promise<Set<string>>;
  /** The best-known names, in these games or in any, whose initials or last letters the word is. */
  namesShortenedTo(word: string, games: readonly string[]): Promise<string[]>;
  /** The base keys of names such as `Fire // Ice`, by the key of each part. */
  namesByPart(): Promise<NamesByPart['keys']>;
  /** A batch of cards for a snapshot. Keys rise from 1, in the order in which cards were first stored. */
  cardsAfter(key: number): Promise<{ key: number; card: Card }[]>;
  /** Lends every card as it stood at one moment, whatever is written meanwhile. Other reads may have to wait. */
  readWhole<T>(work: (whole: WholeCatalogue) => Promise<T>): Promise<T>;
  /** The cards that can still be read, if the file is damaged. */
  rescueWhole(): Promise<WholeCatalogue>;
  idsFrom(offset: number, limit: number): Promise<string[]>;
  versionsOf(card: Card, limit: number, market?: Market): Promise<{ cards: Card[]; total: number }>;
  overview(market?: Market): Promise<Overview>;
  /** Null until `sync rates` has run. */
  rates(): Promise<Rates | null>;
  pricing(view: AskedPricing): Promise<Pricing>;
  storeRates(histories: ReadonlyMap<Currency, RateHistory>): Promise<void>;
  /** Returns how many of the game's cards have a price on Cardmarket now. */
  storeGuide(guide: PriceGuide): Promise<number>;
  /** Adds days that the markets' own series lack. No held day and no current price changes. */
  fillHistories(histories: readonly PastPrices[]): Promise<Filled>;
  storePlayedPrices(prices: PlayedPrices): Promise<StoredPlayed>;
  hasMarketLinks(game: string): Promise<boolean>;
  productsLinkedIn(game: string): Promise<string[]>;
  heldTrends(game: string): Promise<PriceGuide['trends']>;
  cardsOfGroups(game: string, groupIds: readonly string[]): Promise<GroupCard[]>;
  vocabulary(): Promise<Vocabulary>;
  suggestNames(text: string, limit: number): Promise<string[]>;
  /** Candidates for correcting `word`: words from card names, which the caller must still rank. */
  wordsNear(word: string): Promise<readonly string[]>;
  /** Whether any card matches these words, and the popularity of the names that start with them. */
  checkWords(text: string): Promise<{ matches: boolean; popularity: number }>;
  /** Stores the cards in one transaction: all of them, or none. */
  store(cards: readonly IncomingCard[], origin: Origin): Promise<Stored>;
  /** Ends the prices of a game's products that TCGCSV's build of that day lacks, and counts them. */
  endUnlistedProducts(game: string, day: Day): Promise<number>;
  /** Keeps facts for the cards that they link to, held or not. `applyLinks` gives them to those held. */
  storeLinks(links: readonly FactLink[]): Promise<void>;
  /** Returns how many of the game's cards have linked facts. */
  applyLinks(game: string): Promise<number>;
  /** Scryfall's ids, by the `placeKey` of its set codes and numbers. */
  scryfallIdsAt(places: readonly string[]): Promise<Map<string, string>>;
  scryfallLinks(products: readonly string[]): Promise<Map<string, ScryfallLink>>;
  namesOfPasscodes(passcodes: readonly string[]): Promise<Map<string, string>>;
  /** Replaces a game's links to Cardmarket with the pairs that are one to one, and counts those. */
  replaceMarketLinks(game: string, pairs: readonly IdPair[]): Promise<number>;
  /** TCGplayer's ids, by Cardmarket's. */
  linkedProducts(products: readonly string[]): Promise<Map<string, string>>;
  /** The values that a fact is indexed under. */
  valuesOfFact(fact: Fact): Promise<readonly string[]>;
  storeGames(games: readonly Game[]): Promise<void>;
  /** Optimises the indexes, and learns the codes of new sets. Call it after many writes. */
  tidy(): Promise<void>;
  notes: Notes;
  close(): Promise<void>;
}

function catalogueOn(engine: Engine): Catalogue {
  let directory: Directory | null = null;
  let byPart: NamesByPart = { lastId: 0, keys: new Map() };
  const withDirectory = <T>(
    work: (context: Context) => T | Promise<T>,
    market: Market = 'tcgplayer',
  ): Promise<T> =>
    engine.read(async (reader) => {
      const current = await currentDirectory(reader, directory);
      directory = current;
      return work({ ...reader, directory: directoryFor(current, market) });
    });
  /** A page asks for it a dozen times, and as a rule nothing was written meanwhile. */
  async function latestDirectory(market: Market = 'tcgplayer'): Promise<Directory> {
    const revision = await engine.revision();
    return directory?.revision === revision
      ? directoryFor(directory, market)
      : withDirectory((context) => context.directory, market);
  }
  /** Goes through a game's cards with a transaction for each batch, and adds up what the batches count. */
  async function writeInBatches(
    writeBatch: (
      writer: Writer,
      afterKey: number,
    ) => Promise<{ lastKey: number; count: number } | null>,
    afterKey = 0,
  ): Promise<number> {
    const batch = await engine.write((writer) => writeBatch(writer, afterKey));
    return batch ? batch.count + (await writeInBatches(writeBatch, batch.lastKey)) : 0;
  }

  const learnSetCodes = (): Promise<void> =>
    engine.write(async (writer) => {
      await noteScryfallSetCodes(writer);
      await nextRevision(writer);
    });

  return {
    search: (selection, window) =>
      withDirectory(async (context) => {
        const plan = await planOf(context, selection);
        const counted = await countMatches(plan);
        const listings = await loadListings(plan, counted, window);
        return { total: counted.total, facets: counted.facets, listings };
      }, selection.market),
    card: (id) => engine.read((reader) => loadCard(reader, id)),
    redirects: (ids) => engine.read((reader) => loadRedirects(reader, ids)),
    cards: (ids) =>
      engine.read(async (reader) => {
        const held = await loadCards(reader, reader.isIn(sql`cards.id`, ids));
        return held.map(({ card }) => card);
      }),
    setsOf: (ids) => engine.read((reader) => loadSetSlugs(reader, ids)),
    sampleOfSets: (game) => engine.read((reader) => loadSampleOfSets(reader, game)),
    indexedCards: (ids) => withDirectory((context) => loadIndexedCards(context, ids)),
    cardTest: (term) => withDirectory((context) => cardTestOf(context, term)),
    setsChangedSince: (revision) => withDirectory((context) => setsChangedSince(context, revision)),
    findCandidates: (query) => withDirectory((context) => findCandidates(context, query)),
    keysOfNames: (keys) => engine.read((reader) => keysOfNames(reader, keys)),
    keysWithinNames: (keys) => engine.read((reader) => keysWithinNames(reader, keys)),
    namesShortenedTo: (word, games) =>
      engine.read((reader) => namesShortenedTo(reader, word, games)),
    namesByPart: () =>
      engine.read(async (reader) => (byPart = await currentNamesByPart(reader, byPart)).keys),
    cardsAfter: (key) => engine.read((reader) => loadForExport(reader, batchAfter(key))),
    // Not from a replica: if that failed half-way, the work would be run a second time.
    readWhole: (work) => engine.read(async (reader) => work(await loadWhole(reader)), 'notes'),
    rescueWhole: () => rescueWhole(engine),
    idsFrom: (offset, limit) => engine.read((reader) => loadIdRange(reader, offset, limit)),
    versionsOf: (card, limit, market = 'tcgplayer') =>
      engine.read((reader) => loadVersions(reader, card, limit, market)),
    overview: async (market) => overviewOf(await latestDirectory(market)),
    rates: async () => (await latestDirectory()).rates,
    pricing: (view) => withDirectory((context) => pricingOf(context, view)),
    storeRates: (histories) => engine.write((writer) => storeRates(writer, histories)),
    storeGuide: (guide) => writeInBatches((writer, key) => storeGuide(writer, guide, key)),
    fillHistories: (histories) => engine.write((writer) => fillHistories(writer, histories)),
    storePlayedPrices: (prices) => engine.write((writer) => storePlayedPrices(writer, prices)),
    hasMarketLinks: (game) => engine.read((reader) => hasMarketLinks(reader, game)),
    productsLinkedIn: (game) => engine.read((reader) => productsLinkedIn(reader, game)),
    heldTrends: (game) => engine.read((reader) => heldTrends(reader, game)),
    cardsOfGroups: (game, ids) => engine.read((reader) => cardsOfGroups(reader, game, ids)),
    vocabulary: () => latestDirectory(),
    suggestNames: (text, limit) => engine.read((reader) => suggestNames(reader, text, limit)),
    wordsNear: (word) => engine.wordsNear(word),
    checkWords: (text) => engine.read((reader) => checkWords(reader, text)),
    store: (cards, origin) => engine.write((writer) => storeCards(writer, cards, origin)),
    endUnlistedProducts: (game, day) =>
      engine.write((writer) => endUnlistedProducts(writer, game, day)),
    storeLinks: (links) => engine.write((writer) => storeLinks(writer, links)),
    async applyLinks(game) {
      const linked = await writeInBatches((writer, key) => applyLinks(writer, game, key));
      await engine.write(deleteUnusedRules);
      await learnSetCodes();
      return linked;
    },
    scryfallIdsAt: (places) => engine.read((reader) => scryfallIdsAt(reader, places)),
    scryfallLinks: (products) => engine.read((reader) => scryfallLinks(reader, products)),
    namesOfPasscodes: (codes) => engine.read((reader) => namesOfPasscodes(reader, codes)),
    replaceMarketLinks: (game, pairs) =>
      engine.write((writer) => replaceMarketLinks(writer, game, pairs)),
    linkedProducts: (products) => engine.read((reader) => linkedProducts(reader, products)),
    valuesOfFact: (fact) => withDirectory((context) => valuesOfFact(context, fact)),
    storeGames: (games) => engine.write((writer) => storeGames(writer, games)),
    async tidy() {
      await learnSetCodes();
      await engine.tidy();
    },
    notes: notesOn(engine),
    close: () => engine.close(),
  };
}

export type Location = string | { url: string; readUrl?: string };

/** Opens the catalogue in an SQLite file or a PostgreSQL database, creating and migrating it as needed. */
export async function openCatalogue(
  at: Location,
  showMigration: ShowProgress = () => {},
): Promise<Catalogue> {
  return catalogueOn(
    await (typeof at === 'string'
      ? openSqlite(at, showMigration)
      : openPostgres(at, showMigration)),
  );
}
