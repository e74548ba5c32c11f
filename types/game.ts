export interface Game {
  /** JustTCG's id. */
  id: string;
  name: string;
}

export interface KnownGame extends Game {
  /** What people type after `game:`. */
  aliases: readonly string[];
  /** The hue of the game's accent colour, in OKLCH degrees. */
  hue: number;
}

/** Games with a proper spelling, short names and a colour. Any other game works without a row. */
export const KNOWN_GAMES: readonly KnownGame[] = [
  { id: 'magic-the-gathering', name: 'Magic: The Gathering', aliases: ['mtg', 'magic'], hue: 45 },
  { id: 'pokemon', name: 'Pokémon', aliases: ['pkmn', 'ptcg'], hue: 250 },
  { id: 'pokemon-japan', name: 'Pokémon Japan', aliases: [], hue: 225 },
  { id: 'pokemon-tcg-pocket', name: 'Pokémon TCG Pocket', aliases: ['pocket'], hue: 240 },
  { id: 'yugioh', name: 'Yu-Gi-Oh!', aliases: ['ygo'], hue: 305 },
  { id: 'disney-lorcana', name: 'Disney Lorcana', aliases: ['lorcana'], hue: 345 },
  { id: 'one-piece-card-game', name: 'One Piece', aliases: ['op', 'optcg'], hue: 195 },
  { id: 'flesh-and-blood-tcg', name: 'Flesh and Blood', aliases: ['fab'], hue: 20 },
  {
    id: 'riftbound-league-of-legends-trading-card-game',
    name: 'Riftbound',
    aliases: ['lol'],
    hue: 155,
  },
  { id: 'digimon-card-game', name: 'Digimon', aliases: [], hue: 275 },
  { id: 'star-wars-unlimited', name: 'Star Wars: Unlimited', aliases: ['swu'], hue: 95 },
];

export function knownGame(id: string): KnownGame | undefined {
  return KNOWN_GAMES.find((game) => game.id === id);
}
