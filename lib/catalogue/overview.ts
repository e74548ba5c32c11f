import type { Day } from '@/types/card';
import type { GameSummary, Overview, SetSummary } from '@/types/catalogue';
import { labelOf, type Directory } from './directory';
import { leadsAmong, type Shelf } from './shelves';

/** The median over the cards, so that a few fresh prices do not make all the others look old. */
function typicalDay(shelves: Shelf[]): Day | null {
  const dated = shelves.flatMap(({ latest, size }) => (latest === null ? [] : [{ latest, size }]));
  dated.sort((a, b) => a.latest - b.latest);
  let rest = dated.reduce((sum, { size }) => sum + size, 0) / 2;
  return dated.find(({ size }) => (rest -= size) < 0)?.latest ?? null;
}

function summarize(directory: Directory): Overview {
  const sets = new Map<string | null, SetSummary>();
  for (const { slug, game, name, code, released, justtcg_id } of directory.sets.values()) {
    const justtcgId = justtcg_id ?? undefined;
    sets.set(slug, { slug, game, name, code, released, justtcgId, cards: 0, value: 0 });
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
    return { id, name: labelOf(directory, 'game', id), cards, pricedOn: typicalDay(shelves) };
  });
  return {
    cards: games.reduce((sum, { cards }) => sum + cards, 0),
    games: games.sort((a, b) => b.cards - a.cards || a.name.localeCompare(b.name, 'en')),
    sets: [...sets.values()]
      .filter((set) => set.cards > 0)
      .sort((a, b) => (b.released ?? -1e6) - (a.released ?? -1e6) || (a.slug < b.slug ? -1 : 1)),
  };
}

const overviews = new WeakMap<Directory, Overview>();

export function overviewOf(directory: Directory): Overview {
  const overview = overviews.get(directory) ?? summarize(directory);
  overviews.set(directory, overview);
  return overview;
}
