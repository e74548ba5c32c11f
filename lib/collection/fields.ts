// Validates what an owner says about a holding, whether it comes from a form, the API or a file.
import { z } from 'zod';
import { formatCount } from '@/lib/format/counts';
import { readMoney } from '@/lib/format/money';
import { fullSlug } from '@/lib/format/slug';
import { readCondition, readLanguage } from '@/lib/identify/variants';
import { rankOffers } from '@/lib/prices/offers';
import { MAX_CENTS, type Card } from '@/types/card';
import { DEFAULT_BINDER, LIMITS } from '@/types/collection';
import type { HoldingFields, NewHolding, RememberedCard } from '@/types/collection';
import { Refusal } from './refusal';

/** PostgreSQL takes no NUL, and half a surrogate pair is no text. */
const tidy = (text: string): string =>
  text
    .replace(/\r\n?/g, '\n')
    .replace(/(?![\n\t])\p{Cc}|\p{Cs}/gu, '')
    .trim();

export const labelOf = (text: string): string => tidy(text).replace(/\s+/g, ' ');

function text(name: string, most: number, clean = labelOf): z.ZodType<string> {
  return z
    .string(`The ${name} must be a text.`)
    .nullable()
    .transform((given) => clean(given ?? ''))
    .refine(
      (given) => [...given].length <= most,
      `The ${name} can have ${most} characters at most.`,
    );
}

function read<T>(message: string, reader: (given: string) => T | undefined): z.ZodType<T> {
  return z.union([z.string(), z.number(), z.null()], message).transform((given, context) => {
    const value = reader(String(given ?? '').trim());
    if (value === undefined) context.addIssue(message);
    return value === undefined ? z.NEVER : value;
  });
}

/** A sign is refused, because it might not be that of the currency beside it. */
function amount(name: string): z.ZodType<number | null> {
  return read(`The ${name} must be a plain amount, such as 4.50.`, (given) => {
    const money = readMoney(given);
    if (given === '') return null;
    return money && !money.unit && money.cents <= MAX_CENTS ? money.cents : undefined;
  });
}

export const binderSchema = text('binder’s name', LIMITS.labelLength).transform(
  (name) => name || DEFAULT_BINDER,
);

/** Every field may be left out. */
export const fieldsSchema = z
  .object({
    quantity: read(
      `The count must be a whole number from 1 to ${formatCount(LIMITS.copies)}.`,
      (given) =>
        /^\d+$/.test(given) && Number(given) >= 1 && Number(given) <= LIMITS.copies
          ? Number(given)
          : undefined,
    ),
    printing: text('printing', 200).transform((name) => name || null),
    condition: read(
      'The condition must be nm, lp, mp, hp, dmg or sealed.',
      (given) => readCondition(given)?.condition ?? undefined,
    ),
    language: text('language', LIMITS.labelLength).transform(
      (name) => readLanguage(name) ?? 'English',
    ),
    binder: binderSchema,
    grade: text('grade', LIMITS.labelLength),
    paid: amount('price paid'),
    ownPrice: amount('own price'),
    paidCurrency: read('The currency must be a code, such as USD.', (given) =>
      given === '' ? null : /^[A-Z]{3}$/.exec(given.toUpperCase())?.[0],
    ),
    note: text('note', LIMITS.noteLength, tidy),
  } satisfies Record<keyof HoldingFields, unknown>)
  .partial();

/** Throws a `Refusal` that names the first fault. */
export function parse<T>(schema: z.ZodType<T>, given: unknown): T {
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  throw new Refusal(result.error.issues[0]?.message ?? 'That cannot be read.');
}

export function remembered({
  id,
  name,
  game,
  set,
  number,
}: Pick<Card, 'id' | 'name' | 'game' | 'set' | 'number'>): RememberedCard {
  return { id, name, game, set: set.name, setCode: set.code, number };
}

/** In the order of the price rule. */
export function printingsOf(card: Card): string[] {
  return [...new Set(rankOffers(card).map(({ variant }) => variant.printing))];
}

/** The card's own spelling of a printing that is given by its name or slug. */
export function printingCalled(card: Card, given: string): string {
  const printings = printingsOf(card);
  const printing = printings.find((each) => fullSlug(each) === fullSlug(given));
  if (printing) return printing;
  const known = printings.length > 0 ? ` It comes as ${printings.join(', ')}.` : '';
  throw new Refusal(`${card.name} has no printing “${given}”.${known}`, 422);
}

export const BLANK_FIELDS: HoldingFields = {
  quantity: 1,
  printing: null,
  condition: 'nm',
  language: 'English',
  binder: DEFAULT_BINDER,
  grade: '',
  paid: null,
  ownPrice: null,
  paidCurrency: null,
  note: '',
};

/** What is not given is as a search shows the card: its first printing, Near Mint or sealed. */
export function holdingOf(
  card: Card,
  fields: Partial<HoldingFields>,
  isSample: boolean,
): NewHolding {
  const offers = rankOffers(card).map(({ variant }) => variant);
  const printing = fields.printing
    ? printingCalled(card, fields.printing)
    : (offers[0]?.printing ?? null);
  return {
    ...BLANK_FIELDS,
    condition: card.kind === 'sealed' ? 'sealed' : 'nm',
    language: offers.find((each) => each.printing === printing)?.language ?? 'English',
    ...fields,
    printing,
    card: remembered(card),
    added: Date.now(),
    isSample,
    review: null,
  };
}
