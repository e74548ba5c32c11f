import { slug } from '@/lib/format/slug';
import type { KnownGame } from '@/types/game';
import { LORCANA } from './lorcana';
import { MAGIC } from './magic';
import { POKEMON, POKEMON_JAPAN } from './pokemon';

/** A row: id, name, short names, hue, and TCGCSV's category. */
type Row = [id: string, name: string, aliases: string[], hue: number, tcgcsvCategory?: number];

// prettier-ignore
const ROWS: Row[] = [
  ['yugioh', 'Yu-Gi-Oh!', ['ygo'], 305, 2],
  ['flesh-and-blood-tcg', 'Flesh and Blood', ['fab'], 20, 62],
  ['one-piece-card-game', 'One Piece', ['op', 'optcg'], 195, 68],
  ['riftbound-league-of-legends-trading-card-game', 'Riftbound', ['lol'], 155, 89],
  ['digimon-card-game', 'Digimon', [], 275, 63],
  ['star-wars-unlimited', 'Star Wars: Unlimited', ['swu'], 95, 79],
  ['dragon-ball-super-fusion-world', 'Dragon Ball Fusion World', ['dbfw', 'fusionworld'], 60, 80],
  ['dragon-ball-super-masters', 'Dragon Ball Super Masters', ['dbs'], 75, 27],
  ['union-arena', 'Union Arena', ['ua'], 10, 81],
  ['gundam-card-game', 'Gundam', [], 260, 86],
  ['hololive-official-card-game', 'hololive', [], 210, 87],
  ['grand-archive-tcg', 'Grand Archive', [], 170, 74],
  ['sorcery-contested-realm', 'Sorcery: Contested Realm', ['sorcery'], 120, 77],
  ['universus', 'UniVersus', ['uvs'], 330, 25],
];

// prettier-ignore
const ROWS_UNKNOWN_TO_JUSTTCG: Row[] = [
  ['pokemon-tcg-pocket', 'Pokémon TCG Pocket', ['pocket'], 240],
  ['weiss-schwarz', 'Weiss Schwarz', ['weiss'], 290, 20],
  ['cardfight-vanguard', 'Cardfight!! Vanguard', ['vanguard', 'cfv'], 30, 16],
  ['final-fantasy-tcg', 'Final Fantasy TCG', ['fftcg'], 215, 24],
  ['shadowverse-evolve', 'Shadowverse: Evolve', ['shadowverse'], 315, 73],
  ['metazoo', 'MetaZoo', [], 140, 66],
  ['elestrals', 'Elestrals', [], 180, 83],
  ['godzilla-card-game', 'Godzilla', [], 130, 88],
];

/** The `name` of each one's category at TCGplayer. */
const PRODUCT_LINES: Partial<Record<string, string>> = {
  yugioh: 'YuGiOh',
  'flesh-and-blood-tcg': 'Flesh & Blood TCG',
  'one-piece-card-game': 'One Piece Card Game',
  'riftbound-league-of-legends-trading-card-game': 'Riftbound League of Legends Trading Card Game',
  'digimon-card-game': 'Digimon Card Game',
  'star-wars-unlimited': 'Star Wars Unlimited',
  'dragon-ball-super-fusion-world': 'Dragon Ball Super Fusion World',
  'dragon-ball-super-masters': 'Dragon Ball Super CCG',
  'union-arena': 'Union Arena',
  'gundam-card-game': 'Gundam Card Game',
  'hololive-official-card-game': 'hololive OFFICIAL CARD GAME',
  'grand-archive-tcg': 'Grand Archive',
  'sorcery-contested-realm': 'Sorcery Contested Realm',
  universus: 'UniVersus',
  'weiss-schwarz': 'Weiss Schwarz',
  'cardfight-vanguard': 'Cardfight Vanguard',
  'final-fantasy-tcg': 'Final Fantasy TCG',
  'shadowverse-evolve': 'Shadowverse Evolve',
  metazoo: 'MetaZoo',
  elestrals: 'Elestrals',
  'godzilla-card-game': 'Godzilla Card Game',
};

function gameOf([id, name, aliases, hue, tcgcsvCategory]: Row): KnownGame {
  return { id, name, aliases, hue, tcgcsvCategory, productLine: PRODUCT_LINES[id] };
}

/** A game gets a file once it has tables of its own. One that is not here at all works on defaults. */
export const KNOWN_GAMES: readonly KnownGame[] = [
  MAGIC,
  POKEMON,
  LORCANA,
  ...ROWS.map(gameOf),
  POKEMON_JAPAN,
  ...ROWS_UNKNOWN_TO_JUSTTCG.map((row) => ({ ...gameOf(row), isUnknownToJustTcg: true })),
];

/** The games that are synced unless `GAMES` says otherwise. */
export const DEFAULT_GAMES = [
  'magic-the-gathering',
  'yugioh',
  'pokemon',
  'flesh-and-blood-tcg',
  'one-piece-card-game',
  'disney-lorcana',
  'riftbound-league-of-legends-trading-card-game',
];

export const SYNCABLE_GAMES = KNOWN_GAMES.filter((game) => game.tcgcsvCategory).map(({ id }) => id);

export function knownGame(id: string): KnownGame | undefined {
  return KNOWN_GAMES.find((game) => game.id === id);
}

/** A game's id from its id, its name or a short name. Any other text is returned in lower case. */
export function gameIdFor(text: string): string {
  const letters = (name: string): string => slug(name).replaceAll('-', '');
  const found = KNOWN_GAMES.find(({ id, name, aliases }) =>
    [id, name, ...aliases].some((each) => letters(each) === letters(text)),
  );
  return found?.id ?? text.trim().toLowerCase();
}

/** The ids for a list of games in which `all` may stand. Throws for one that is not among `known`. */
export function chooseGames(asked: readonly string[], known: readonly string[]): string[] {
  const ids = asked.flatMap((text) => (gameIdFor(text) === 'all' ? known : gameIdFor(text)));
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown === undefined) return [...new Set(ids)];
  throw new Error(`There is no game "${unknown}". The games are: ${known.join(', ')}.`);
}
