import type { Entry, Candidate } from '@/types/list';
import type { Clue } from './clues';
import { atNumber, byName, byNumber, type Finding } from './identify';
import { namesAgree } from './names';
import type { Stock } from './stock';

/** A line that was not found, and what is known about why. */
export interface Miss {
  clue: Clue;
  /** Cards of its name in other games. */
  elsewhere: Candidate[];
  /** Cards of another name at its set and number. */
  there: Candidate[];
}

function byId({ ids = {} }: Entry, clue: Clue, stock: Stock): Finding | null {
  const { name } = clue.reading;
  const named = stock.named(clue.keys);
  const agrees = (printing: Candidate): boolean =>
    name === '' || namesAgree(name, printing.name) || named.some(({ id }) => id === printing.id);
  const scryfall = stock.get('scryfall', ids.scryfall);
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
  const pools = [
    stock.get('id', ids.tcgplayer),
    [...scryfall, ...finishes],
    stock.get('id', ids.unlabelled).filter(agrees),
  ].filter((pool) => pool.length > 0);

  const pool = pools.find((each) => each.some(agrees));
  if (pool) return { clue, pool, by: 'id', doubts: [] };
  // TCGplayer's seller exports put the id of a variant under "TCGplayer Id", so a known name wins.
  const [other] = pools;
  if (!other || named.length > 0) return null;
  return { clue, pool: other, by: 'id', doubts: [`Found by its id: the line calls it “${name}”.`] };
}

/** By id, then by the first reading that the catalogue bears out, then by the nearest. */
export async function findEntry(
  entry: Entry,
  clues: [Clue, ...Clue[]],
  game: string | null,
  stock: Stock,
): Promise<Finding | Miss> {
  const plainest = clues.findLast(({ reading }) => !reading.isGuess) ?? clues[0];
  const identified = entry.ids && byId(entry, plainest, stock);
  if (identified) return identified;

  const miss: Miss = {
    clue: clues.find(({ reading }) => !reading.isGuess && reading.name) ?? plainest,
    elsewhere: [],
    there: [],
  };
  let nearest: Finding | null = null;
  for (const clue of clues) {
    const found = byName(clue, stock.named(clue.keys, game));
    if (found?.doubts.length === 0) return found;
    if (clue.reading.isGuess) continue;

    const there = (await atNumber(clue, stock)).filter((each) => !game || each.game === game);
    const numbered = byNumber(clue, there, found !== null);
    if (numbered?.doubts.length === 0) return numbered;
    if (found && there[0]) found.doubts.push(`That number is ${there[0].name}.`);
    nearest ??= found ?? numbered;
    miss.elsewhere.push(...stock.named(clue.keys).slice(0, 1));
    miss.there.push(...there.slice(0, 1));
  }
  return nearest ?? miss;
}
