import { cached } from '@/lib/format/cached';
import type { Day } from '@/types/card';
import type { GameSummary, Overview, SetSummary } from '@/types/catalogue';
import { labelOf, type Directory } from './directory';
import { leadsAmong, type Shelf } from './shelves';

/** The median day of the cards' prices, so that neither a few fresh ones nor a few old ones decide. */
function medianDay(shelves: Shelf[]): Day | null {
  const cardsByDay = new Map<Day, number>();
  for (const { days } of shelves) {
    for (const [day, cards] of days) cardsByDay.set(day, (cardsByDay.get(day) ?? 0) + cards);
  }
  const dated = [...cardsByDay].sort(([a], [b]) => a - b);
  let rest = dated.reduce((sum, [, cards]) => sum + cards, 0) / 2;
  return dated.find(([, cards]) => (rest -= cards) <= 0)?.[0] ?? null;
}

function summarize(directory: Directory): Overview {
  const sets = new Map<string | null, SetSummary>();
  for (const { slug, game, name, code, released, ...ids } of directory.sets.values()) {
    sets.set(slug, {
      ...{ slug, game, name, code, released, cards: 0, value: 0 },
      justtcgId: ids.justtcg_id ?? undefined,
      tcgplayerId: ids.tcgplayer_id ?? undefined,
      aliases: directory.values.set.get(slug)?.formerNames,
    });
  }
  const shelvesByGame = new Map(directory.games.map(({ id }): [string, Shelf[]] => [id, []]));
  for (const shelf of directory.shelves.values()) {
    const set = sets.get(shelf.facets.set);
    if (!set || !leadsAmong(shelf, 0)) continue;
    set.cards += shelf.size;
    if (shelf.facets.kind === 'single') set.value += shelf.value;
    if (!shelvesByGame.has(set.game)) shelvesByGame.set(set.game, []);
    shelvesByGame.get(set.game)?.push(shelf);
  }
  const games = Array.from(shelvesByGame, ([id, shelves]): GameSummary => {
    const cards = shelves.reduce((sum, { size }) => sum + size, 0);
    return { id, name: labelOf(directory, 'game', id), cards, pricedOn: medianDay(shelves) };
  });
  return {
    cards: games.reduce((sum, { cards }) => sum + cards, 0),
    games: games.sort((a, b) => b.cards - a.cards || a.name.localeCompare(b.name, 'en')),
    sets: [...sets.values()]
      .filter((set) => set.cards > 0)
      .sort((a, b) => (b.released ?? -1e6) - (a.released ?? -1e6) || (a.slug < b.slug ? -1 : 1)),
  };
}

export const overviewOf = cached(summarize);
