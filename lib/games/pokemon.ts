import type { KnownGame } from '@/types/game';

export const POKEMON: KnownGame = {
  id: 'pokemon',
  name: 'Pokémon',
  aliases: ['pkmn', 'ptcg'],
  hue: 250,
  tcgcsvCategory: 3,
  productLine: 'Pokemon',
  setCodes: { fac: 'fco', prsv: 'svp', prsw: 'swshp', prsm: 'smp', prxy: 'xyp', prblw: 'bwp' },
};

export const POKEMON_JAPAN: KnownGame = {
  id: 'pokemon-japan',
  name: 'Pokémon Japan',
  aliases: [],
  hue: 225,
  tcgcsvCategory: 85,
  productLine: 'Pokemon Japan',
  language: 'Japanese',
};

/** By the letter that Pokémon TCG Live writes for each. */
export const ENERGY_TYPES: Record<string, string> = {
  G: 'Grass',
  R: 'Fire',
  W: 'Water',
  L: 'Lightning',
  P: 'Psychic',
  F: 'Fighting',
  D: 'Darkness',
  M: 'Metal',
  Y: 'Fairy',
};

export const BASIC_ENERGY = new RegExp(
  `(?:Basic )?(?:${Object.values(ENERGY_TYPES).join('|')}) Energy`,
  'i',
);

export function isBasicEnergy(name: string): boolean {
  return BASIC_ENERGY.exec(name)?.[0] === name;
}

/** Hit points run from 30 to 400, in tens. The source of a regular expression. */
export const HIT_POINTS = '(?:[3-9]|[1-3][0-9]|40)0';
