import type { Catalogue } from '@/lib/catalogue';
import { wordsOf } from '@/lib/query/fold';
import { respell } from '@/lib/query/spelling';

interface Guess {
  words: string[];
  cost: number;
}

/** Bounds on the work for one hopeless search. */
const MOST_GUESSES = 60;
const MOST_WORDS_RESPELLED = 8;
const MOST_UNKNOWN_WORDS = 3;

/** Every unknown word is respelled. If all are known, one of them was not the word meant. */
function guessesFor(words: string[], unknown: number[], known: readonly string[]): Guess[] {
  const vary = ({ words: from, cost }: Guess, at: number, options = optionsAt(at)): Guess[] =>
    options.map((option) => ({ words: from.with(at, option.word), cost: cost + option.cost }));
  const optionsAt = (at: number): ReturnType<typeof respell> =>
    respell(words[at] ?? '', known, at === words.length - 1).slice(0, MOST_GUESSES);
  const cheapest = (guesses: Guess[]): Guess[] =>
    guesses.sort((a, b) => a.cost - b.cost).slice(0, MOST_GUESSES);

  const typed: Guess = { words, cost: 0 };
  if (unknown.length === 0) {
    return cheapest(words.slice(0, MOST_WORDS_RESPELLED).flatMap((_, at) => vary(typed, at)));
  }
  return unknown.reduce(
    (guesses, at) => {
      const options = optionsAt(at);
      return cheapest(guesses.flatMap((guess) => vary(guess, at, options)));
    },
    [typed],
  );
}

/** For words that match no card, the nearest that do. Null if they match, or nothing is near. */
export async function correctWords(catalogue: Catalogue, text: string): Promise<string[] | null> {
  if ((await catalogue.weighWords(text)).matches) return null;
  const words = wordsOf(text);
  const unknown: number[] = [];
  for (const [at, word] of words.entries()) {
    // Beside its neighbours a number or a scrap may well match, and it has no respelling anyway.
    if (word.length < 4 || /\d/.test(word)) continue;
    if (!(await catalogue.weighWords(word)).matches) unknown.push(at);
  }
  if (unknown.length > MOST_UNKNOWN_WORDS) return null;

  let best: (Guess & { fame: number }) | null = null;
  for (const guess of guessesFor(words, unknown, await catalogue.words())) {
    // A dearer guess wins only if it starts a name and no cheaper one does.
    if (best && best.fame > 0 && guess.cost > best.cost) break;
    const { matches, fame } = await catalogue.weighWords(respelled(text, words, guess.words));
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
