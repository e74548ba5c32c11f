// Programs spell a rarity in many ways: `QCScR`, `Holo Rare` for `Rare Holo`, `MythicRare`.
import { memoize } from '@/lib/format/memoize';
import { fullSlug } from '@/lib/format/slug';
import { POKEMON } from '@/lib/games/pokemon';
import { RARITY_CODES } from '@/lib/games/words';
import { bySpelling } from '@/lib/query/collector/words';
import { keyOf, wordsOf } from '@/lib/query/fold';
import type { Candidate } from '@/types/list';

const IN_FULL = bySpelling(RARITY_CODES);
/** TCGplayer's words for a kind of card, whose rarity other programs may give otherwise. */
const NO_RARITY = /^(?:land|token|promo|special|none|basic|pr)?$/i;

const wordsInFull = memoize((rarity: string): string[] =>
  wordsOf(IN_FULL.get(keyOf(rarity)) ?? rarity.replace(/(?<=[a-z]{3})(?=[A-Z])/g, ' ')),
);

function isSame(written: string, own: string): boolean {
  const [one, other] = [wordsInFull(written), wordsInFull(own)];
  const initials = (words: string[]): string => words.map((word) => word[0]).join('');
  return (
    one.toSorted().join() === other.toSorted().join() ||
    one.join() === initials(other) ||
    other.join() === initials(one)
  );
}

/** Such a card contradicts no rarity that a line gives. */
export const hasNoRarity = ({ rarity }: Candidate): boolean => NO_RARITY.test(rarity ?? '');

/** The closest first. */
export function rarityTests(written: string): ((card: Candidate) => boolean)[] {
  return [
    // `RRR` and `RRR+` have the same words.
    ({ rarity }) => fullSlug(rarity ?? '') === fullSlug(written),
    ({ rarity }) => !!rarity?.split(' / ').some((own) => isSame(written, own)),
    // Some sets have only a prismatic form of these.
    ({ rarity }) => isSame(written, rarity?.replace(/^Prismatic (?=Ultimate|Collector)/, '') ?? ''),
    // No two programs agree on Pokémon's dozens of rares, and a number has only one of them.
    ({ rarity, game }) =>
      game === POKEMON.id &&
      [written, rarity ?? ''].every((each) => wordsInFull(each).includes('rare')),
  ];
}
