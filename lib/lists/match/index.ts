import type { Catalogue } from '@/lib/catalogue';
import type { Choices, Entry, Candidate, Reading } from '@/types/list';
import { countVotes, gamesByLikelihood } from './games';
import { findAll } from './gather';
import { preferring } from './identify';
import { settle } from './settle';
import { Stock } from './stock';

export interface Match {
  entry: Entry;
  key: string;
  /** The reading that held. */
  reading: Reading;
  printing: Candidate | null;
  /** The line points at this printing, and not just at its name. */
  isPlaced: boolean;
  isChosen: boolean;
  /** Every printing of its name in its game. */
  printings: readonly Candidate[];
  notes: string[];
  suggestions: string[];
}

export interface Matched {
  matches: Match[];
  /** The game that most lines belong to. */
  game: string | null;
}

export async function matchEntries(
  catalogue: Catalogue,
  entries: readonly Entry[],
  choices: Choices,
): Promise<Matched> {
  const vocabulary = await catalogue.vocabulary();
  const stock = new Stock(catalogue, await catalogue.splitNames());
  const found = await findAll(entries, choices, vocabulary, stock);
  const moved = await catalogue.redirects([...choices.picks.values()]);
  const votes = countVotes(found);
  const gameName = (game = ''): string => vocabulary.values.game.get(game)?.label ?? game;

  const matches: Match[] = [];
  for (const { entry, key, result } of found) {
    const { reading } = result.clue;
    if (!('pool' in result)) {
      const [other] = result.elsewhere;
      const notes = other ? [`Only ${gameName(other.game)} has a card of this name.`] : [];
      const suggestions = result.there.map(({ name }) => name);
      matches.push({
        entry,
        key,
        reading,
        isPlaced: false,
        isChosen: false,
        printing: null,
        printings: [],
        notes,
        suggestions,
      });
      continue;
    }
    const [game, rival] = gamesByLikelihood(result.pool, votes);
    const { keys } = result.clue;
    const isWholeName = result.pool === stock.named(keys);
    const pool = isWholeName
      ? stock.named(keys, game)
      : preferring(result.pool, (each) => each.game === game);
    const settled = settle({ ...result, pool }, entry.rarity);
    const printings = stock.named(
      { ...keys, others: [...keys.others, settled.printing?.baseKey ?? ''] },
      game,
    );
    const pick = choices.picks.get(key);
    const chosen = pick ? printings.find(({ id }) => id === (moved.get(pick) ?? pick)) : undefined;
    const isToldByOthers = (votes.get(game ?? '') ?? 0) > 0 && !votes.has(rival ?? '');
    const notes = [
      ...result.doubts,
      rival && !isToldByOthers
        ? `Taken as ${gameName(game)}, though ${gameName(rival)} has this name too.`
        : null,
      settled.note,
    ];
    matches.push({
      entry,
      key,
      reading,
      printing: chosen ?? settled.printing ?? null,
      isPlaced: chosen !== undefined || result.by !== 'name',
      isChosen: chosen !== undefined,
      printings,
      notes: chosen ? [] : notes.filter((note) => note !== null),
      suggestions: [],
    });
  }
  return { matches, game: choices.game ?? [...votes.keys()][0] ?? null };
}
