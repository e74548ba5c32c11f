import type { KnownGame } from '@/types/game';

export const POKEMON: KnownGame = {
  id: 'pokemon',
  name: 'Pokémon',
  aliases: ['pkmn', 'ptcg'],
  hue: 250,
  tcgcsvCategory: 3,
  setCodes: { prsv: 'svp', prsw: 'swshp', prsm: 'smp', prxy: 'xyp', prblw: 'bwp' },
};

export const POKEMON_JAPAN: KnownGame = {
  id: 'pokemon-japan',
  name: 'Pokémon Japan',
  aliases: [],
  hue: 225,
  tcgcsvCategory: 85,
  language: 'Japanese',
};
