// What a list makes of one line's identification: the card to price, and a note for each doubt.
import { countOf } from '@/lib/format/counts';
import { groupBy } from '@/lib/format/group-by';
import { knownGame } from '@/lib/games';
import { MAGIC } from '@/lib/games/magic';
import { isBasicEnergy } from '@/lib/games/pokemon';
import { isOrdinary } from '@/lib/games/treatments';
import { SMALL_WORD } from '@/lib/games/words';
import { describeContradiction } from '@/lib/identify/doubts';
import { cheapest } from '@/lib/identify/offers';
import { UNASKED } from '@/lib/identify/penalties';
import { isAboutPrinting, isQualifierOf } from '@/lib/identify/qualifiers';
import { cardAtNumber, contradicts, firstOf, isSure } from '@/lib/identify/rank';
import { ANY_VARIANT } from '@/lib/identify/variants';
import { nameIn } from '@/lib/identify/wording';
import { cluesOfType } from '@/lib/identify/words';
import { UNGRADED_PRICE } from '@/lib/lists/read/answers';
import { countsOnce } from '@/lib/lists/read/quantity';
import type {
  Candidate,
  Fit,
  Identification,
  WantedVariant,
  Word,
  Wording,
} from '@/types/identify';
import type { Market } from '@/types/money';

export interface LineCard {
  card: Candidate | null;
  /** The card that the other market would price, since the cheapest differs between them. */
  otherCard?: Candidate;
  /** A card of its name, even where the line's own card is not found. */
  namesake?: Candidate;
  variant: WantedVariant;
  /** The games of the cards that fit alike, the one with the most first. */
  games: string[];
  /** The line identifies this card by id, set or number. */
  isSpecific?: boolean;
  /** The card explains all that the line says. */
  isSure?: boolean;
  /** The line gives a name alone, and got the cheapest ordinary card. One of the notes says so. */
  isUsualChoice?: boolean;
  /** The number before it is a part of the description, and no count. */
  hasNoCount?: boolean;
  /** Why it is not this card at all. */
  exclusion?: string;
  notes: string[];
  /** If no card is found: the words taken for its name, a game that has that name, and its number's card. */
  missed?: { name: string; otherGame?: string; atNumber?: string };
}

type Note = string | false;

/** Deck lists give a basic energy codes that are no set's, such as `BRS R` and `XYEnergy 9`. */
function isAnyEnergy({ card, name, contradicts, leftOver }: Fit): boolean {
  const hasFraction = contradicts.some((each) => each.type === 'number' && each.number.size);
  return (
    name.has === 'whole' &&
    card.baseKey.endsWith('energy') &&
    isBasicEnergy(card.name) &&
    leftOver.length <= 2 &&
    !hasFraction
  );
}

/**
 * Unless its set or number says otherwise, a name with a strange word in it or next to it is more likely
 * another card, which the catalogue lacks: `Blue-Eyes Spirit Dragon`. A remark is in lower case, or set apart.
 */
function mayBeLongerName(fit: Fit, { text, words }: Wording): boolean {
  const { card, name, number, set, clues } = fit;
  const isWhole = name.has === 'whole' && name.penalty === 0;
  const isPlaced =
    number === 'none' ? set === 'named' && isWhole : number !== 'plain' || set !== 'none';
  if (isPlaced || isAnyEnergy(fit)) return false;
  const isKnown = (word: Word): boolean =>
    name.words.includes(word) ||
    isQualifierOf(card, word) ||
    clues.some(
      (clue) =>
        !(clue.isWeak && (clue.type === 'filler' || clue.type === 'set')) &&
        clue.words.includes(word),
    );
  const [start, end] = [
    Math.min(...name.words.map((word) => word.start)),
    Math.max(...name.words.map((word) => word.end)),
  ];
  const touches = (word: Word): boolean =>
    /^[\s,.'-]*(?:(?:of|the|in|and|to) )*$/i.test(
      word.start < start ? text.slice(word.end, start) : text.slice(end, word.start),
    );
  // Before a number, capitals are the code of a set.
  const isCapitalised = ({ text }: Word): boolean =>
    (number === 'none' ? /^(?!X$)\p{Lu}/u : /^\p{Lu}\p{Ll}/u).test(text);
  const isSetWord = (word: Word): boolean =>
    set === 'loose' && word.start > end && fit.explains.includes(word) && name.evidence > 1;
  return words.some(
    (word) =>
      word.from === 'text' &&
      !isKnown(word) &&
      !isSetWord(word) &&
      ((name.has === 'part' && !fit.explains.includes(word) && !SMALL_WORD.test(word.key)) ||
        (isCapitalised(word) && touches(word))),
  );
}

