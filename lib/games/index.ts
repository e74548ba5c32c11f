import type { KnownGame } from '@/types/game';
import { MAGIC } from './magic';
import { POKEMON } from './pokemon';

/** A game gets a file once it has tables of its own. One that is not here at all works on defaults. */
export const KNOWN_GAMES: readonly KnownGame[] = [
  MAGIC,
  POKEMON,
  { id: 'pokemon-japan', name: 'Pokémon Japan', aliases: [], hue: 225 },
  { id: 'pokemon-tcg-pocket', name: 'Pokémon TCG Pocket', aliases: ['pocket'], hue: 240 },
  { id: 'yugioh', name: 'Yu-Gi-Oh!', aliases: ['ygo'], hue: 305, tcgcsvCategory: 2 },
  {
    id: 'disney-lorcana',
    name: 'Disney Lorcana',
    aliases: ['lorcana'],
    hue: 345,
    tcgcsvCategory: 71,
  },
  {
    id: 'one-piece-card-game',
    name: 'One Piece',
    aliases: ['op', 'optcg'],
    hue: 195,
    tcgcsvCategory: 68,
  },
  {
    id: 'flesh-and-blood-tcg',
    name: 'Flesh and Blood',
    aliases: ['fab'],
    hue: 20,
    tcgcsvCategory: 62,
  },
  {
    id: 'riftbound-league-of-legends-trading-card-game',
    name: 'Riftbound',
    aliases: ['lol'],
    hue: 155,
    tcgcsvCategory: 89,
  },
  { id: 'digimon-card-game', name: 'Digimon', aliases: [], hue: 275 },
  { id: 'star-wars-unlimited', name: 'Star Wars: Unlimited', aliases: ['swu'], hue: 95 },
];

export function knownGame(id: string): KnownGame | undefined {
  return KNOWN_GAMES.find((game) => game.id === id);
}
