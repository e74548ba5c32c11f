/** TCGplayer's category for each of our games. */
export const CATEGORIES: ReadonlyMap<string, number> = new Map([
  ['magic-the-gathering', 1],
  ['yugioh', 2],
  ['pokemon', 3],
  ['flesh-and-blood-tcg', 62],
  ['one-piece-card-game', 68],
  ['disney-lorcana', 71],
  ['riftbound-league-of-legends-trading-card-game', 89],
]);

export const TCGCSV_GAMES: readonly string[] = [...CATEGORIES.keys()];
