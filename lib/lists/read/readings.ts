// Lists the possible parses of a typed card. Matching picks one of them.
import { BASIC_ENERGY, ENERGY_TYPES, HIT_POINTS } from '@/lib/games/pokemon';
import type { LineParse, WantedVariant } from '@/types/list-file';
import { isPrinting, readPrinting, readVariantWords, withVariant } from './variant-words';

type Naming = Pick<LineParse, 'name' | 'sets' | 'number' | 'isGuess' | 'isSetBare'>;

const NUMBER = String.raw`#?\s?(?<number>[\w★†*-]*\d[\w★†*-]*(?:\s?/\s?[\w-]+)?)`;
/** A number that includes its set code: `OP01-016`, `MACR-EN036`, `P-001`, `WTR150`. */
const CODE = String.raw`[(\[]?(?<number>[a-z\d]*[a-z][a-z\d]*-[a-z]{0,3}\d{2,3}[a-z*]?(?:/\d{2,3})?|[a-z\d][a-z]{2,3}\d{3})(?:_[a-z]\d)?[)\]]?`;
const BRACKETED = String.raw`[(\[](?<set>(?:[^()[\]]|\([^()]*\))+)[)\]]`;
const NAME = String.raw`(?<name>.*?[^\s,;])`;
const GAP = String.raw`(?:\s[-–—]\s|[\s,;]+)`;

const form = (source: string, isGuess = false): { pattern: RegExp; isGuess: boolean } => ({
  pattern: new RegExp(`^${source}$`, 'iu'),
  isGuess,
});

/** Tried in order. The whole text is tried as a name before it is tried as a bare code. */
const FORMS = [
  // XMage writes `[KTK:248] Name`, Deckstats `[2XM#310] Name`, and Forge `Name|KTK|1`.
  form(String.raw`\[(?<set>\w+)[:#]${NUMBER}\]\s*${NAME}`),
  form(String.raw`${NAME}\|(?<set>\w+)(?:\|\[${NUMBER}\]|\|\d+)?`),
  form(String.raw`${NAME}\s*${BRACKETED}\s*${NUMBER}`),
  form(`${NAME}${GAP}${CODE}`, true),
  // `(UMA)` is a set if the card is in it, and otherwise a part of the name, like `(Borderless)`.
  form(String.raw`${NAME}\s*${BRACKETED}`, true),
  form(NAME, true),
  form(`${CODE}(?:${GAP}${NAME})?`),
  form(String.raw`${NAME}\s*[(\[]${NUMBER}[)\]]`),
  form(`${NAME}${GAP}${NUMBER}`, true),
  form(String.raw`${NAME}${GAP}(?<bare>[\w:&-]{2,8})${GAP}${NUMBER}`),
  form(String.raw`${NAME}${GAP}(?<set>[\w-]{2,6})`, true),
  form(`${NAME}${GAP}${NUMBER}`),
  form(String.raw`${NAME}\s*${BRACKETED}`),

  form(String.raw`${BRACKETED}\s*${NAME}`),
  form(`${NUMBER}${GAP}${NAME}`, true),
];

const NO_SETS: readonly string[] = [];

const BASIC_ENERGY_LINE = new RegExp(`^(${BASIC_ENERGY.source})(?: [\\w-]+){1,2}$`, 'i');

function namings(text: string): Naming[] {
  return FORMS.flatMap(({ pattern, isGuess }) => {
    const groups = pattern.exec(text)?.groups;
    if (!groups) return [];
    const { name = '', bare, set = bare, number = null } = groups;
    return [{ name, sets: set ? [set] : NO_SETS, number, isGuess, isSetBare: !!bare }];
  });
}

/** Takes `*F*`, `(foil)`, `NM` or `Japanese` off the end, for as long as there are any. */
function withoutVariant(text: string, wanted: WantedVariant): [string, WantedVariant] {
  for (const ending of [/[\s,;]+(\S+ \S+)$/, /[\s,;]+([^\s,;]+)$/]) {
    const found = ending.exec(text);
    const said = found?.[1] && readVariantWords(found[1]);
    if (!said) continue;
    const rest = text.slice(0, found.index).replace(/\s[-–—]$/, '');
    return withoutVariant(rest, withVariant(wanted, said));
  }
  // PriceCharting writes `Charizard [1st Edition] #4`.
  const [marked, printing = ''] = /\s\[([^\]]+)\](?=\s#|$)/.exec(text) ?? [];
  if (marked && isPrinting(printing))
    return withoutVariant(text.replace(marked, ''), withVariant(wanted, readPrinting(printing)));
  return [text, wanted];
}

/** Lists each field, because objects made by spreading use more memory in a long list. */
export function toParse(
  { name, sets, number, isGuess = false, isSetBare = false }: Naming,
  { finish, edition, condition, language }: WantedVariant,
  quantity: number,
): LineParse {
  return { quantity, name, sets, number, isGuess, isSetBare, finish, edition, condition, language };
}

export function asName(name: string, isGuess = false): Naming {
  return { name, sets: NO_SETS, number: null, isGuess };
}

function literalParses(text: string, wanted: WantedVariant, quantity: number): LineParse[] {
  // Pokémon TCG Live writes `Basic {P} Energy`.
  const whole = text.replace(
    /\{([A-Z])\}/gi,
    (all, type: string) => ENERGY_TYPES[type.toUpperCase()] ?? all,
  );
  const [bare, variant] = withoutVariant(whole, wanted);
  const all = [...namings(bare), asName(bare)];
  // Deck lists give a basic energy codes that are no set's, such as `BRS R` and `XYEnergy 9`.
  const [, energy] = BASIC_ENERGY_LINE.exec(bare) ?? [];
  const kept = energy ? [...all.map((each) => ({ ...each, isGuess: true })), asName(energy)] : all;
  const parses = kept.map((naming) => toParse(naming, variant, quantity));
  // The end may belong to the name after all, as in `Sol Ring (Surge Foil)`.
  return bare === whole ? parses : [toParse(asName(whole, true), wanted, quantity), ...parses];
}

const SAYS_HIT_POINTS = new RegExp(String.raw`(?<![)\]#/])\s${HIT_POINTS} ?hp(?=$|[\s,;])`, 'i');

/** Every parse, the likeliest first. The last treats all the text as a name. */
export function parsesOf(text: string, wanted: WantedVariant, quantity: number): LineParse[] {
  const parses = literalParses(text, wanted, quantity);
  if (!SAYS_HIT_POINTS.test(text)) return parses;
  // `50 HP` is a Pokémon's hit points. Only after a set is it number 50, heavily played.
  const inSet = parses.filter(({ sets, number }) => sets.length > 0 && number !== null);
  return [
    ...inSet.map((parse) => ({ ...parse, isGuess: true })),
    ...literalParses(text.replace(SAYS_HIT_POINTS, ''), wanted, quantity),
  ];
}

/** The parses of free text, with what the rest of its row or line says filled in. */
export function parsesBeside(text: string, besides: LineParse): LineParse[] {
  return parsesOf(text, besides, besides.quantity).flatMap((parse) => {
    const saysSetTwice = parse.sets.length > 0 && besides.sets.length > 0;
    if (saysSetTwice || (parse.number && besides.number)) return [];
    const sets = parse.sets.length > 0 ? parse.sets : besides.sets;
    return toParse(
      { ...parse, sets, number: parse.number ?? besides.number },
      parse,
      parse.quantity,
    );
  });
}
