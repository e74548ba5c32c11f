import { NAME_SUFFIX } from '@/lib/games/words';
import type { Fact } from '@/types/facts';
import type { Ignored, Operator, Query, QueryOptions } from '@/types/query';
import { fold, wordsOf } from './fold';
import { sourceOfFact } from './facts/keywords';
import { findKeyword, UNSUPPORTED_KEYWORDS } from './keywords';
import type { Option } from './keywords/kinds';
import { protectNames } from './lookalikes';
import { scan, type Token } from './scan';
import { isText, termsOf } from './tree';

/** They bound the work that one search can ask for. The longest real name has 20 words. */
export const LIMITS = { words: 32, terms: 16, depth: 5 } as const;

/** What the parser needs to know of the catalogue. */
export interface Known {
  /** The signatures of the names that look like syntax. */
  lookalikes: readonly string[];
  /** The facts that its cards have, each with the games that have it. */
  facts: ReadonlyMap<Fact, readonly string[]>;
}

export interface Parsed {
  query: Query | null;
  ignored: Ignored[];
  options: QueryOptions;
  /** The keyword filters that apply to the whole search, each with the text that is left without it. */
  filters: { text: string; rest: string }[];
}

const OPERATORS: readonly Operator[] = ['<', '<=', '=', '>=', '>', '!='];

function readKeyword(token: Token & { type: 'keyword' }): Query | Option | string {
  const { name, value, raw } = token;
  const keyword = findKeyword(name);
  if (!keyword) {
    const isKnown = UNSUPPORTED_KEYWORDS.includes(name.toLowerCase());
    return isKnown ? `Cardsift does not support “${name}”` : `“${name}” is not a keyword`;
  }
  if (/^\/.+\/$/.test(value) && raw.endsWith('/'))
    return 'Cardsift does not support regular expressions';

  const typed = token.operator.replace(':', '').replace('≤', '<=').replace('≥', '>=');
  const operator = OPERATORS.find((sign) => sign === typed) ?? ':';
  if (/[<>]/.test(operator) && !keyword.ordered) {
    return `“${name}” takes a colon, as in ${keyword.examples[0]}`;
  }
  const isBlank = (keyword.fact ? value : fold(value)) === '';
  const term = isBlank ? null : keyword.read(value, keyword.ordered ? operator : ':');
  if (!term) return `it needs ${keyword.needs}`;
  const isNegated = operator === '!=' && !keyword.ordered && term.type !== 'option';
  return isNegated ? { type: 'not', part: term } : term;
}

/** `and` is syntax beside a keyword or between brackets. Elsewhere it is a word of a name. */
function withoutAnd(tokens: Token[]): Token[] {
  return tokens.filter(({ type, raw }, at) => {
    if (type !== 'word' || raw.toLowerCase() !== 'and') return true;
    const sides = [tokens[at - 1], tokens[at + 1]];
    return (
      !sides.some((side) => side?.type === 'keyword') &&
      sides.some((side) => !side || side.type === 'word')
    );
  });
}

/** What a token asks for, or the reason why it cannot be used. */
function readTerm(token: Token, lookalikes: readonly string[]): Query | Option | string {
  if (token.type === 'keyword') return readKeyword(token);
  if (token.type !== 'phrase' && token.type !== 'exact') return { type: 'words', text: token.raw };
  if (lookalikes.includes(token.value) && fold(token.value) === '') {
    return { type: 'words', text: token.value };
  }
  if (fold(token.value) === '') return 'there are no words between the quotes';
  return { type: token.type, text: token.value };
}

/** `charizard -ex` leaves out Charizard ex. It keeps Exeggutor, and the set Expedition, whose code is EX. */
function asExcluded(part: Query): Query {
  const isSuffix = part.type === 'words' && NAME_SUFFIX.test(fold(part.text));
  return isSuffix ? { type: 'name-word', text: part.text } : part;
}

function join(type: 'and' | 'or', parts: Query[]): Query | null {
  const flat = parts.flatMap((part) => (part.type === type ? part.parts : [part]));
  return flat.length > 1 ? { type, parts: flat } : (flat[0] ?? null);
}

/**
 * Joins plain words into one term, so `poke gear` can match `Pokégear`. A quoted text starts a new
 * one.
 */
function joinAll(parts: Query[]): Query | null {
  const joined: Query[] = [];
  for (const part of parts.flatMap((each) => (each.type === 'and' ? each.parts : [each]))) {
    const at = joined.findLastIndex(isText);
    const before = joined[at];
    if (part.type === 'words' && before?.type === 'words') {
      joined[at] = { type: 'words', text: `${before.text} ${part.text}` };
    } else joined.push(part);
  }
  return join('and', joined);
}

