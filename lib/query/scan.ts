import { findKeyword } from './keywords';

interface Place {
  /** The token as typed, and where it stands in the text. */
  raw: string;
  start: number;
  end: number;
}

export type Token = Place &
  (
    | { type: 'open' | 'close' | 'not' | 'or' | 'word' }
    | { type: 'phrase' | 'exact'; value: string }
    | { type: 'keyword'; name: string; operator: string; value: string }
  );

const QUOTED = String.raw`"[^"]*"?`;
const SINGLE_QUOTED = String.raw`'[^']*'(?=[\s)]|$)`;
const PATTERN = String.raw`/[^/]+/(?=[\s)]|$)`;
const KEYWORD = new RegExp(
  String.raw`^([a-z]+)(:?[<>]=?|!=|[:=≤≥])(${QUOTED}|${SINGLE_QUOTED}|${PATTERN}|[^\s()]*)`,
  'i',
);
const SPACED_COMPARISON = /^([a-z]+)\s*([<>]=?|=)\s*([^\s()a-z=][^\s()]*)/i;
const EXACT = new RegExp(String.raw`^!(${QUOTED}|[\p{L}\p{N}][^\s()]*)`, 'u');
const PHRASE = new RegExp(`^${QUOTED}`);
/** Words between dashes, as in the set "Premium Booster -The Best-". The first dash is no minus. */
const SUBTITLE = /^-[\p{L}\p{N}](?:(?!\s-)[^"():=<>])*?[^\s"():=<>-]-(?=[\s)\]:,]|$)/u;

/** Phones type curly quotes and Japanese keyboards wide signs. Each stays one character long. */
function normalizePunctuation(text: string): string {
  return text.replace(/[“”„‟«»]/g, '"').replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));
}

function unquote(value: string): string {
  return value
    .replace(/^'(.*)'$/, '$1')
    .replace(/^"|"$/g, '')
    .trim();
}

function tokenAt(text: string, start: number): Token {
  const rest = text.slice(start);
  const place = (raw: string): Place => ({ raw, start, end: start + raw.length });

  if (rest.startsWith('(')) return { type: 'open', ...place('(') };
  if (rest.startsWith(')')) return { type: 'close', ...place(')') };
  if (/^-[^\s)-]/.test(rest) && !SUBTITLE.test(rest)) return { type: 'not', ...place('-') };

  const exact = EXACT.exec(rest);
  if (exact) return { type: 'exact', value: unquote(exact[1] ?? ''), ...place(exact[0]) };
  const phrase = PHRASE.exec(rest);
  if (phrase) return { type: 'phrase', value: unquote(phrase[0]), ...place(phrase[0]) };

  const spaced = SPACED_COMPARISON.exec(rest);
  const keyword = spaced && findKeyword(spaced[1] ?? '')?.ordered ? spaced : KEYWORD.exec(rest);
  if (keyword) {
    const [raw, name = '', operator = '', value = ''] = keyword;
    // "Circle of Protection: Red" has a colon, but no keyword.
    const isProse = operator === ':' && value === '' && !findKeyword(name);
    if (!isProse) return { type: 'keyword', name, operator, value: unquote(value), ...place(raw) };
  }

  const word = /^[^\s()]+/.exec(rest)?.[0] ?? rest;
  return { type: word.toLowerCase() === 'or' ? 'or' : 'word', ...place(word) };
}

/** Splits any text into tokens. Nothing is an error yet: an open quote runs to the end. */
export function scan(typed: string): Token[] {
  const text = normalizePunctuation(typed);
  const tokens: Token[] = [];
  for (let at = text.search(/\S/); at >= 0;) {
    const token = tokenAt(text, at);
    tokens.push(token);
    const gap = text.slice(token.end).search(/\S/);
    at = gap < 0 ? -1 : token.end + gap;
  }
  return tokens;
}
