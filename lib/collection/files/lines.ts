// What a list's lines become in a collection. A guess is never stored as a fact: it waits for review.
import type { Catalogue } from '@/lib/catalogue';
import { BLANK_FIELDS, fieldsSchema, holdingOf } from '@/lib/collection/fields';
import { Refusal } from '@/lib/collection/refusal';
import { chunks } from '@/lib/format/chunks';
import { offerFor, printingFor } from '@/lib/holdings/offer';
import { CARDS_AT_ONCE, PROXY_NOTE } from '@/lib/holdings/value';
import { gradeIn } from '@/lib/identify/patterns';
import { paidOf } from '@/lib/lists/paid';
import { UNGRADED_PRICE } from '@/lib/lists/read/answers';
import { isAboutChoice } from '@/lib/lists/read/table/own-notes';
import type { Card } from '@/types/card';
import type { HoldingFields, NewHolding } from '@/types/collection';
import type { IdentifiedLine } from '@/types/list';
import type { Currency, Pricing } from '@/types/money';

interface Context {
  catalogue: Catalogue;
  pricing: Pricing;
  isDemo: boolean;
  /** Of the amounts paid that name none. */
  paidCurrency: Currency;
}

export const faultInLine = (line: number, fault = 'It cannot be read.'): Refusal =>
  new Refusal(`Line ${line}: ${fault} Nothing was imported.`, 422);

function fieldsOf(
  { line, holding, paid: written, kept }: IdentifiedLine,
  usual: Currency,
): Partial<HoldingFields> {
  const paid = written && paidOf(written, usual);
  const isAmount = paid?.cents && /^[A-Z]{3}$/.test(paid.currency);
  const { condition, language } = holding.variant;
  const read = fieldsSchema.safeParse({
    quantity: holding.quantity,
    ...(condition && { condition }),
    ...(language && { language }),
    binder: kept?.binder ?? '',
    grade:
      kept?.grade ||
      (holding.doubts.includes(UNGRADED_PRICE) ? gradeIn(holding.name) || 'graded' : ''),
    ...(isAmount &&
      paid.cents && { paid: paid.cents / paid.copies / 100, paidCurrency: paid.currency }),
    note: [kept?.note, paid && !isAmount && `Paid: ${written.amount}`].filter(Boolean).join('\n'),
  });
  if (read.success) return read.data;
  throw faultInLine(line, read.error.issues[0]?.message);
}

function holdingFor(line: IdentifiedLine, card: Card | undefined, context: Context): NewHolding {
  const { holding } = line;
  const fields = fieldsOf(line, context.paidCurrency);
  const doubts = [
    ...holding.doubts.filter((doubt) => doubt !== UNGRADED_PRICE),
    ...(holding.isProxy ? [PROXY_NOTE] : []),
  ];
  if (!card) {
    const { finish, edition } = holding.variant;
    return {
      ...BLANK_FIELDS,
      ...fields,
      printing: [edition, finish].filter(Boolean).join(' ') || null,
      card: {
        id: '',
        name: holding.name,
        game: line.game ?? '',
        set: '',
        setCode: null,
        number: null,
      },
      added: Date.now(),
      isSample: context.isDemo,
      review: { text: holding.name, reasons: doubts.length > 0 ? doubts : ['No card fits it.'] },
    };
  }
  const { printing, doubt } = printingFor(holding, card, context.pricing);
  // The price's notes tell where an edition or a finish was chosen for the line.
  const { notes } = offerFor(holding, card, context.pricing, 'tcgplayer');
  const reasons = doubts.concat(doubt ?? [], holding.printing ? [] : notes.filter(isAboutChoice));
  const review = reasons.length > 0 ? { text: holding.name, reasons } : null;
  return { ...holdingOf(card, { ...fields, printing }, context.isDemo), review };
}

/** One for each line, in their order. */
export async function holdingsOfLines(
  lines: readonly IdentifiedLine[],
  context: Context,
): Promise<NewHolding[]> {
  const holdings: NewHolding[] = [];
  for (const some of chunks(lines, CARDS_AT_ONCE)) {
    const loaded = await context.catalogue.cards(
      some.flatMap(({ holding }) => holding.cardId ?? []),
    );
    const cards = new Map<string | null, Card>(loaded.map((card) => [card.id, card]));
    holdings.push(...some.map((line) => holdingFor(line, cards.get(line.holding.cardId), context)));
  }
  return holdings;
}
