import type { Catalogue } from '@/lib/catalogue';
import { wordsOf } from '@/lib/query/fold';
import { canRespell, respell } from '@/lib/query/spelling';

interface Guess {
  words: string[];
  cost: number;
}

/** Limits on the work for a search that nothing matches. */
const MAX_GUESSES = 60;
const MAX_WORDS_RESPELLED = 8;
const MAX_UNKNOWN_WORDS = 3;
const MAX_ALTERNATIVES = 3;

/** Corrects every unknown word. If all are known, tries correcting one word at a time. */
async function guessesFor(
  catalogue: Catalogue,
  words: string[],
  unknown: number[],
): Promise<Guess[]> {
  const closest = <T extends { cost: number }>(all: T[]): T[] =>
    all.sort((a, b) => a.cost - b.cost).slice(0, MAX_GUESSES);
  const vary = async (guesses: Guess[], at: number): Promise<Guess[]> => {
    const word = words[at] ?? '';
    if (!canRespell(word)) return [];
    const options = closest(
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
  for (const at of unknown) guesses = closest(await vary(guesses, at));
  if (unknown.length > 0) return guesses;

  const singles: Guess[] = [];
  for (const at of words.slice(0, MAX_WORDS_RESPELLED).keys())
    singles.push(...(await vary(guesses, at)));
  return closest(singles);
}

/** For words that match no card, the nearest that do. Null if nothing is near. */
export async function correctWords(catalogue: Catalogue, text: string): Promise<string[] | null> {
  const words = wordsOf(text);
  const unknown: number[] = [];
  for (const [at, word] of words.entries()) {
    // Skip numbers and short words: they cannot be corrected, and may match with their neighbours.
    if (!canRespell(word)) continue;
    if (!(await catalogue.checkWords(word)).matches) unknown.push(at);
  }
  if (unknown.length > MAX_UNKNOWN_WORDS) return null;

  let best: (Guess & { popularity: number }) | null = null;
  for (const guess of await guessesFor(catalogue, words, unknown)) {
    // A guess with more typos wins only if it starts a name and no closer guess does.
    if (best && best.popularity > 0 && guess.cost > best.cost) break;
    const { matches, popularity } = await catalogue.checkWords(
      replaceWords(text, words, guess.words),
    );
    if (matches && (!best || popularity > best.popularity)) best = { ...guess, popularity };
  }
  return best?.words ?? null;
}

/** The text with its misspelt words replaced, and its numbers, keywords and signs as they were. */
function replaceWords(text: string, from: string[], to: string[]): string {
  const changes = new Map(from.map((word, at) => [word, to[at] ?? word]));
  return text.replace(/[a-z]+[:=<>](?:"[^"]*"?|\S+)|[\p{L}\p{M}\p{N}'’]+/giu, (typed) => {
    const words = /[:=<>]/.test(typed) ? [] : wordsOf(typed);
    const changed = words.map((word) => changes.get(word) ?? word);
    return changed.join() === words.join() ? typed : changed.join(' ');
  });
}

/** The search's text, with each of these runs of its words corrected if it matches no card. */
export async function correctText(
  catalogue: Catalogue,
  q: string,
  texts: string[],
): Promise<string> {
  let corrected = q;
  for (const text of texts.slice(0, MAX_ALTERNATIVES)) {
    if ((await catalogue.checkWords(text)).matches) continue;
    const words = await correctWords(catalogue, text);
    if (words) corrected = replaceWords(corrected, wordsOf(text), words);
  }
  return corrected;
}
