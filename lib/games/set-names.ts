import { memoize } from '@/lib/format/memoize';
import { slug } from '@/lib/format/slug';
import type { OtherSetNames } from '@/types/game';
import { POKEMON } from './pokemon';
import { POKEMON_SERIES } from './pokemon-sets';

/** TCGplayer's `SWSH07: `, `SM - ` and the like, before a set's name. */
const PREFIX = /^([A-Z]{2,4}\d{0,2}(?:\.\d)?[a-z]?)(?:: | - |—)/;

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
      const other: OtherSetNames = {
        names: [...names, ...withSeries],
        codes: [...code.split(','), ...(number === '-' ? [] : numberedCodes(series[0], number))],
        series,
      };
      return [...names, ...withSeries].map((name) => [nameKey(name), other] as const);
    }),
  ),
);

const otherNamesOf = memoize((set: string): OtherSetNames => {
  const [game, name = '', code = ''] = set.split('\n');
  const plain = withoutSetPrefix(name).replace(` (${code})`, '');
  const inTable = (each: string): OtherSetNames | undefined =>
    game === POKEMON.id ? POKEMON_SETS.get(nameKey(each)) : undefined;
  const known = inTable(plain) ?? inTable(plain.replace(/ Base Set$/, ''));
  const numbered = [PREFIX.exec(name)?.[1] ?? '', code].flatMap((each) => {
    const [, letters, number] = /^([A-Z]+)-?0?(\d+)$/i.exec(each) ?? [];
    return letters && number ? numberedCodes(letters, number) : [];
  });
  return {
    names: [...(plain === name ? [] : [plain]), ...(known?.names ?? [])],
    codes: [...numbered, ...(known?.codes ?? [])],
    series: known?.series ?? [],
  };
});

/** What people call a set, besides the name and code that its source gave it. */
export function otherSetNames(game: string, name: string, code: string | null): OtherSetNames {
  return otherNamesOf(`${game}\n${name}\n${code ?? ''}`);
}

export function withoutSetPrefix(name: string): string {
  return name.replace(PREFIX, '');
}

/** `LOR:TG`, the Trainer Gallery, is printed as a part of `LOR`. */
export function printedCode(code: string): string {
  return /^(\w+): ?(?:TG|GG|SV)$/.exec(code)?.[1] ?? code;
}
