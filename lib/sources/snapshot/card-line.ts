import { z } from 'zod';
import { CONDITION_NAMES, CONDITIONS, KINDS, MAX_CENTS, type IncomingCard } from '@/types/card';
import { factsSchema } from './facts';
import { invalidDateMessage, priceSeries, readDay } from './prices';
import { quote } from './problem';

const MAX_NAME = 500;
const MAX_LABEL = 300;
const MAX_FAULTS_SHOWN = 3;
const COLOUR_CODE = /\u001b\[[\d;]*m/g;

/** Removes control characters. Tabs and line breaks become a space, to keep words apart. */
function clean(text: string): string {
  if (!/\p{Cc}/u.test(text)) return text.trim();
  return text
    .replace(COLOUR_CODE, '')
    .replace(/[\t\n\r]+/g, ' ')
    .replace(/\p{Cc}/gu, '')
    .trim();
}

const cleaned = z.string().overwrite(clean);
const name = cleaned.min(1).max(MAX_NAME);
const label = cleaned.min(1).max(MAX_LABEL);

/** Null for a field that is missing, null or blank. */
const optional = cleaned
  .max(MAX_LABEL)
  .nullish()
  .transform((text) => text || null);

/** Scripts and spreadsheets write ids and collector numbers as numbers. */
function digits(value: unknown): unknown {
  return Number.isSafeInteger(value) ? String(value) : value;
}

const optionalId = z.preprocess(digits, optional).optional();

/** An optional field. It is an error if `read` does not recognise its text. */
function readAs<T>(
  read: (text: string) => T | null | undefined,
  fault: (text: string) => string,
): z.ZodType<T | null> {
  return optional.transform((text, context) => {
    if (text === null) return null;
    const value = read(text) ?? null;
    if (value === null) context.issues.push({ code: 'custom', message: fault(text), input: text });
    return value;
  });
}

const CONDITION_SPELLINGS = new Map(
  CONDITIONS.flatMap((slug) => [
    [slug, slug],
    [CONDITION_NAMES[slug].toLowerCase(), slug],
  ]),
);

const cents = z
  .int({ error: 'should be a whole number of cents (write $1.50 as 150)' })
  .min(1, 'should be above 0')
  .max(MAX_CENTS, `is over the limit of ${MAX_CENTS} cents`);

const asking = z.object({
  day: label.transform((text, context) => {
    const day = readDay(text);
    if (day === null)
      context.issues.push({ code: 'custom', message: invalidDateMessage(text), input: text });
    return day ?? z.NEVER;
  }),
  low: cents,
  mid: cents.nullish().transform((mid) => mid ?? null),
});

const address = z.preprocess(
  digits,
  label.regex(/^(?!\.+$)[\w.~-]*$/, {
    error: ({ input }) => `${quote(input)} cannot be part of a URL; use a-z, 0-9, "-" and "_"`,
  }),
);

const setSlug = z.string().regex(/^[a-z0-9-]{1,200}$/, {
  error: ({ input }) => `${quote(input)} is no slug, such as "base-set-pokemon"`,
});

const variant = z.object({
  printing: label,
  condition: readAs(
    (text) => CONDITION_SPELLINGS.get(text.toLowerCase()),
    (text) => `${quote(text)} is none of ${Object.values(CONDITION_NAMES).join(', ')}`,
  ),
  language: optional.transform((language) => language ?? 'English'),
  source: label,
  prices: priceSeries,
  asking: asking
    .nullish()
    .transform((given) => given ?? undefined)
    .optional(),
});

const cardLine = z.object({
  id: address,
  game: label.toLowerCase().regex(/^(?:[a-z0-9]+(?:-[a-z0-9]+)*)?$/, {
    error: ({ input }) => `${quote(input)} is no game id, such as "magic-the-gathering"`,
  }),
  gameName: optional,
  name,
  set: z.object({
    name,
    code: optional,
    released: readAs(readDay, invalidDateMessage),
    justtcgId: optionalId,
    tcgplayerId: optionalId,
    slug: setSlug.nullish(),
    aliases: z.array(z.object({ name, code: optional, slug: setSlug })).nullish(),
  }),
  number: optionalId,
  rarity: optional,
  kind: readAs(
    (text) => KINDS.find((kind) => kind === text.toLowerCase()),
    (text) => `${quote(text)} is neither ${KINDS.join(' nor ')}`,
  ),
  ids: z.object({ tcgplayer: optionalId, scryfall: optionalId, justtcg: optionalId }).nullish(),
  isPresale: z.boolean().nullish(),
  hasPicture: z.boolean().nullish(),
  formerIds: z.array(address).nullish(),
  facts: factsSchema.nullish(),
  variants: z.array(variant).nullish(),
  cardmarket: z.object({ id: z.preprocess(digits, label), variants: z.array(variant) }).nullish(),
});

function toCard({ gameName, set, ids, ...line }: z.infer<typeof cardLine>): IncomingCard {
  const card: IncomingCard = {
    id: line.id,
    game: line.game,
    name: line.name,
    set: { name: set.name, code: set.code, released: set.released },
    number: line.number ?? null,
    rarity: line.rarity,
    kind: line.kind,
    ids: {},
    variants: line.variants ?? [],
  };
  if (gameName) card.gameName = gameName;
  if (set.justtcgId) card.set.justtcgId = set.justtcgId;
  if (set.tcgplayerId) card.set.tcgplayerId = set.tcgplayerId;
  if (set.slug) card.set.slug = set.slug;
  if (set.aliases) card.set.aliases = set.aliases;
  if (typeof line.isPresale === 'boolean') card.isPresale = line.isPresale;
  if (typeof line.hasPicture === 'boolean') card.hasPicture = line.hasPicture;
  if (line.formerIds) card.formerIds = line.formerIds;
  if (line.cardmarket) card.cardmarket = line.cardmarket;
  if (line.facts) card.facts = line.facts;
  if (ids?.tcgplayer) card.ids.tcgplayer = ids.tcgplayer;
  if (ids?.scryfall) card.ids.scryfall = ids.scryfall;
  if (ids?.justtcg) card.ids.justtcg = ids.justtcg;
  return card;
}

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'too_small') return 'is blank';
  if (issue.code === 'too_big') return `is longer than ${issue.maximum} characters`;
  if (issue.code !== 'invalid_type') return undefined;
  if (issue.input === undefined) return 'is missing';
  return `should be ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${quote(issue.input)}`;
}

const compiledLine = z.compile(cardLine);

/** The card on a parsed line, or what is wrong with it. */
export function readCard(json: unknown): IncomingCard | string {
  const { data, error } = compiledLine.safeParse(json, { error: describeIssue });
  if (!error) return toCard(data);
  return error.issues
    .slice(0, MAX_FAULTS_SHOWN)
    .map(({ path, message }) => `${z.core.toDotPath(path) || 'the line'}: ${message}`)
    .join('; ');
}
