// Lists the possible parses of a typed card. Matching picks one of them.
import type { LineParse, WantedVariant } from '@/types/list';
import { readVariantWords } from './variant-words';

type Naming = Pick<LineParse, 'name' | 'sets' | 'number' | 'isGuess'>;

const NUMBER = String.raw`#?\s?(?<number>[\w★†*-]*\d[\w★†*-]*(?:\s?/\s?[\w-]+)?)`;
/** A number that includes its set code: `OP01-016`, `MACR-EN036`, `P-001`, `WTR150`. */
const CODE = String.raw`[(\[]?(?<number>[a-z\d]*[a-z][a-z\d]*-[a-z]{0,3}\d{2,3}|[a-z\d][a-z]{2,3}\d{3})(?:_[a-z]\d)?[)\]]?`;
const BRACKETED = String.raw`[(\[](?<set>(?:[^()[\]]|\([^()]*\))+)[)\]]`;
const NAME = String.raw`(?<name>.*?[^\s,;])`;
const GAP = String.raw`(?:\s[-–—]\s|[\s,;]+)`;

const form = (source: string, isGuess = false): { pattern: RegExp; isGuess: boolean } => ({
  pattern: new RegExp(`^${source}$`, 'iu'),
  isGuess,
});

/** Tried in order. The whole text is tried as a name before it is tried as a bare code. */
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
function withoutVariant(text: string, wanted: WantedVariant): [string, WantedVariant] {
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

/** Lists each field, because objects made by spreading use more memory in a long list. */
export function toParse(
  { name, sets, number, isGuess = false }: Naming,
  { finish, condition, language }: WantedVariant,
  quantity: number,
): LineParse {
  return { quantity, name, sets, number, isGuess, finish, condition, language };
}

export function asName(name: string, isGuess = false): Naming {
  return { name, sets: NO_SETS, number: null, isGuess };
}

/** Every parse, the likeliest first. The last treats all the text as a name. */
export function parsesOf(text: string, wanted: WantedVariant, quantity: number): LineParse[] {
  // Pokémon TCG Live writes `Basic {P} Energy`.
  const whole = text.replace(
    /\{([A-Z])\}/gi,
    (all, type: string) => ENERGY_TYPES[type.toUpperCase()] ?? all,
  );
  const [bare, variant] = withoutVariant(whole, wanted);
  const parses = [...namings(bare), asName(bare)].map((naming) =>
    toParse(naming, variant, quantity),
  );
  // The end may belong to the name after all, as in `Sol Ring (Surge Foil)`.
  return bare === whole ? parses : [toParse(asName(whole, true), wanted, quantity), ...parses];
}
