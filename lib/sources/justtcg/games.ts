import { z } from 'zod';
import { slug } from '@/lib/format/slug';
import { KNOWN_GAMES } from '@/lib/games';
import type { Game } from '@/types/game';
import { readEach, text } from './fields';

const gameSchema = z.object({ id: text, name: text });

export function readGames(items: readonly unknown[]): Game[] {
  return readEach('game', gameSchema, items);
}

/** `YuGiOh` and `Yu-Gi-Oh!` are one game. */
function letters(name: string): string {
  return slug(name).replaceAll('-', '');
}

/** A card names its game only by the display name, though its set's id ends in the game's. */
export function gameIdOf(name: string, setId: string, games: readonly Game[]): string {
  const candidates = [...games, ...KNOWN_GAMES];
  const wanted = letters(name);
  const game =
    candidates.find((game) => letters(game.name) === wanted || letters(game.id) === wanted) ??
    candidates
      .filter((game) => setId.endsWith(`-${game.id}`))
      .sort((a, b) => b.id.length - a.id.length)[0];
  return game?.id ?? slug(name);
}
