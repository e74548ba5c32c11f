export interface Game {
  /** JustTCG's id. */
  id: string;
  name: string;
}

/** What `lib/games/` knows about one game. */
export interface KnownGame extends Game {
  /** What people type after `game:`. */
  aliases: readonly string[];
  /** The hue of the game's accent colour, in OKLCH degrees. */
  hue: number;
  tcgcsvCategory?: number;
  /** TCGplayer's spelling of a rarity, with the one that players use. */
  rarityNames?: Readonly<Record<string, string>>;
  /** Set codes that other programs write, in lower case, with the catalogue's. */
  setCodes?: Readonly<Record<string, string>>;
}
