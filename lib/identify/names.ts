// Finds a card's name among the words of a description.
import { memoize } from '@/lib/format/memoize';
import { MAGIC } from '@/lib/games/magic';
import { SMALL_WORD } from '@/lib/games/words';
import { wordsOf } from '@/lib/query/fold';
import { bareName, keysWithinName } from '@/lib/query/names';
import { isMisspelling } from '@/lib/query/spelling';
import type { Candidate, NameMatch, Word, Wording } from '@/types/identify';
import { MISFITS } from './penalties';
import { isRead } from './wording';
import { cluesOfType, isInText } from './words';

const NO_NAME: NameMatch = {
  has: 'none',
  words: [],
  misspelt: [],
  evidence: 0,
  letters: 0,
  penalty: MISFITS.noName,
};

/** People leave out the subtitle of `Elsa - Spirit of Winter`, and the δ of `Gardevoir δ`. */
const partsOf = memoize((name: string) => {
  const main = wordsOf(bareName(name).split(/ - |, | δ/)[0] ?? '');
  return { main, subtitle: wordsOf(bareName(name)).slice(main.length) };
});

/** The keys of one name, the longest first. Pokémon's basic energies gained that word in 2023. */
export function sameKeys(key: string, { clues }: Wording, mayBeToken = true): string[] {
  const short = key.replace(/^basic(?=.*energy$)|(?<=.)token$/, '');
  if (short.endsWith('energy')) return [`basic${short}`, short];
  const isToken = cluesOfType(clues, 'treatment').some(({ treatment }) => treatment === 'token');
  return isToken && mayBeToken ? [`${short}token`, short] : [key];
}

/** Whether a word may be a name's: it is in no finish or grade, nor in a set's name of several words. */
export function isFree(word: Word, { clues }: Wording): boolean {
  const isInLabel = clues.some(
    (clue) => 'values' in clue && clue.words.length > 1 && clue.words.includes(word),
  );
  return isInText(word) && !SMALL_WORD.test(word.key) && !isInLabel && !isRead(word, clues);
}

function found(words: readonly Word[], wording: Wording, penalty: number): NameMatch {
  const evidence = words.filter((word) => isFree(word, wording)).length;
  const letters = words.reduce((sum, { key }) => sum + key.length, 0);
  return { has: 'whole', words, misspelt: [], evidence, letters, penalty };
}

function wordByWord({ name }: Candidate, wording: Wording): NameMatch {
  const { main, subtitle } = partsOf(name);
  const written = wording.words.filter(isInText);
  const [words, misspelt]: [Word[], Word[]] = [[], []];
  function isMissing(word: string): boolean {
    const open = written.filter((each) => !words.includes(each));
    // `Red-Eyes B. Dragon` was renamed `Red-Eyes Black Dragon`, and `M Gengar` is Mega Gengar.
    const isInitialOf = (each: Word): boolean =>
      words.length > 0
        ? /^[^v]$/.test(word) &&
          each.key.startsWith(word) &&
          written[written.indexOf(each) - 1] === words.at(-1)
        : word === 'm' && each.key === 'mega';
    const isSame = (each: Word): boolean =>
      [word, `${word}s`, word.replace(/s$/, '')].includes(each.key) || isInitialOf(each);
    const run = wording.runs.get(word)?.filter((each) => open.includes(each)) ?? [];
    const same = run.length > 0 ? run : open.filter(isSame).slice(0, 1);
    const typo =
      same.length > 0 ? [] : open.filter(({ key }) => isMisspelling(key, word)).slice(0, 1);
    words.push(...same, ...typo);
    misspelt.push(...typo);
    return same.length + typo.length === 0 && (word === 'v' || !SMALL_WORD.test(word));
  }
  const [missing, unsaid] = [main.filter(isMissing).length, subtitle.filter(isMissing).length];
  if (!words.some((word) => word.key.length > 2 && isFree(word, wording))) return NO_NAME;
  const penalty =
    MISFITS.scatteredName +
    missing * MISFITS.missingNameWord +
    unsaid * MISFITS.missingSubtitleWord;
  const match = found(words, wording, penalty);
  const has = missing + unsaid + misspelt.length > 0 ? 'part' : 'whole';
  return { ...match, has, misspelt, evidence: match.evidence - missing };
}

export function matchName(card: Candidate, wording: Wording): NameMatch {
  const whole = sameKeys(card.baseKey, wording, card.treatments.includes('token'))
    .map((key) => wording.runs.get(key))
    .find(Boolean);
  if (whole) return found(whole, wording, 0);
  const parts =
    card.game === MAGIC.id
      ? keysWithinName(card.name).flatMap((key) => wording.runs.get(key) ?? [])
      : [];
  return parts.length > 0
    ? found([...new Set(parts)], wording, MISFITS.otherName)
    : wordByWord(card, wording);
}
