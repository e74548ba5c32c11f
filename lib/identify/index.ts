// The one way from a description to a card, for the search box and for lists.
import type { Catalogue, Vocabulary } from '@/lib/catalogue';
import { memoize } from '@/lib/format/memoize';
import { baseName, keyOf } from '@/lib/query/fold';
import { hasDigit } from '@/lib/query/numbers';
import type {
  Candidate,
  CardDescription,
  Clue,
  Fit,
  Identification,
  Wording,
} from '@/types/identify';
import type { Market } from '@/types/money';
import { CandidateCache } from './candidate-cache';
import { cardsAtPlace, cardsById } from './ids';
import { isFree, sameKeys } from './names';
import { hasNumber } from './numbers';
import { contradicts, isSure, rank } from './rank';
import { ShortNames } from './short-names';
import { Reader } from './wording';
import { cluesOfType, rewrite } from './words';

/** A series has more sets, and to load them all would take long and tell little. */
const MOST_SETS = 4;

/** Whether no card that is still to be looked up could fit better. */
function isSettled(fit: Fit | undefined): boolean {
  if (!fit || contradicts(fit, 'name', 'number', 'set')) return false;
  const isPlaced = fit.set === 'named' || fit.number === 'code' || fit.number === 'full';
  return fit.name.has === 'whole' ? isPlaced || fit.leftOver.length === 0 : fit.number === 'code';
}

/** Most lines begin with their name: `Sol Ring (C21) 263`, `Falinks #TG07`. It may begin with the count. */
function leadingKeys({ text, count }: CardDescription): string[] {
  const key = leadingKey(text);
  return count ? [key, count + key] : [key];
}

