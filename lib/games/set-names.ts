import { memoize } from '@/lib/format/memoize';
import { slug } from '@/lib/format/slug';
import type { OtherSetNames } from '@/types/game';
import { knownGame } from '.';
import { POKEMON } from './pokemon';
import { POKEMON_SERIES } from './pokemon-sets';

/** TCGplayer's `SWSH07: `, `SM - `, `Universes Beyond: ` and the like, before a set's name. */
const PREFIX = /^([A-Z]{2,4}\d{0,2}(?:\.\d)?[a-z]?|Universes Beyond|Extra Booster)(?:: | - |—)/;

const nameKey = (name: string): string => slug(name).replace(/\band\b|-/g, '');

/** `SWSH07` and `SWSH7`, or `SV3.5` and `SV3pt5`. */
function numberedCodes(letters: string, number: string): string[] {
  const numbers = [number, number.padStart(2, '0'), number.replace('.', 'pt')];
  return [...new Set(numbers)].map((each) => letters + each);
}

const POKEMON_SETS = new Map(
  POKEMON_SERIES.flatMap(({ names: series, sets }) =>
    sets.flatMap((row) => {
      const [number = '-', code = '', ...words] = row.split(' ');
      const names = words.join(' ').split('|');
      const withSeries = series.flatMap((each) => names.map((name) => `${each} ${name}`));
      const other = {
        names: [...names, ...withSeries],
        codes: [...code.split(','), ...(number === '-' ? [] : numberedCodes(series[0], number))],
        series,
      };
      return [...names, ...withSeries].map((name) => [nameKey(name), other] as const);
    }),
  ),
);

/** From the fourth on, Magic's editions are written both ways: `Tenth` and `10th`. */
const ORDINALS = ['Fourth', 'Fifth', 'Sixth', 'Seventh', 'Eighth', 'Ninth', 'Tenth'];

/** `Alpha Edition` is also `Alpha` and `Limited Edition Alpha`. */
function editionNames(name: string): string[] {
  const [, which] = /^(?:Classic )?(\w+) Edition$/.exec(name) ?? [];
  if (!which) return [];
  const at = /^\d+th$/.test(which) ? parseInt(which) - 4 : ORDINALS.indexOf(which);
  if (at >= 0) return [`${ORDINALS[at]} Edition`, `${at + 4}th Edition`];
  return /^(?:Alpha|Beta|Revised)$/.test(which) ? [which, `Limited Edition ${which}`] : [];
}

/** `lotr` for The Lord of the Rings. Fewer letters would be those of too many sets. */
function initialsOf(name: string): string[] {
  return name.split(': ').flatMap((part) => {
    const words = part.replace(/^The /, '').split(' ');
    return words.length > 3 ? words.map((word) => word[0]).join('') : [];
  });
}

function listCodesOf(game: string, name: string, codes: readonly string[]): string[] {
  const { setCodes = {}, numberedSets = [], promoCodes = [] } = knownGame(game) ?? {};
  const own = codes.map((code) => code.toLowerCase());
  const number = numberedSets.map(nameKey).indexOf(nameKey(name)) + 1;
  return [
    ...Object.entries(setCodes).flatMap(([alias, code]) => (own.includes(code) ? alias : [])),
    ...(number > 0 ? [String(number)] : []),
    ...(/Promo/.test(name) ? promoCodes : []),
  ];
}

const otherNamesOf = memoize((set: string): OtherSetNames => {
  const [game = '', name = '', code = ''] = set.split('\n');
  const plain = withoutSetPrefix(name).replace(` (${code})`, '');
  const inTable = (each: string): ReturnType<typeof POKEMON_SETS.get> =>
    game === POKEMON.id ? POKEMON_SETS.get(nameKey(each)) : undefined;
  const known = inTable(plain) ?? inTable(plain.replace(/ Base Set$/, ''));
  // One Piece's `OP15-EB04` is two sets in one.
  const ownCodes = /^\w+\d-\D+\d+$/.test(code) ? code.split('-') : [code];
  const numbered = [PREFIX.exec(name)?.[1] ?? '', ...ownCodes].flatMap((each) => {
    const [, letters, number] = /^([A-Z]+)-?0?(\d+)$/i.exec(each) ?? [];
    return letters && number ? numberedCodes(letters, number) : [];
  });
  const codes = [...numbered, ...(known?.codes ?? [])];
  // `LOR:TG`, the Trainer Gallery, is printed as a part of `LOR`.
  const parents = [code, ...codes].flatMap(
    (each) => /^(\w+): ?(?:TG|GG|SV|CC)$/.exec(each)?.[1] ?? [],
  );
  return {
    names: [...(plain === name ? [] : [plain]), ...editionNames(plain), ...(known?.names ?? [])],
    codes,
    shared: [...(known?.series ?? []), ...parents, ...initialsOf(plain)],
    listCodes: listCodesOf(game, plain, [code, ...codes]),
  };
});

export function otherSetNames(game: string, name: string, code: string | null): OtherSetNames {
  return otherNamesOf(`${game}\n${name}\n${code ?? ''}`);
}

export function withoutSetPrefix(name: string): string {
  return name.replace(PREFIX, '');
}
