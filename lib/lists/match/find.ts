import type { Candidate } from '@/types/list';
import type { Entry } from '@/types/list-file';
import type { Lookup } from './lookups';
import { atNumber, byName, byNumber, type Shortlist } from './identify';
import { namesAgree } from './names';
import type { CandidateCache } from './candidate-cache';

/** A line that matched no card, with near misses for the notes and suggestions. */
export interface NoMatch {
  lookup: Lookup;
  /** Cards with this name in other games. */
  inOtherGames: Candidate[];
  /** Cards with this set and number but a different name. */
  sameNumber: Candidate[];
}

/** Programs name sets too differently to compare. But the line's set may plainly hold another printing. */
function disagreement(found: Candidate[], lookup: Lookup, named: Candidate[]): string[] {
  const { sets, parse } = lookup;
  if (!sets || sets.isLoose) return [];
  const other = byName(lookup, named);
  const isSame = (card: Candidate): boolean =>
    found.some(({ set, number }) => set.slug === card.set.slug && number === card.number);
  const isPlain = other?.warnings.length === 0 && (other.by === 'number' || !lookup.number);
  if (!isPlain || other.candidates.some(isSame)) return [];
  return [
    `Found by its id, though “${[parse.sets[0], parse.number].join(' ').trim()}” is another printing.`,
  ];
}

function byId({ ids = {} }: Entry, lookup: Lookup, cache: CandidateCache): Shortlist | null {
  const { name } = lookup.parse;
  const named = cache.named(lookup.keys);
  const agrees = (printing: Candidate): boolean =>
    name === '' || namesAgree(name, printing.name) || named.some(({ id }) => id === printing.id);
  const scryfall = cache.get('scryfall', ids.scryfall);
  // One Scryfall id covers the finishes that TCGplayer sells as products of their own.
  const finishes = named.filter((each) =>
    scryfall.some(
      ({ id, set, number }) =>
        id !== each.id &&
        !each.scryfall &&
        set.slug === each.set.slug &&
        number !== null &&
        number === each.number &&
        /foil/i.test(each.name),
    ),
  );
  const candidateGroups = [
    cache.get('id', ids.tcgplayer),
    [...scryfall, ...finishes],
    cache.get('id', ids.unlabelled).filter(agrees),
  ].filter((candidates) => candidates.length > 0);

  const candidates = candidateGroups.find((each) => each.some(agrees));
  if (candidates)
    return { lookup, candidates, by: 'id', warnings: disagreement(candidates, lookup, named) };
  // TCGplayer's seller exports put the id of a variant under "TCGplayer Id", so a known name wins.
  const [other] = candidateGroups;
  if (!other || named.length > 0) return null;
  const warnings = [`Found by its id: the line calls it “${name}”.`];
  return { lookup, candidates: other, by: 'id', warnings };
}

/** Of two partial matches, the one with the longer name: `Darkness Energy` explains more than `Darkness`. */
function nearer(one: Shortlist | null, other: Shortlist | null): Shortlist | null {
  if (!one || !other) return one ?? other;
  return other.lookup.keys.base.length > one.lookup.keys.base.length ? other : one;
}

/** Tries the ids, then the first lookup with no warnings, then the nearest partial match. */
export async function findEntry(
  entry: Entry,
  lookups: [Lookup, ...Lookup[]],
  game: string | null,
  cache: CandidateCache,
): Promise<Shortlist | NoMatch> {
  const plainest = lookups.findLast(({ parse }) => !parse.isGuess) ?? lookups[0];
  const identified = entry.ids && byId(entry, plainest, cache);
  if (identified) return identified;

  const noMatch: NoMatch = {
    lookup: lookups.find(({ parse }) => !parse.isGuess && parse.name) ?? plainest,
    inOtherGames: [],
    sameNumber: [],
  };
  let nearest: Shortlist | null = null;
  for (const lookup of lookups) {
    const found = byName(lookup, cache.named(lookup.keys, game));
    if (found?.warnings.length === 0) return found;
    const candidates = cache
      .atPlace(lookup.place)
      .filter((each) => namesAgree(lookup.parse.name, each.name) && (!game || each.game === game));
    if (candidates.length > 0) return { lookup, candidates, by: 'id', warnings: [] };
    if (lookup.parse.isGuess) continue;

    const sameNumber = (await atNumber(lookup, cache)).filter(
      (each) => !game || each.game === game,
    );
    const numbered = byNumber(lookup, sameNumber, found !== null);
    if (numbered?.warnings.length === 0) return numbered;
    if (found && sameNumber[0] && !namesAgree(lookup.parse.name, sameNumber[0].name))
      found.warnings.push(`That number is ${sameNumber[0].name}.`);
    nearest = nearer(nearest, found ?? numbered);
    if (cache.named(lookup.keys, game).length === 0)
      noMatch.inOtherGames.push(...cache.named(lookup.keys).slice(0, 1));
    noMatch.sameNumber.push(...sameNumber.slice(0, 1));
  }
  return nearest ?? noMatch;
}
