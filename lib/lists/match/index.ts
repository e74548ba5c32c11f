import type { Catalogue } from '@/lib/catalogue';
import type { Choices, Entry, Candidate, LineParse } from '@/types/list';
import { findAll, type LineResult } from './find-all';
import { filterIfAny } from './identify';
import { selectPrinting } from './select-printing';
import { CandidateCache } from './candidate-cache';

export interface Match {
  entry: Entry;
  key: string;
  /** The parse that matched. */
  parse: LineParse;
  printing: Candidate | null;
  /** The line identifies this printing by id, set or number, or the visitor chose it. */
  isSpecific: boolean;
  isChosen: boolean;
  /** Every printing (reprint) of this card in its game. */
  printings: readonly Candidate[];
  notes: string[];
  suggestions: string[];
}

const NOT_FOUND = { isSpecific: false, isChosen: false, printing: null, printings: [] };

/** Counts the lines that match in exactly one game, with the most common game first. */
function countLinesPerGame(found: readonly LineResult[]): Map<string, number> {
  const lineCounts = new Map<string, number>();
  for (const { result } of found) {
    const [first, ...rest] = 'candidates' in result ? result.candidates : [];
    if (first && rest.every(({ game }) => game === first.game)) {
      lineCounts.set(first.game, (lineCounts.get(first.game) ?? 0) + 1);
    }
  }
  return new Map([...lineCounts].sort(([, a], [, b]) => b - a));
}

/** Orders the candidates' games by their lines in the list, then by number of printings. */
function gamesByLikelihood(
  candidates: readonly Candidate[],
  lineCounts: ReadonlyMap<string, number>,
): string[] {
  const counts = new Map<string, number>();
  for (const { game } of candidates) counts.set(game, (counts.get(game) ?? 0) + 1);
  return [...counts]
    .sort(([a, ofA], [b, ofB]) => (lineCounts.get(b) ?? 0) - (lineCounts.get(a) ?? 0) || ofB - ofA)
    .map(([game]) => game);
}

/** Matches every line to a printing, and returns the game that most lines belong to. */
export async function matchEntries(
  catalogue: Catalogue,
  entries: readonly Entry[],
  choices: Choices,
): Promise<{ matches: Match[]; game: string | null }> {
  const vocabulary = await catalogue.vocabulary();
  const cache = new CandidateCache(catalogue, await catalogue.splitNames());
  const found = await findAll(catalogue, entries, choices, vocabulary, cache);
  const moved = await catalogue.redirects([...choices.picks.values()]);
  const lineCounts = countLinesPerGame(found);
  const gameName = (game = ''): string => vocabulary.values.game.get(game)?.label ?? game;

  const matches: Match[] = [];
  for (const { entry, key, result } of found) {
    const { parse } = result.lookup;
    if (!('candidates' in result)) {
      const [other] = result.inOtherGames;
      const notes = other ? [`Only ${gameName(other.game)} has a card of this name.`] : [];
      const suggestions = result.sameNumber.map(({ name }) => name);
      matches.push({ ...NOT_FOUND, entry, key, parse, notes, suggestions });
      continue;
    }
    const [game, otherGame] = gamesByLikelihood(result.candidates, lineCounts);
    const { keys } = result.lookup;
    const isWholeName = result.candidates === cache.named(keys);
    const candidates = isWholeName
      ? cache.named(keys, game)
      : filterIfAny(result.candidates, (each) => each.game === game);
    const selection = selectPrinting({ ...result, candidates }, entry.rarity);
    const printings = cache.named(
      { ...keys, others: [...keys.others, selection.printing?.baseKey ?? ''] },
      game,
    );
    const pick = choices.picks.get(key);
    const chosen = pick ? printings.find(({ id }) => id === (moved.get(pick) ?? pick)) : undefined;
    const isGameClear = (lineCounts.get(game ?? '') ?? 0) > 0 && !lineCounts.has(otherGame ?? '');
    const notes = [
      ...result.warnings,
      otherGame && !isGameClear
        ? `Taken as ${gameName(game)}, though ${gameName(otherGame)} has this name too.`
        : null,
      selection.note,
    ];
    matches.push({
      entry,
      key,
      parse,
      printing: chosen ?? selection.printing ?? null,
      isSpecific: chosen !== undefined || result.by !== 'name',
      isChosen: chosen !== undefined,
      printings,
      notes: chosen ? [] : notes.filter((note) => note !== null),
      suggestions: [],
    });
  }
  return { matches, game: choices.game ?? [...lineCounts.keys()][0] ?? null };
}