/** Recursive descent that never fails: what it cannot use goes to `ignored`. */
class Parser {
  readonly ignored: Ignored[] = [];
  readonly outerFilters: { start: number; end: number }[] = [];
  options: QueryOptions = {};
  private at = 0;
  private words = 0;
  private terms = 0;

  constructor(
    private readonly tokens: Token[],
    private readonly known: Known,
  ) {}

  parseOr(depth: number): Query | null {
    const ignoredBefore = this.ignored.length;
    const sides = [this.parseAnd(depth)];
    while (this.take('or')) sides.push(this.parseAnd(depth));
    // A side that was itself ignored has been explained already.
    const lacksSide =
      sides.length > 1 && sides.includes(null) && this.ignored.length === ignoredBefore;
    if (lacksSide) this.ignore('or', 'it needs a term on each side');
    const parts = sides.filter((side) => side !== null);
    if (depth === 0 && parts.length > 1) this.outerFilters.length = 0;
    return join('or', parts);
  }

  private parseAnd(depth: number): Query | null {
    const parts: Query[] = [];
    for (let token; (token = this.tokens[this.at]) && token.type !== 'or';) {
      if (token.type === 'close' && depth > 0) break;
      const part = this.parseUnary(depth, parts.findLast(isText)?.type === 'words');
      const last = this.tokens[this.at - 1];
      if (!part) continue;
      parts.push(part);
      if (depth === 0 && last?.type === 'keyword') {
        this.outerFilters.push({ start: token.start, end: last.end });
      }
    }
    return joinAll(parts);
  }

  private parseUnary(depth: number, continuesWords: boolean): Query | null {
    const token = this.tokens[this.at++];
    if (!token) return null;
    if (token.type === 'open') return this.group(depth);
    if (token.type === 'close') return this.ignore(')', 'no bracket was open');
    if (token.type === 'not') {
      if (this.tokens[this.at]?.type === 'or') return this.ignore('-', 'it needs a term after it');
      const part = this.parseUnary(depth, false);
      return part && { type: 'not', part: asExcluded(part) };
    }
    return this.term(token, continuesWords);
  }

  private group(depth: number): Query | null {
    if (depth >= LIMITS.depth) return this.ignore('(', `brackets go ${LIMITS.depth} deep at most`);
    const inner = this.parseOr(depth + 1);
    this.take('close');
    return inner;
  }

  private term(token: Token, continuesWords: boolean): Query | null {
    if (token.type === 'word' && fold(token.raw) === '') {
      // Punctuation stays among words, where `4 / 102` needs it, and is nothing by itself.
      return continuesWords ? { type: 'words', text: token.raw } : null;
    }
    const term = readTerm(token, this.known.lookalikes);
    if (typeof term === 'string') return this.ignore(token.raw, term);
    if (term.type === 'option') {
      Object.assign(this.options, term.options);
      return null;
    }
    const [first] = termsOf(term);
    if (first?.type === 'fact' && !this.known.facts.has(first.fact)) {
      const command = `cardsift sync ${sourceOfFact(first.fact).source}`;
      return this.ignore(token.raw, `no card here has that fact yet, which “${command}” brings`);
    }

    if (token.type !== 'keyword') this.words += wordsOf(token.raw).length;
    if (token.type !== 'word' || !continuesWords) this.terms++;
    if (this.words > LIMITS.words || this.terms > LIMITS.terms) {
      const limit = `a search holds ${LIMITS.words} words and ${LIMITS.terms} terms at most`;
      return this.ignore(token.raw, limit);
    }
    return term;
  }

  private take(type: Token['type']): boolean {
    const found = this.tokens[this.at]?.type === type;
    if (found) this.at++;
    return found;
  }

  /** Texts ignored for the same reason share one message. */
  private ignore(text: string, reason: string): null {
    const earlier = this.ignored.find((item) => item.reason === reason);
    if (!earlier) this.ignored.push({ text, reason });
    else if (!earlier.text.endsWith(text)) earlier.text += ` ${text}`;
    return null;
  }
}

/** Reads any text as a query. */
export function parseQuery(text: string, known: Known): Parsed {
  const { lookalikes } = known;
  if (fold(text) === '') {
    if (lookalikes.includes(text.trim())) {
      return { query: { type: 'words', text: text.trim() }, ignored: [], options: {}, filters: [] };
    }
    const ignored = text.trim() ? [{ text, reason: 'it has no letter or digit' }] : [];
    return { query: null, ignored, options: {}, filters: [] };
  }
  const parser = new Parser(withoutAnd(protectNames(scan(text), lookalikes)), known);
  const query = parser.parseOr(0);
  const filters = parser.outerFilters.map(({ start, end }) => ({
    text: text.slice(start, end),
    rest: `${text.slice(0, start).trim()} ${text.slice(end).trim()}`.trim(),
  }));
  return { query, ignored: parser.ignored, options: parser.options, filters };
}
