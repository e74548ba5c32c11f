import type { Vocabulary } from '@/lib/catalogue';
import { yearOf } from '@/lib/format/days';
import { Converter } from '@/lib/prices/convert';
import { keyOf, wordsOf } from '@/lib/query/fold';
import { namesOf, otherNamesOf } from '@/lib/query/values';
import type { SetsAnswer } from '@/types/answer';
import type { GameSets, Overview, SetSummary } from '@/types/catalogue';
import type { Visitor, PriceDelay } from '@/types/live';
import type { Market } from '@/types/money';
import type { Search } from '@/types/search';
import type { Site } from '@/lib/site/site';

/** Up to this many sets fit on one light page. Beyond that, each game shows its first few. */
const ALL_SHOWN = 200;
/** The newest sets and the matching ones, which the games share out. */
const NEWEST_SHOWN = 45;
const MATCHES_SHOWN = 420;

function byYear(sets: SetSummary[]): GameSets['years'] {
  const years = new Map<number | null, SetSummary[]>();
  for (const set of sets) {
    const year = set.released === null ? null : yearOf(set.released);
    years.set(year, [...(years.get(year) ?? []), set]);
  }
  return Array.from(years, ([year, ofYear]) => ({ year, sets: ofYear }));
}

/** Whatever a set and its game are called, and its year, run together. */
function textOf({ slug, game, released }: SetSummary, { values }: Vocabulary): string {
  const [set, ofGame] = [values.set.get(slug), values.game.get(game)];
  const names = [
    ...(set
      ? [...namesOf(set), ...otherNamesOf('set', set), ...(set.otherNames?.shared ?? [])]
      : []),
    ...(ofGame ? [ofGame.label, ...otherNamesOf('game', ofGame)] : []),
    released === null ? '' : String(yearOf(released)),
  ];
  return names.map(keyOf).join(' ');
}

/** One game's sets in full, or of every game the newest or those that match. */
function listSets(
  { games, sets }: Overview,
  { q, game: only }: Search,
  vocabulary: Vocabulary,
): GameSets[] {
  const words = wordsOf(q).filter((word) => word !== 'and');
  const hasWords = (text: string): boolean => words.every((word) => text.includes(word));
  const matches = words.length > 0 ? sets.filter((set) => hasWords(textOf(set, vocabulary))) : sets;
  const gamesShown = Math.max(new Set(matches.map(({ game }) => game)).size, 7);
  const share = Math.max(3, Math.floor((words.length ? MATCHES_SHOWN : NEWEST_SHOWN) / gamesShown));
  const most = only.length === 1 || matches.length <= ALL_SHOWN ? Infinity : share;
  return games
    .filter(({ id }) => only.length === 0 || only.includes(id))
    .map((game) => {
      const own = matches.filter((set) => set.game === game.id);
      const shown = own.slice(0, most);
      return { game, total: own.length, unshown: own.length - shown.length, years: byYear(shown) };
    })
    .filter(({ total }) => total > 0 || words.length === 0);
}

export async function answerSets(
  site: Site,
  search: Search,
  visitor: Visitor,
): Promise<SetsAnswer> {
  const pricing = await site.catalogue.pricing(search);
  const { overview, delay } = await currentOverview(site, visitor, pricing.market);
  const converter = new Converter(pricing);
  const sets = overview.sets.map((set) => ({ ...set, value: converter.now(set.value) }));
  const shown = listSets({ ...overview, sets }, search, await site.catalogue.vocabulary());
  return { games: overview.games, shown, delay, pricing };
}

/** The catalogue in outline, after fetching JustTCG's games if they are due. */
export async function currentOverview(
  { catalogue, live }: Site,
  visitor: Visitor,
  market?: Market,
): Promise<{ overview: Overview; delay: PriceDelay | null }> {
  const hasGames = (await catalogue.overview()).games.length > 0;
  const delay = (await live?.refreshGames(visitor, hasGames)) ?? null;
  return { overview: await catalogue.overview(market), delay };
}
