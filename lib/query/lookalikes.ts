// Some real names read as syntax: "Fight or Flight", "S:P Little Knight", "_____". The catalogue
// lists their signatures, and where the typed text spells one, its tokens become plain words.
import { fold } from './fold';
import { findKeyword } from './keywords';
import { scan, type Token } from './scan';

function changesMeaning({ type }: Token): boolean {
  return type === 'or' || type === 'not' || type === 'keyword' || type === 'exact';
}

/** The folded words with the signs kept, so that `charizard -ex` is not the name `Charizard ex`. */
function signatureOf(tokens: readonly Token[]): string {
  const spell = (token: Token): string => {
    if (token.type === 'not') return '-';
    if (token.type === 'exact') return `! ${fold(token.value)}`;
    if (token.type === 'keyword') return `${fold(token.name)} ${fold(token.value)}`.trim();
    // The dash before a subtitle, so that `Ace -Fire` is still the start of `Ace -Fire Fist-`.
    return /^-[^-]/.test(token.raw) ? `- ${fold(token.raw)}` : fold(token.raw);
  };
  return tokens.map(spell).filter(Boolean).join(' ');
}

/** The signature of a name that could be taken for syntax, or null for any other name. */
export function lookalikeSignature(name: string): string | null {
  if (!/[a-z0-9]/i.test(name) && fold(name) === '') return name;
  // Wider than today's keywords, so that adding one needs no new index.
  if (!/[:=<>]|\bor\b|(^|[\s(])[-!]\S/i.test(name)) return null;
  return signatureOf(scan(name));
}

/** Whether a span is a name, or enough of the start of one to be meant as that name. */
function spellsName(span: Token[], endsText: boolean, signatures: readonly string[]): boolean {
  const [first, last] = [span[0], span.at(-1)];
  if (!first || !last || !span.some(changesMeaning)) return false;
  const typed = signatureOf(span);
  if (signatures.includes(typed)) return true;

  const isOneKnownKeyword =
    span.length === 1 && first.type === 'keyword' && findKeyword(first.name);
  if (isOneKnownKeyword || (changesMeaning(first) && first.type !== 'keyword')) return false;
  if (endsText) return signatures.some((signature) => signature.startsWith(typed));
  if (last.type === 'or' || last.type === 'not') return false;
  return signatures.some((signature) => signature.startsWith(`${typed} `));
}

/** Joins the tokens that spell a lookalike name into one word. */
export function protectNames(tokens: Token[], signatures: readonly string[]): Token[] {
  if (!tokens.some(changesMeaning)) return tokens;
  const kept: Token[] = [];
  for (let start = 0; start < tokens.length; start++) {
    const first = tokens[start];
    if (!first) break;
    const opening = signatureOf([first]);
    const candidates = opening ? signatures.filter((name) => name.startsWith(opening)) : [];
    let end = candidates.length ? tokens.length : start;
    while (end > start && !isWholeName(tokens, start, end, candidates)) end--;

    const span = tokens.slice(start, end);
    const last = span.at(-1);
    const raw = span.map((token) => token.raw).join(' ');
    kept.push(last ? { type: 'word', raw, start: first.start, end: last.end } : first);
    if (last) start = end - 1;
  }
  return kept;
}

function isWholeName(tokens: Token[], start: number, end: number, names: string[]): boolean {
  const span = tokens.slice(start, end);
  const count = (type: Token['type']): number => span.filter((token) => token.type === type).length;
  // A bracket that closes a group around the name is not the name's.
  if (count('close') > count('open') || span.at(-1)?.type === 'open') return false;
  return spellsName(span, end === tokens.length, names);
}
