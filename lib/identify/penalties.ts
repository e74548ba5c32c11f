// What each way of not fitting costs a card. The card with the least is the best.
import type { Clue } from '@/types/identify';

/** For what the description says. One word that nothing explains is the measure of the rest. */
export const MISFITS = {
  leftOverWord: 3,
  /** A bare number may be a count, a level or a year of printing. */
  leftOverDigits: 2.5,
  /** Between `Puppies` and `99 Puppies`, the name that explains the count wins. */
  countLeftOver: 0.1,

  noName: 4,
  missingNameWord: 3,
  missingSubtitleWord: 0.2,
  misspeltWord: 1,
  scatteredName: 0.5,
  /** One half of a split card, or the rules name of a card that is printed under another. */
  otherName: 0.5,
  /** `Charizard` for `Charizard ex`, or another pitch. */
  otherCard: 6,

  otherFullNumber: 12,
  /** `85/102` or `4/120` for `4/102`. */
  nearFullNumber: 9,
  otherNumber: 7,
  /** `741z` for `741`. */
  nearNumber: 4,
  numberWithoutSize: 1,
  /** `118` for `OP09-118`, or `58` for `58/102`. */
  partOfNumber: 0.1,
  /** `C18-186` for number 186 of the set C18, where another card may have just that number. */
  numberAfterCode: 0.5,
  /** Many old cards have no number in the catalogue. */
  unknownNumber: 1,

  otherSet: 5,
  /** The words are the whole name of another set, and a part of this one's. */
  withinSetName: 2.5,
  looseSet: 0.6,
  /** A code such as `EX` or `WAR` is a word too. */
  bareSetCode: 0.3,

  otherGame: 6,
  otherYear: 1.5,
  otherRarity: 3,
  similarRarity: 0.7,
  otherVariant: 1.5,
  missingTreatment: 2.5,
  likelyTreatment: 0.5,
  notTheCard: 3,
};

/** For what the card has and the description does not ask for. */
export const UNASKED = {
  notOrdinary: 2.5,
  treatment: 2,
  furtherTreatment: 0.2,
  qualifier: 0.6,
  furtherQualifierWord: 0.05,
  /** `OP01-016` is the card of the set OP01 sooner than a reprint with that number. */
  reprint: 0.4,
  foilOnly: 0.2,
  /** `Luffy (119)` beside a plain `Luffy` of that number. */
  numberInName: 0.01,
  /** The one bonus: the description spells out its whole name, with all in brackets. */
  spelledOut: -0.5,
};

export type Penalty = keyof typeof MISFITS;
export type Unasked = keyof typeof UNASKED;

/** How many unknown words each kind of agreement makes up for. A word of the name makes up for one. */
export const SUPPORT = {
  number: { code: 20, full: 8, plain: 2, none: 0 },
  set: { named: 3, loose: 1, none: 0 },
  clue: new Map<Clue['type'], number>([
    ['grade', 2],
    ['rarity', 1],
    ['printing', 1],
    ['condition', 1],
    ['year', 1],
    ['treatment', 1],
  ]),
  /** Deck lists give it codes that are no set's. */
  basicEnergy: 1,
};
