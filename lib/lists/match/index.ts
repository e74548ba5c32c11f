import type { Catalogue } from '@/lib/catalogue';
import { knownGame } from '@/lib/games';
import { findGameId } from '@/lib/lists/game';
import { hasCardmarket, IN_DOLLARS, otherMarket } from '@/lib/prices/pricing';
import type { Choices, Candidate } from '@/types/list';
import type { Entry, LineParse } from '@/types/list-file';
import type { Market, Pricing } from '@/types/money';
import { findAll, isFound, type LineResult, type Sources } from './find-all';
import { borrowingLines, countLinesPerGame, gamesByLikelihood, isMostlyNotFound } from './games';
import { filterIfAny } from './identify';
import { selectPrinting } from './select-printing';
import { SetFinder } from './sets';
import { CandidateCache } from './candidate-cache';

export interface Match {
  entry: Entry;
  key: string;
  /** The parse that matched. */
  parse: LineParse;
  printing: Candidate | null;
  /** The printing that the other market would price, since the cheapest differs between them. */
  otherPrinting?: Candidate;
  /** The line identifies this printing by id, set or number, or the visitor chose it. */
  isSpecific: boolean;
  isChosen: boolean;
  /** The line gives a name alone, and got the cheapest ordinary printing. One of the notes says so. */
  isUsualChoice?: boolean;
  /** Every printing (reprint) of this card in its game. */
  printings: readonly Candidate[];
  notes: string[];
  suggestions: string[];
  /** For a line that was not found, the only game that could price it, if there is one. */
  onlyGame?: string | null;
}

const NOT_FOUND = { isSpecific: false, isChosen: false, printing: null, printings: [] };

/** Finds every line, and finds again in the list's own game those that strayed from it. */
async function findInOneGame(
  sources: Sources,
  entries: readonly Entry[],
  choices: Choices,
): Promise<LineResult[]> {
  const found = await findAll(sources, entries, choices);
  const borrowing = choices.game ? null : borrowingLines(found);
  if (!borrowing) return found;
  const strayed = borrowing.lines.map(({ entry }) => entry);
  const again = await findAll(sources, strayed, { ...choices, game: borrowing.game });
  for (const [at, line] of borrowing.lines.entries())
    Object.assign(line, again[at], { key: line.key });
  if (borrowing.isPlain) for (const line of found) line.game ??= borrowing.game;
  return found;
}

/** Matches every line to a printing, and returns the game that most lines belong to. */
export async function matchEntries(
  catalogue: Catalogue,
  entries: readonly Entry[],
  choices: Choices,
  pricing: Pricing = IN_DOLLARS,
): Promise<{ matches: Match[]; game: string | null }> {
  const vocabulary = await catalogue.vocabulary();
  const hasBoth = hasCardmarket(pricing);
  const cache = new CandidateCache(
    catalogue,
    await catalogue.splitNames(),
    hasBoth ? 'cardmarket' : 'tcgplayer',
  );
  const finder = SetFinder.of(vocabulary);
  const found = await findInOneGame({ catalogue, vocabulary, cache, finder }, entries, choices);
  const moved = await catalogue.redirects([...choices.picks.values()]);
  const lineCounts = countLinesPerGame(found);
  const gameName = (game = ''): string => vocabulary.values.game.get(game)?.label ?? game;
  const isGameUnknown = !choices.game && isMostlyNotFound(found);

  const matches: Match[] = [];
  for (const { entry, key, game: onlyGame, result } of found) {
    const { parse } = result.lookup;
    if (!isFound(result)) {
      const [other] = result.inOtherGames;
      const notes = other ? [`Only ${gameName(other.game)} has a card of this name.`] : [];
      const isGameGuessed = !choices.game && !entry.game;
      if (other && isGameGuessed && parse.sets.length === 0)
        notes.push('Add its set to have it priced too.');
      const suggestions = result.sameNumber.map(({ name }) => name);
      matches.push({ entry, key, parse, ...NOT_FOUND, notes, suggestions, onlyGame });
      continue;
    }
    const [game, otherGame] = gamesByLikelihood(result.candidates, lineCounts);
    const { keys } = result.lookup;
    const isWholeName = result.candidates === cache.named(keys);
    const candidates = isWholeName
      ? cache.named(keys, game)
      : filterIfAny(result.candidates, (each) => each.game === game);
    const selectIn = (market: Market): ReturnType<typeof selectPrinting> =>
      selectPrinting({ ...result, candidates }, entry, market);
    const selection = selectIn(pricing.market);
    const printings = cache.named(
      { ...keys, others: [...keys.others, selection.printing?.baseKey ?? ''] },
      game,
    );
    const pick = choices.picks.get(key);
    const chosen = pick ? printings.find(({ id }) => id === (moved.get(pick) ?? pick)) : undefined;
    const isGameClear = (lineCounts.get(game ?? '') ?? 0) > 0 && !lineCounts.has(otherGame ?? '');
    const notes = [
      ...result.warnings,
      entry.game && result.by === 'name' && !findGameId(vocabulary, entry.game)
        ? `The catalogue has no game “${entry.game}”.`
        : null,
      otherGame && !isGameClear
        ? `Taken as ${gameName(game)}, though ${gameName(otherGame)} has this name too.`
        : null,
      isGameUnknown && result.by === 'name' && !entry.game
        ? 'Most lines were not found, so the list may be of a game that the catalogue lacks.'
        : null,
      ...selection.notes,
    ];
    const isMissing =
      !chosen &&
      result.by === 'name' &&
      result.lookup.number !== null &&
      !knownGame(game ?? '')?.reprintsStandIn;
    if (isMissing) {
      const only = ['The catalogue has the name, but not this printing.'];
      matches.push({ entry, key, parse, ...NOT_FOUND, printings, notes: only, suggestions: [] });
      continue;
    }
    matches.push({
      entry,
      key,
      parse,
      printing: chosen ?? selection.printing ?? null,
      otherPrinting: hasBoth
        ? (chosen ?? selectIn(otherMarket(pricing.market)).printing)
        : undefined,
      isSpecific: chosen !== undefined || result.by !== 'name',
      isChosen: chosen !== undefined,
      isUsualChoice: !chosen && selection.isUsualChoice,
      printings,
      notes: chosen ? [] : notes.filter((note) => note !== null),
      suggestions: [],
    });
  }
  return { matches, game: choices.game ?? [...lineCounts.keys()][0] ?? null };
}
