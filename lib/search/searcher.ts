// One search's text, with what the strategies of `run.ts` need to know of it. Each is worked out once.
import { Identifier } from '@/lib/identify';
import { isSure } from '@/lib/identify/rank';
import { overlaps, splitWords } from '@/lib/identify/words';
import { keyOf } from '@/lib/query/fold';
import type { Clue, Fit, Identification, Word } from '@/types/identify';
import type { Search } from '@/types/search';
import { Attempts, type SearchRun, type SearchContext } from './attempts';
import { leadOf, runIdentified } from './identified';
import { plainTextOf, type PlainText } from './plain-text';
import { choicesOfClues, cluesIn, type Reading } from './readings';

function once<T>(work: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => (result ??= work());
}

export class Searcher {
  readonly attempts: Attempts;
  readonly plain: PlainText;
  readonly words: readonly Word[];

  constructor(
    readonly context: SearchContext,
    readonly search: Search,
  ) {
    this.attempts = new Attempts(context, search);
    this.plain = plainTextOf(search.q, context.vocabulary);
    this.words = search.verbatim ? [] : splitWords(this.plain.text);
  }

  /** Whether the text is a whole name. Then none of its words is a clue. */
  readonly isName = once(async () => {
    const { catalogue } = this.context;
    return (await catalogue.keysOfNames([keyOf(this.search.q)])).size > 0;
  });

  readonly clues = once(async (): Promise<Clue[]> => {
    const { catalogue, vocabulary } = this.context;
    if (this.words.length === 0 || this.plain.ors.length > 0 || (await this.isName())) return [];
    return cluesIn(catalogue, this.search.q, this.words, vocabulary);
  });

  readonly identifier = once(() => {
    const { catalogue, pricing } = this.context;
    return Identifier.open(catalogue, pricing.market);
  });

  readonly identified = once(async () =>
    (await this.identifier()).identify({ text: this.plain.withQuotes }),
  );

  /** The identification, if the text is more than a name or its start, and is not two searches. */
  readonly described = once(async (): Promise<Identification | null> => {
    const { words, plain, context } = this;
    if (words.length < 2 || plain.ors.length > 0) return null;
    if ((await context.catalogue.keysWithinNames([keyOf(plain.text)])).size > 0) return null;
    if (!(await this.isName())) return this.identified();
    // `Lightning Bolt (M10)` is the pasted name of an oversized card, and `lightning bolt m10` a name and a set.
    const found = /[([]| - /.test(plain.text) ? null : await this.identified();
    const { number, clues = [] } = found?.fits[0] ?? {};
    const hasCode = clues.some(({ type, words }) => type === 'set' && words.length === 1);
    return number === 'code' || (hasCode && number === 'none') ? found : null;
  });

  /** Shows the identified cards, if the best of them passes the test. */
  async show(
    found: Identification | null,
    test: (best: Fit) => boolean = () => true,
  ): Promise<SearchRun | null> {
    const best = found?.fits[0];
    if (!found || !best || !test(best) || (!this.context.mayGuess && !isSure(best))) return null;
    return runIdentified(this.attempts, found, {
      q: this.search.q,
      plain: this.plain,
      known: this.context.vocabulary,
    });
  }

  /** Null if the text settles a card that the reading misses. Otherwise the reading, with that card first. */
  async withLead(reading: Reading): Promise<Reading | null> {
    const found = await this.described();
    const lead = found && leadOf(found);
    if (!lead) return this.attempts.withWholeName(reading);
    if (!(await this.attempts.finds(reading, lead.id))) return null;
    return { ...reading, preferred: [...lead.preferred, ...(reading.preferred ?? [])] };
  }

  /** The first choice among the clues that finds a card. */
  async withFilters(
    clues: readonly Clue[],
    synonyms: readonly Clue[] = [],
  ): Promise<SearchRun | null> {
    const others = clues.filter((clue) => !synonyms.some((synonym) => overlaps(clue, synonym)));
    for (const choice of choicesOfClues([...others, ...synonyms])) {
      const reading = await this.withLead(this.attempts.read(choice));
      const run = reading && (await this.attempts.attempt(reading));
      if (run) return run;
    }
    return null;
  }

  /** The text with its sure clues read, and the others left as words. */
  async plainReading(): Promise<Reading> {
    return this.attempts.read((await this.clues()).filter(({ isWeak }) => !isWeak));
  }
}
