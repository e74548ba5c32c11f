import type { CSSProperties } from 'react';
import { knownGame } from '@/lib/games';

export function hashOf(text: string): number {
  return [...text].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 100_003, 7);
}

export function hueOf(game: string): number {
  return knownGame(game)?.hue ?? hashOf(game) % 360;
}

/** Sets the hue from which the style sheet derives a game's colours. */
export function gameColour(game: string): CSSProperties & { '--hue': number } {
  return { '--hue': hueOf(game) };
}
