// Whether one clue is true of one card, and at what penalty.
import { yearOf } from '@/lib/format/days';
import { memoize } from '@/lib/format/memoize';
import { fullSlug } from '@/lib/format/slug';
import { MAGIC } from '@/lib/games/magic';
import { POKEMON } from '@/lib/games/pokemon';
import { NO_RARITY } from '@/lib/games/rarities';
import { ART_TREATMENTS } from '@/lib/games/treatments';
import type { Candidate, Clue, ClueOf, Fit } from '@/types/identify';
import { compareNumber } from './numbers';
import { comesAs } from './offers';
import type { Penalty } from './penalties';
import { cluesOfType, textOf } from './words';

/**
 * `true`: the card explains the words. `allowed`: it does, if nothing else of it does. `false`: they
 * contradict it. `silent`: they say nothing about any card. `unknown`: they are left over.
 */
export type Verdict = [is: 'true' | 'allowed' | 'false' | 'silent' | 'unknown', penalty?: Penalty];

const slugOf = memoize(fullSlug);

/** Whether a clue names a set of the card's game. A set's slug ends in its game. */
export const namesSetOfGame = (clue: ClueOf<'set'>, { game }: Candidate): boolean =>
  !clue.isShared && clue.values.some((slug) => slug.endsWith(game));

function onSet(clue: ClueOf<'set'>, { card, set, name, clues }: Fit): Verdict {
  const isLikeWord = clue.isWeak && textOf(clue.words).length < 4;
  if (!clue.isShared && clue.values.includes(card.set.slug))
    return isLikeWord && set === 'none' ? ['true', 'bareSetCode'] : ['true'];
  // Magic's prerelease cards of all sets are sold as one set.
  const isPrerelease = cluesOfType(clues, 'treatment').some(
    ({ treatment }) => treatment === 'prerelease',
  );
  if (isPrerelease && card.game === MAGIC.id) return ['allowed', 'looseSet'];
  const isInName = clue.words.some((word) => name.words.includes(word));
  const isMeant =
    !clue.isWeak || (namesSetOfGame(clue, card) && !isLikeWord && !isInName && set !== 'named');
  return isMeant ? ['false', 'otherSet'] : ['unknown'];
}

function onNumber(clue: ClueOf<'number'>, { card, set, number }: Fit): Verdict {
  const { is, penalty } = compareNumber(clue, card, set === 'named');
  if (is !== 'near' && is !== 'other') return ['true', penalty];
  // Many old cards have no number in the catalogue.
  const isInSet = clue.sets.length > 0 ? clue.sets.includes(card.set.slug) : set === 'named';
  if (card.number === null && isInSet) return ['allowed', 'unknownNumber'];
  if (clue.isWeak || number !== 'none') return ['unknown'];
  const isFull = /^\D/.test(clue.number.own) || clue.number.size !== null;
  if (isFull) return ['false', is === 'near' ? 'nearFullNumber' : 'otherFullNumber'];
  return ['false', is === 'near' ? 'nearNumber' : 'otherNumber'];
}

function onRarity({ values, label, words }: ClueOf<'rarity'>, { card, number }: Fit): Verdict {
  const [said, own] = [slugOf(textOf(words)), slugOf(card.rarity ?? '')];
  if (values.includes(own)) return ['true'];
  // No two programs agree on Pokémon's dozens of rares, and a number has only one of them.
  const isAnyRare =
    card.game === POKEMON.id && number !== 'none' && /rare/i.test(label) && own.includes('rare');
  const isPart =
    words[0]?.from !== 'cell' && said.split('-').every((word) => own.split('-').includes(word));
  const isPromo =
    said.includes('promo') && (/promo/i.test(card.set.name) || card.treatments.includes('stamped'));
  if (isAnyRare || isPart || isPromo) return ['allowed', 'similarRarity'];
  return [NO_RARITY.test(card.rarity ?? '') ? 'allowed' : 'false', 'otherRarity'];
}

function onTreatment({ treatment }: ClueOf<'treatment'>, { treatments }: Candidate): Verdict {
  if (treatments.includes(treatment)) return ['true'];
  const isLikely =
    ART_TREATMENTS.includes(treatment) && treatments.some((each) => ART_TREATMENTS.includes(each));
  return isLikely ? ['allowed', 'likelyTreatment'] : ['false', 'missingTreatment'];
}

/** `fit` has what is known of the card so far. */
export function verdictOn(clue: Clue, fit: Fit): Verdict {
  const { card } = fit;
  switch (clue.type) {
    case 'set':
      return onSet(clue, fit);
    case 'number':
      return onNumber(clue, fit);
    case 'rarity':
      return onRarity(clue, fit);
    case 'treatment':
      return onTreatment(clue, card);
    case 'printing':
    case 'condition':
    case 'language':
    case 'kind':
      return comesAs(card, clue.variant ?? {}) ? ['true'] : ['false', 'otherVariant'];
    case 'game':
      // Pokémon Japan is a game of its own.
      return clue.values.some((game) => card.game.startsWith(game))
        ? ['true']
        : ['false', 'otherGame'];
    case 'year':
      if (card.set.released === null) return ['unknown'];
      return yearOf(card.set.released) === clue.year ? ['true'] : ['false', 'otherYear'];
    case 'not-the-card':
      return ['false', 'notTheCard'];
    case 'synonym':
      return ['unknown'];
    default:
      return ['silent'];
  }
}
