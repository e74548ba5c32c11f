// Decides which of the cards compared may be offered at all, and in which order.
import { isBasicEnergy } from '@/lib/games/pokemon';
import type {
  Candidate,
  CardDescription,
  Contradiction,
  Fit,
  Identification,
  NameMatch,
  Wording,
} from '@/types/identify';
import type { Market } from '@/types/money';
import { Comparison } from './compare';
import { matchName } from './names';
import { hasNumber } from './numbers';
import { cheapest } from './offers';
import { SUPPORT } from './penalties';
import { chargeUnasked } from './qualifiers';
import { ANY_VARIANT } from './variants';
import { cluesOfType, isInText } from './words';

/** Whether the card explains all that the description says. */
export const isSure = (fit: Fit): boolean => fit.contradicts.length + fit.leftOver.length === 0;

/** The card that has the description's set and number, and another name. */
export const cardAtNumber = ({ rejected }: Identification): Candidate | undefined =>
  rejected.find(
    ({ name, number, set }) => name.has === 'none' && number !== 'none' && set === 'named',
  )?.card;

export function contradicts(fit: Fit, ...types: Contradiction['type'][]): boolean {
  return fit.contradicts.some(({ type }) => types.includes(type));
}

function supportOf({ card, name, number, set, clues }: Fit): number {
  // A set has many cards of a like name, so it is no support for half of one.
  const ofSet = name.has === 'whole' || number !== 'none' ? SUPPORT.set[set] : 0;
  const ofClues = clues.reduce((sum, { type }) => sum + (SUPPORT.clue.get(type) ?? 0), 0);
  const ofEnergy = isBasicEnergy(card.name) ? SUPPORT.basicEnergy : 0;
  return name.evidence + SUPPORT.number[number] + ofSet + ofClues + ofEnergy;
}

/** Whether the description is about this card at all, and does not just share a word with it. */
function isPlausible(fit: Fit): boolean {
  const { name, number, set, leftOver, variant } = fit;
  const isPlaced =
    number === 'code' || number === 'full' || (number === 'plain' && set === 'named');
  const isElsewhere = number === 'none' && contradicts(fit, 'number');
  // Beside another card's number, `Fake Hero` is a name that the catalogue lacks, and no fake of Hero.
  const isUnknown = (each: Contradiction): boolean =>
    each.type === 'not-the-card'
      ? isElsewhere || each.kind === 'accessory'
      : isElsewhere && each.type !== 'year' && 'isWeak' in each && each.isWeak;
  // What stands apart in brackets is no part of a longer name.
  const unknown =
    leftOver.filter(({ from }) => from !== 'brackets').length +
    fit.contradicts.filter(isUnknown).length;

  if (contradicts(fit, 'name') && !isPlaced) return false;
  if (name.has === 'none') {
    const isForeign = (variant.language ?? 'English') !== 'English';
    // Many sets have a 4/102.
    const isOwn = set === 'named' || /^\D/.test(fit.card.number ?? '');
    return number === 'code' || (isPlaced && isOwn && (unknown === 0 || isForeign));
  }
  if (unknown === 0 && name.has === 'whole') return true;
  if (unknown === 0)
    return name.evidence > 0 || (number !== 'none' && supportOf(fit) > SUPPORT.number.plain);
  if (
    (name.has === 'part' && isElsewhere) ||
    (name.evidence <= 0 && number === 'none' && set !== 'named')
  )
    return false;
  const misplaced = fit.contradicts.filter(({ type }) => ['set', 'number', 'game'].includes(type));
  return unknown + misplaced.length < supportOf(fit);
}

const distanceOf = ({ misfit, unasked }: Fit): number => Math.round(100 * (misfit + unasked));

/** Where no card is labelled as alternate art, that is as a rule the later of two numbers. */
function lateness({ qualifiers, clues, card }: Fit): number {
  if (qualifiers !== 'likely') return 0;
  const isAsked = cluesOfType(clues, 'treatment').some(
    ({ treatment }) => treatment === 'alternate-art',
  );
  return isAsked ? parseInt(card.number ?? '') || 0 : 0;
}

function byFit(a: Fit, b: Fit): number {
  return (
    distanceOf(a) - distanceOf(b) || b.name.letters - a.name.letters || lateness(b) - lateness(a)
  );
}

/** The first of ranked cards, and those that tie with it. */
export const firstOf = (fits: readonly Fit[]): Fit[] =>
  fits.filter((fit) => byFit(fits[0] ?? fit, fit) === 0);

/** With `isById`, an id has led to the cards, and nothing that the words say rejects them. */
export function rank(
  cards: readonly Candidate[],
  { game, variant = ANY_VARIANT }: CardDescription,
  wording: Wording,
  { market, isById }: { market: Market; isById: boolean },
): Identification {
  const names = new Map<string, NameMatch>();
  const hopeless = new Map<string, Fit>();
  const [fits, rejected]: [Fit[], Fit[]] = [[], []];
  const seen = new Set<string>();
  for (const card of cards) {
    if (seen.has(card.id)) continue;
    seen.add(card.id);
    // `Forest Xyz` is no Forest. Of its 750 versions, only one with that word needs another look.
    const unknown = hopeless.get(card.baseKey)?.leftOver;
    if (
      unknown?.every(
        ({ key }) => !card.key.includes(key) && !card.set.slug.includes(key.slice(0, -1)),
      )
    )
      continue;
    const name = names.get(card.name) ?? matchName(card, wording);
    names.set(card.name, name);
    if (!isById && name.has === 'none' && !hasNumber(card, wording)) continue;
    // A card of another game is of interest only if the text is just its name.
    if (
      !isById &&
      game &&
      card.game !== game &&
      name.words.length < wording.words.filter(isInText).length
    )
      continue;
    const fit = new Comparison(card, wording, name, variant).run();
    const isOffered = isById || (isPlausible(fit) && (!game || card.game === game));
    (isOffered ? fits : rejected).push(fit);
    if (isOffered) chargeUnasked(fit, wording);
    else if (wording.clues.length === 0 && fit.leftOver.length > 0 && !isPlausible(fit))
      hopeless.set(card.baseKey, fit);
  }
  // `Deoxys 81/107` is about a Deoxys sooner than about number 81 of the set Deoxys.
  const named = fits.find(({ name, leftOver }) => name.has === 'whole' && leftOver.length === 0);
  const isOnlySet = ({ name, number, explains }: Fit): boolean =>
    !isById &&
    name.has === 'none' &&
    number === 'full' &&
    !!named?.name.words.every((word) => explains.includes(word));
  for (const fit of fits.filter(isOnlySet)) rejected.push(...fits.splice(fits.indexOf(fit), 1));
  // Price never breaks a tie upward.
  const best = cheapest(firstOf(fits.sort(byFit)), market);
  if (best) fits.unshift(...fits.splice(fits.indexOf(best), 1));
  return { wording, fits, rejected: rejected.sort(byFit), isById, synonyms: [] };
}
