// The ways to understand a card as people write it. The catalogue decides between them.
import type { Reading, Wanted } from '@/types/list';
import { readVariantWords } from './variant-words';

type Naming = Pick<Reading, 'name' | 'sets' | 'number' | 'isGuess'>;

const NUMBER = String.raw`#?\s?(?<number>[\w★†*-]*\d[\w★†*-]*(?:\s?/\s?[\w-]+)?)`;
/** A number that says its set: `OP01-016`, `MACR-EN036`, `P-001`, `WTR150`. */
const CODE = String.raw`[(\[]?(?<number>[a-z\d]*[a-z][a-z\d]*-[a-z]{0,3}\d{2,3}|[a-z\d][a-z]{2,3}\d{3})(?:_[a-z]\d)?[)\]]?`;
const BRACKETED = String.raw`[(\[](?<set>(?:[^()[\]]|\([^()]*\))+)[)\]]`;
const NAME = String.raw`(?<name>.*?[^\s,;])`;
const GAP = String.raw`(?:\s[-–—]\s|[\s,;]+)`;

const form = (source: string, isGuess = false): { pattern: RegExp; isGuess: boolean } => ({
  pattern: new RegExp(`^${source}$`, 'iu'),
  isGuess,
});

/** In the order in which they are tried. The whole text is a name before any of it is a code. */
const FORMS = [
  form(String.raw`${NAME}\s*${BRACKETED}\s*${NUMBER}`),
  form(`${NAME}${GAP}${CODE}`, true),
  // `(UMA)` is a set if the card is in it, and otherwise a part of the name, like `(Borderless)`.
  form(String.raw`${NAME}\s*${BRACKETED}`, true),
  form(NAME, true),
  form(`${CODE}(?:${GAP}${NAME})?`),
  form(String.raw`${NAME}\s*[(\[]${NUMBER}[)\]]`),
  form(`${NAME}${GAP}${NUMBER}`, true),
  form(String.raw`${NAME}${GAP}(?<set>[\w:&-]{2,8})${GAP}${NUMBER}`),
  form(String.raw`${NAME}${GAP}(?<set>[\w-]{2,6})`, true),
  form(`${NAME}${GAP}${NUMBER}`),
  form(String.raw`${NAME}\s*${BRACKETED}`),

  form(String.raw`${BRACKETED}\s*${NAME}`),
  form(`${NUMBER}${GAP}${NAME}`, true),
];

const NO_SETS: readonly string[] = [];

const ENERGY_TYPES: Record<string, string> = {
  G: 'Grass',
  R: 'Fire',
  W: 'Water',
  L: 'Lightning',
  P: 'Psychic',
  F: 'Fighting',
  D: 'Darkness',
  M: 'Metal',
  Y: 'Fairy',
};

function namings(text: string): Naming[] {
  return FORMS.flatMap(({ pattern, isGuess }) => {
    const groups = pattern.exec(text)?.groups;
    if (!groups) return [];
    const { name = '', set, number = null } = groups;
    return [{ name, sets: set ? [set] : NO_SETS, number, isGuess }];
  });
}

/** Takes `*F*`, `(foil)`, `NM` or `Japanese` off the end, for as long as there are any. */
function withoutVariant(text: string, wanted: Wanted): [string, Wanted] {
  for (const ending of [/[\s,;]+(\S+ \S+)$/, /[\s,;]+([^\s,;]+)$/]) {
    const found = ending.exec(text);
    const said = found?.[1] && readVariantWords(found[1]);
    if (!said) continue;
    const finish = [said.finish, wanted.finish].filter(Boolean).join(' ') || null;
    const rest = text.slice(0, found.index).replace(/\s[-–—]$/, '');
    return withoutVariant(rest, { ...wanted, ...said, finish });
  }
  return [text, wanted];
}

/** Spelled out, because a list holds so many that the size of spread objects would tell. */
export function readingOf(
  { name, sets, number, isGuess = false }: Naming,
  { finish, condition, language }: Wanted,
  quantity: number,
): Reading {
  return { quantity, name, sets, number, isGuess, finish, condition, language };
}

export function asName(name: string, isGuess = false): Naming {
  return { name, sets: NO_SETS, number: null, isGuess };
}

/** Every reading of a card's text, the likeliest first. The last takes it for a name. */
export function readingsOf(text: string, wanted: Wanted, quantity: number): Reading[] {
  // Pokémon TCG Live writes `Basic {P} Energy`.
  const whole = text.replace(
    /\{([A-Z])\}/gi,
    (all, type: string) => ENERGY_TYPES[type.toUpperCase()] ?? all,
  );
  const [bare, variant] = withoutVariant(whole, wanted);
  const readings = [...namings(bare), asName(bare)].map((naming) =>
    readingOf(naming, variant, quantity),
  );
  // The end may belong to the name after all, as in `Sol Ring (Surge Foil)`.
  return bare === whole
    ? readings
    : [readingOf(asName(whole, true), wanted, quantity), ...readings];
}
