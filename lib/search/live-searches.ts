// What to ask JustTCG for a search. It matches names almost literally and knows few filters, so only
// the name's words, the game, the set and a lowest price go upstream.
import type { Vocabulary } from '@/lib/catalogue';
import { setSlug } from '@/lib/format/slug';
import { knownGame } from '@/lib/games';
import type { LiveSearch } from '@/lib/live/freshness';
import { baseName, keyOf, wordsOf } from '@/lib/query/fold';
import { FRACTION } from '@/lib/query/numbers';
import { conjuncts, namesSought } from '@/lib/query/tree';
import { valuesCalled } from '@/lib/query/values';
import { sortOf } from '@/lib/url/search';
import type { Card } from '@/types/card';
import type { SetSummary } from '@/types/catalogue';
import type { Query } from '@/types/query';
import type { Search, Sort } from '@/types/search';

/** One view asks for no more than this many things. */
const MAX_LIVE_SEARCHES = 3;

const UPSTREAM_ORDERS: Partial<Record<Sort, LiveSearch['order']>> = {
  'price-asc': 'price-asc',
  gainers: 'gainers',
  losers: 'losers',
};

interface Known {
  vocabulary: Vocabulary;
  sets: readonly SetSummary[];
  /** The catalogue's best match so far. */
  best: Card | undefined;
}

/** The card's base name, if the text is that plus only its set and number: `sol ring alpha`. */
function realName(typed: string, { name, set }: Card): string | null {
  const base = baseName(name);
  if (keyOf(base) === '' || !keyOf(typed).includes(keyOf(base))) return null;
  const ofSet = wordsOf(`${set.name} ${set.code ?? ''}`).filter((word) => word.length >= 3);
  const rest = [keyOf(base), ...ofSet].reduce((text, word) => text.replace(word, ''), keyOf(typed));
  return /^\d*$/.test(rest) ? base : null;
}

function nameWords(typed: string, best: Card | undefined): string {
  if (best?.name.toLowerCase().includes(typed.toLowerCase())) return typed;
  const withoutNumber = typed
    .replace(FRACTION, ' ')
    .replace(/(\s+#?[a-z]{0,5}-?\d\S*)+\s*$/i, '')
    .replace(/\s+#?\s*$|^\s+/g, '');
  return (best && realName(typed, best)) ?? (withoutNumber || typed).replace(/[’‘]/g, "'");
}

function textsOf(q: string, query: Query | null, best: Card | undefined): string[] {
  const sought = namesSought(query);
  // The parser drops the brackets of "Boss's Orders (Ghetsis)", which JustTCG needs.
  const isAllName = query?.type === 'words' && keyOf(q) === keyOf(query.text) && !q.startsWith('(');
  const texts = (isAllName ? [q.replace(/ +/g, ' ')] : sought).map((text) => nameWords(text, best));
  // Until the catalogue knows "Fight or Flight", nothing tells it from two alternatives.
  const mayBeName = sought.length === 2 && sought.join(' or ').toLowerCase() === q.toLowerCase();
  return mayBeName ? [q, ...texts] : texts;
}

/** JustTCG puts a hyphen for an apostrophe, where our slugs drop it: `champion-s-path-pokemon`. */
export function justTcgSetId({ justtcgId, name, game }: SetSummary): string {
  return justtcgId ?? setSlug(name.replace(/['’]/g, ' '), game);
}

function chosen(
  facet: 'game' | 'set',
  search: Search,
  query: Query | null,
  known: Known,
): string[] {
  if (search[facet].length > 0) return search[facet];
  const values = [...known.vocabulary.values[facet].values()];
  return conjuncts(query).flatMap((part) =>
    part.type === 'facet' && part.facet === facet ? valuesCalled(facet, part.text, values) : [],
  );
}

function scopesOf(search: Search, query: Query | null, known: Known): LiveSearch[] {
  const sets = chosen('set', search, query, known).map((slug): LiveSearch => {
    const held = known.sets.find((set) =>
      [set, ...(set.aliases ?? [])].some((each) => each.slug === slug),
    );
    const games = [...known.vocabulary.values.game.keys()].sort((a, b) => b.length - a.length);
    const game = held?.game ?? games.find((id) => slug.endsWith(`-${id}`));
    return { game, set: held ? justTcgSetId(held) : slug };
  });
  return sets.length > 0 ? sets : chosen('game', search, query, known).map((game) => ({ game }));
}

export function liveSearchesFor(search: Search, query: Query | null, known: Known): LiveSearch[] {
  const order = UPSTREAM_ORDERS[sortOf(search)];
  // In the default order, dearest first, a minimum returns the same pages, so share one search.
  const how = { order, minCents: order && search.min ? search.min : undefined };
  const texts = [...new Set(textsOf(search.q, query, known.best))];
  const chosenScopes = scopesOf(search, query, known);
  const scopes = chosenScopes.filter(({ game = '' }) => !knownGame(game)?.isUnknownToJustTcg);
  if (scopes.length === 0 && chosenScopes.length > 0) return [];
  if (texts.length === 0)
    return scopes.slice(0, MAX_LIVE_SEARCHES).map((scope) => ({ ...scope, ...how }));

  const fits = scopes.length > 0 && scopes.length * texts.length <= MAX_LIVE_SEARCHES;
  return texts
    .slice(0, MAX_LIVE_SEARCHES)
    .flatMap((text) => (fits ? scopes : [{}]).map((scope) => ({ text, ...scope, ...how })));
}
