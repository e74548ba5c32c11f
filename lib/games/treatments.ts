// What sets a card apart from the plain one of its name. Each card is classified as it is stored, so
// a change to `name` or `set` here needs a migration that rebuilds the search index.
import { memoize } from '@/lib/format/memoize';
import type { Card } from '@/types/card';
import { TREATMENTS, type Treatment } from '@/types/game';
import { POKEMON } from './pokemon';

interface Row {
  /** What collectors write for it, separated by commas. The first is its name on a page. */
  words: string;
  /** It is in the part of the card's name that follows a bracket or a dash. */
  name?: RegExp;
  set?: RegExp;
}

// prettier-ignore
export const TREATMENT_ROWS: Record<Treatment, Row> = {
  'alternate-art': { words: 'alternate art, alt art, alternative art, alt, aa, parallel', name: /Alternate (?:Full )?Art|Parallel|Manga/ },
  'full-art': { words: 'full art, fa', name: /(?<!Alternate )Full Art/ },
  'extended-art': { words: 'extended art', name: /Extended Art/ },
  borderless: { words: 'borderless', name: /Borderless/ },
  showcase: { words: 'showcase', name: /Showcase/ },
  retro: { words: 'retro frame, retro, old frame, old border', name: /Retro Frame/ },
  manga: { words: 'manga, manga rare, comic parallel', name: /Manga/ },
  special: { words: 'special card, sp', name: /\(SP\)/ },
  serialized: { words: 'serialized, serialised, serial numbered, serial number, serial', name: /Serial/ },
  prerelease: { words: 'prerelease', name: /Pre-?release/i, set: /Pre-?release/i },
  stamped: {
    words: 'stamped, stamp',
    name: /Stamped|Staff/,
    set: /^Promo Pack|Pre-?release|Release Event Cards|Tournament Cards/i,
  },
  oversized: { words: 'oversized, oversize, jumbo', name: /Oversize|Jumbo|Thick Stock/, set: /Oversize|Jumbo/ },
  token: { words: 'token' },
  'art-card': { words: 'art card', set: /^Art Series/ },
  // Magic's gold-bordered and collectors' copies, and inserts.
  unplayable: {
    words: 'gold border, gold bordered',
    name: /Puzzle Quest/,
    set: /World Championship Deck|^(?:Collector's|International|30th Anniversary) Edition/i,
  },
  'special-art': { words: '' },
};

/** Sellers use these words for one another, and most sets have no label for any of them. */
export const ART_TREATMENTS: readonly Treatment[] = [
  'alternate-art',
  'full-art',
  'extended-art',
  'borderless',
  'special-art',
];

const NOT_ORDINARY: readonly Treatment[] = ['oversized', 'token', 'art-card', 'unplayable'];

type Printed = Pick<Card, 'game' | 'name' | 'number' | 'rarity'> & { set: { name: string } };

/** A number beyond the size of its set, such as 215/203, or a rarity that has art of its own. */
function hasSpecialArt({ game, number, rarity }: Printed): boolean {
  const [, own, size] = /^(\d+)\/(\d+)$/.exec(number ?? '') ?? [];
  const rarities =
    game === POKEMON.id ? /Illustration|Rare Ultra|Gallery/ : /Enchanted|Iconic|Marvel/;
  return (
    Number(own) > Number(size) || /^(?:TG|GG)\d/.test(number ?? '') || rarities.test(rarity ?? '')
  );
}

export function classify(card: Printed): Treatment[] {
  const qualifiers = /\s[([-].*/.exec(card.name)?.[0] ?? '';
  const byOtherSigns: Partial<Record<Treatment, boolean>> = {
    token: card.rarity === 'Token' || /\bToken\b|^Emblem\b/.test(card.name),
    'art-card': /\bArt Card\b/.test(card.name),
    'special-art': hasSpecialArt(card),
  };
  return TREATMENTS.filter((treatment) => {
    const { name, set } = TREATMENT_ROWS[treatment];
    return byOtherSigns[treatment] || name?.test(qualifiers) || set?.test(card.set.name);
  });
}

/** Whether a qualifier such as `(Borderless)` stands for a treatment. */
export function namesTreatment(qualifier: string): boolean {
  return (
    /Token|Art Card/.test(qualifier) ||
    TREATMENTS.some((each) => TREATMENT_ROWS[each].name?.test(qualifier))
  );
}

/** The catalogue stores a card's treatments as one number, with a bit for each. */
export function toBits(treatments: readonly Treatment[]): number {
  return treatments.reduce((bits, treatment) => bits | (1 << TREATMENTS.indexOf(treatment)), 0);
}

export const fromBits = memoize((bits: number): readonly Treatment[] =>
  TREATMENTS.filter((_, at) => bits & (1 << at)),
);

export const nameOfTreatment = (treatment: Treatment): string =>
  TREATMENT_ROWS[treatment].words.split(',')[0] ?? treatment;

/** A playable single: not a token, art card, oversized card or sealed product. */
export function isOrdinary(
  card: Pick<Card, 'kind'> & { treatments: readonly Treatment[] },
): boolean {
  return card.kind === 'single' && !card.treatments.some((each) => NOT_ORDINARY.includes(each));
}