const leadingKey = memoize((text: string) => keyOf(baseName(text).replace(/ #.*/, '')));

/** Every run of words may be a name. People who type a few words leave out the article of The One Ring. */
function allKeysIn({ runs, clues, words }: Wording): string[] {
  const keys = [...runs.keys()];
  return clues.length > 0 && words.length < 5 ? [...keys, ...keys.map((key) => `the${key}`)] : keys;
}

/** The numbers that are rare enough to look cards up by: not `4`, but `4/102`, `TG13` and `OP01-016`. */
function numberKeysIn({ clues }: Wording): string[] {
  return cluesOfType(clues, 'number')
    .flatMap(({ number, isWeak }) => (isWeak ? [] : [number.whole, number.own]))
    .filter((key) => !/^\d+(?:·\D)?$/.test(key));
}

const setsOf = (clue: Clue): readonly string[] =>
  clue.type === 'number' ? clue.sets : clue.type === 'set' ? clue.values : [];

/** It keeps the cards that it has looked at, so it serves one search or one list. */
export class Identifier {
  readonly reader: Reader;
  private readonly shortNames: ShortNames;
  /** The descriptions last prepared. */
  private wordings = new Map<CardDescription, Wording>();

  private constructor(
    private readonly catalogue: Catalogue,
    private readonly vocabulary: Vocabulary,
    private readonly namesByPart: ReadonlyMap<string, readonly string[]>,
    private readonly cache: CandidateCache,
    private readonly market: Market,
  ) {
    this.reader = new Reader(vocabulary.values);
    this.shortNames = new ShortNames(catalogue);
  }

  /** The prices of `market` break a tie. The cards come with the offers of `withOffersOf` too. */
  static async open(
    catalogue: Catalogue,
    market: Market,
    withOffersOf = market,
  ): Promise<Identifier> {
    const [vocabulary, namesByPart] = [await catalogue.vocabulary(), await catalogue.namesByPart()];
    const cache = new CandidateCache(catalogue, withOffersOf);
    return new Identifier(catalogue, vocabulary, namesByPart, cache, market);
  }

  /** Fetches the cards that many descriptions name in a few queries, to identify them sooner. */
  async prepare(descriptions: readonly CardDescription[]): Promise<void> {
    const { cache } = this;
    cache.forgetUnknownNames([...this.wordings.values()].flatMap(({ runs }) => [...runs.keys()]));
    await cache.find(
      'id',
      descriptions.flatMap(({ ids }) => [ids?.tcgplayer, ids?.unlabelled]),
    );
    await cache.find(
      'scryfall',
      descriptions.map(({ ids }) => ids?.scryfall),
    );
    await cache.find('name', descriptions.flatMap(leadingKeys));
    this.wordings = new Map(descriptions.map((each) => [each, this.read(each)]));
    const unnamed = [...this.wordings].filter(([each]) => !cache.named(leadingKey(each.text))[0]);
    await cache.find('name', [
      ...[...this.wordings].flatMap(([each, wording]) => this.nameKeys(wording, leadingKeys(each))),
      ...unnamed.flatMap(([, wording]) => this.nameKeys(wording)),
    ]);
    await cache.find(
      'number',
      unnamed.flatMap(([, wording]) => numberKeysIn(wording)),
    );
  }

  /** Ranks the cards that a description may be about. `isThorough` looks at all that share a word with it. */
  async identify(description: CardDescription, isThorough = false): Promise<Identification> {
    const wording = this.wordings.get(description) ?? this.read(description);
    const byId = description.ids
      ? await cardsById(
          this.cache,
          description,
          wording,
          await this.namedFirst(description, wording),
        )
      : [];
    if (byId.length > 0)
      return rank(byId, description, wording, { market: this.market, isById: true });
    let best = await this.byWords(description, wording, isThorough);
    if (best.fits[0] && isSure(best.fits[0])) return best;
    for (const synonyms of await this.shortNames.synonymsFor(description, best)) {
      const other = { ...description, text: rewrite(wording.text, synonyms) };
      const again = await this.byWords(other, this.read(other), true);
      const [misfit = Infinity, before = Infinity] = [again, best].map(
        ({ fits }) => fits[0]?.misfit,
      );
      if (misfit < before) best = { ...again, synonyms };
    }
    return best;
  }

  /** Every version of a card's name in its game. */
  async versionsOf({ baseKey, game }: Candidate): Promise<Candidate[]> {
    const cards = await this.cache.find('name', [
      baseKey,
      ...(this.namesByPart.get(baseKey) ?? []),
    ]);
    return cards.filter((card) => card.game === game);
  }

  /** A plain name, which most lines of a list are, needs no search for clues. */
  private read(description: CardDescription): Wording {
    const [isKnown, isKnownWithCount] = leadingKeys(description).map(
      (key) => this.cache.named(key).length > 0,
    );
    return this.reader.read(
      description,
      isKnown && !isKnownWithCount && !/[([#]| - \S*\d/.test(description.text),
    );
  }

  /** The base keys under which the catalogue may hold these names. */
  private nameKeys(wording: Wording, keys = allKeysIn(wording)): string[] {
    return keys.flatMap((key) => sameKeys(key, wording).concat(this.namesByPart.get(key) ?? []));
  }

  /** The cards of the name that the description starts with. */
  private namedFirst(description: CardDescription, wording: Wording): Promise<Candidate[]> {
    return this.cache.find('name', this.nameKeys(wording, leadingKeys(description)));
  }

  /** Looks at more cards in each round, until one settles it. */
  private async byWords(
    description: CardDescription,
    wording: Wording,
    isThorough: boolean,
  ): Promise<Identification> {
    const [{ cache, market }, { clues, words, runs }] = [this, wording];
    const among = (cards: Candidate[], isById = false): Identification =>
      rank(cards, description, wording, { market, isById });
    const slugs = cluesOfType(clues, 'set').flatMap(({ values }) => values);
    // Forest has 750 versions. If one that the description points to explains it, the others need no look.
    const isInSet = (card: Candidate): boolean => slugs.includes(card.set.slug);
    const isPointedTo = (card: Candidate): boolean =>
      isInSet(card) ||
      hasNumber(card, wording) ||
      (card.key !== card.baseKey && runs.has(card.key));
    const leading = await this.namedFirst(description, wording);
    const isNameAlone = clues.length === 0 && words.every(({ from }) => from === 'text');
    const hasSet = clues.some(({ type, isWeak }) => type === 'set' && !isWeak);
    let found = among(isNameAlone ? leading : leading.filter(hasSet ? isInSet : isPointedTo));
    if (found.fits[0] && isSure(found.fits[0]) && isSettled(found.fits[0])) return found;

    const cards = [
      ...(await cache.find('name', this.nameKeys(wording))),
      ...(await cache.find('number', numberKeysIn(wording))),
    ];
    found = among(cards.filter(isPointedTo));
    const [best] = found.fits;
    if (best && isSettled(best) && (best.number !== 'none' || isSure(best))) return found;
    found = among(cards);
    if (isSettled(found.fits[0])) return found;

    const filed = await cardsAtPlace(this.catalogue, this.vocabulary, cache, description, wording);
    if (filed.length > 0) return among(filed, true);
    const hasNumbers = clues.some(({ type }) => type === 'number');
    const sets = clues
      .filter((clue) => hasNumbers && (!clue.isWeak || clue.words.length > 1))
      .map(setsOf);
    const isTitle =
      (hasNumbers || clues.some((clue) => clue.type === 'set' && clues.length > 2)) &&
      words.every(({ from }) => from !== 'cell');
    const nameWords = words.filter(
      (word) =>
        (isThorough || isTitle) &&
        word.from === 'text' &&
        word.key.length > 2 &&
        !hasDigit(word.key) &&
        isFree(word, wording),
    );
    const inSets = await cache.find('set', sets.filter(({ length }) => length <= MOST_SETS).flat());
    const more = [
      ...inSets.filter((card) => hasNumber(card, wording)),
      ...(await cache.find(
        'word',
        nameWords.map(({ key }) => key),
      )),
    ];
    return more.length > 0 ? among([...cards, ...more]) : found;
  }
}