function doubtsAbout(best: Fit, found: Identification): Note[] {
  const { card, name, number, set } = best;
  const { wording, isById, synonyms } = found;
  const isRenamed =
    contradicts(best, 'spelling') || (name.has === 'none' && best.leftOver.length > 0);
  const renamed =
    isRenamed &&
    (isById || number !== 'none') &&
    `Found by its ${isById ? 'id' : 'number'}: the line calls it “${nameIn(wording)}”.`;
  // Programs name sets too differently to doubt an id for that.
  if (isById || isAnyEnergy(best)) return [renamed];
  // The price's own note says which finish or language stands in.
  const told = best.contradicts.filter(
    (each) => !('variant' in each) && !(renamed && each.type === 'spelling'),
  );
  const unread = [
    ...(renamed ? [] : best.leftOver),
    ...cluesOfType(best.clues, 'count').flatMap(({ words }) => words),
  ];
  const other = contradicts(best, 'number') && cardAtNumber(found)?.name;
  return [
    synonyms.length > 0 && `Read as “${wording.text}”.`,
    renamed,
    ...told.map((each) => describeContradiction(each, card)),
    !!other && `That number is ${other}.`,
    unread.length > 0 &&
      `Left over, and not read: ${unread.map(({ text }) => `“${text}”`).join(', ')}.`,
    number === 'none' && name.has === 'part' && 'The line has only a part of its name.',
    number === 'none' && set === 'loose' && 'The line has only a part of its set’s name.',
    number === 'none' &&
      best.qualifiers === 'likely' &&
      'It is not labelled as that art, but is likely to be.',
    // The List gives Magic's reprints numbers such as MRD-42, which other games print as codes.
    name.has === 'none' &&
      set === 'none' &&
      card.game === MAGIC.id &&
      'Only its number says that it is a Magic card.',
  ];
}

/** Why this card was taken, if others fit the line as well. */
function choiceAmong(best: Fit, alike: readonly Fit[], { fits, isById }: Identification): Note {
  const { card, set, number, qualifiers } = best;
  const tied = firstOf(alike);
  // Among the cards of one set and number, a name with no qualifier means the plain card.
  const isPinned = isById || (set === 'named' && (number !== 'none' || qualifiers === 'all'));
  const among = isPinned && best.unasked < UNASKED.qualifier ? tied : alike;
  if (among.length === 1) {
    const isPlainTwin = ({ card: other }: Fit): boolean =>
      other.key === other.baseKey && other.set === card.set && other.number === card.number;
    const isByFinish =
      qualifiers === 'none' && /\(.*foil/i.test(card.name) && fits.some(isPlainTwin);
    return isByFinish && 'Its finish points to this product, and not to the one of that very name.';
  }
  const kind =
    tied.length === 1 ? 'plainest' : isOrdinary(card) ? 'cheapest ordinary one' : 'cheapest';
  if (isAboutPrinting(best) || isById)
    return `${countOf(among.length, 'printing')} fit, and this is the ${kind}.`;
  const usual = isOrdinary(card) ? 'cheapest ordinary one' : kind;
  return isSure(best)
    ? `No printing is named, so this is the ${usual}.`
    : `Of its printings this is the ${usual}.`;
}

export function lineCardOf(found: Identification, otherMarket: Market | null): LineCard {
  const { wording, fits, rejected, isById } = found;
  const [best] = fits;
  if (!best || (!isById && mayBeLongerName(best, wording))) {
    const otherGame = rejected.find((fit) => fit.name.has === 'whole' && isSure(fit))?.card.game;
    const missed = { name: nameIn(wording), otherGame, atNumber: cardAtNumber(found)?.name };
    return { card: null, variant: ANY_VARIANT, games: [], notes: [], missed };
  }

  const { card, variant } = best;
  const fake = best.contradicts.find(({ type }) => type === 'not-the-card');
  if (fake && !isById)
    return {
      card: null,
      variant,
      games: [],
      notes: [],
      exclusion: describeContradiction(fake, card),
    };
  const rivals = fits.filter(
    ({ misfit, name, isOdd }) =>
      misfit === best.misfit && name.letters === best.name.letters && isOdd === best.isOdd,
  );
  const byGame = groupBy(rivals, (fit) => fit.card.game);
  const games = [...byGame].sort(([, a], [, b]) => b.length - a.length).map(([game]) => game);
  const isElsewhere = best.number === 'none' && best.set !== 'named' && contradicts(best, 'number');
  if (isElsewhere && !isById && !isAnyEnergy(best) && !knownGame(card.game)?.reprintsStandIn) {
    const notes = ['The catalogue has the name, but not this printing.'];
    return { card: null, namesake: card, variant, games, notes };
  }

  const count = best.explains.find(({ from }) => from === 'count');
  const doubts = doubtsAbout(best, found).filter((note) => note !== false);
  const choice = choiceAmong(best, byGame.get(card.game) ?? [], found);
  const notes: Note[] = [
    !!count && !best.name.words.includes(count) && countsOnce(count.text, 'its set'),
    best.clues.some(({ type }) => type === 'grade') && UNGRADED_PRICE,
    ...doubts,
    choice,
  ];
  return {
    card,
    otherCard: otherMarket ? cheapest(firstOf(fits), otherMarket)?.card : undefined,
    namesake: card,
    variant,
    games,
    isSpecific: isById || best.set !== 'none' || best.number !== 'none',
    isSure: doubts.length === 0,
    isUsualChoice: !!choice && !isAboutPrinting(best) && !isById && isOrdinary(card),
    hasNoCount: count !== undefined,
    notes: notes.filter((note) => note !== false),
  };
}
