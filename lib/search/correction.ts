import type { Catalogue } from '@/lib/catalogue';
import { wordsOf } from '@/lib/query/fold';
import { canRespell, respell } from '@/lib/query/spelling';

interface Guess {
  words: string[];
  cost: number;
}

/** Bounds on the work for one hopeless search. */
const MOST_GUESSES = 60;
const MOST_WORDS_RESPELLED = 8;
const MOST_UNKNOWN_WORDS = 3;

/** Every unknown word is respelled. If all are known, one of them was not the word meant. */
async function guessesFor(
  catalogue: Catalogue,
  words: string[],
  unknown: number[],
): Promise<Guess[]> {
  const cheapest = <T extends { cost: number }>(all: T[]): T[] =>
    all.sort((a, b) => a.cost - b.cost).slice(0, MOST_GUESSES);
  const vary = async (guesses: Guess[], at: number): Promise<Guess[]> => {
    const word = words[at] ?? '';
    if (!canRespell(word)) return [];
    const options = cheapest(
      respell(word, await catalogue.wordsNear(word), at === words.length - 1),
    );
    return guesses.flatMap((guess) =>
      options.map((option) => ({
        words: guess.words.with(at, option.word),
        cost: guess.cost + option.cost,
      })),
    );
  };

  let guesses: Guess[] = [{ words, cost: 0 }];
  for (const at of unknown) guesses = cheapest(await vary(guesses, at));
  if (unknown.length > 0) return guesses;

  const singles: Guess[] = [];
  for (const at of words.slice(0, MOST_WORDS_RESPELLED).keys())
    singles.push(...(await vary(guesses, at)));
  return cheapest(singles);
}

/** For words that match no card, the nearest that do. Null if nothing is near. */
export async function correctWords(catalogue: Catalogue, text: string): Promise<string[] | null> {
  const words = wordsOf(text);
  const unknown: number[] = [];
  for (const [at, word] of words.entries()) {
    // Beside its neighbours a number or a scrap may well match, and it has no respelling anyway.
    if (!canRespell(word)) continue;
    if (!(await catalogue.checkWords(word)).matches) unknown.push(at);
  }
  if (unknown.length > MOST_UNKNOWN_WORDS) return null;

  let best: (Guess & { fame: number }) | null = null;
  for (const guess of await guessesFor(catalogue, words, unknown)) {
    // A dearer guess wins only if it starts a name and no cheaper one does.
    if (best && best.fame > 0 && guess.cost > best.cost) break;
    const { matches, fame } = await catalogue.checkWords(respelled(text, words, guess.words));
    if (matches && (!best || fame > best.fame)) best = { ...guess, fame };
  }
  return best?.words ?? null;
}

/** The text with its misspelt words replaced, and its numbers, keywords and signs as they were. */
export function respelled(text: string, from: string[], to: string[]): string {
  const changes = new Map(from.map((word, at) => [word, to[at] ?? word]));
  return text.replace(/[a-z]+[:=<>](?:"[^"]*"?|\S+)|[\p{L}\p{M}\p{N}'’]+/giu, (typed) => {
    const words = /[:=<>]/.test(typed) ? [] : wordsOf(typed);
    const changed = words.map((word) => changes.get(word) ?? word);
    return changed.join() === words.join() ? typed : changed.join(' ');
  });
}
