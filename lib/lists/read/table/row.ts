// Turns one table row into list entries.
import { readMoney } from '@/lib/format/money';
import { PITCH_COLORS } from '@/lib/games/facts';
import { hasGrade } from '@/lib/identify/patterns';
import {
  ANY_VARIANT,
  isEdition,
  isPrinting,
  readCondition,
  readLanguage,
  readPrinting,
  withVariant,
} from '@/lib/identify/variants';
import { isNo, isUngraded, isYes, UNGRADED_PRICE } from '@/lib/lists/read/answers';
import { fold } from '@/lib/query/fold';
import type { CardDescription, WantedVariant } from '@/types/identify';
import type { ColumnType, Entry } from '@/types/list-file';
import { isRarity } from './by-values';
import { onAmericanScale } from './condition-scale';
import { copiesIn, type Copies } from './copies';
import type { Cell, Cells, Layout } from './layout';
import { ownNotesIn } from './own-notes';

/** Cardmarket numbers these from 1. Its conditions are given as their usual American equals. */
const CARDMARKET_CODES: Partial<Record<ColumnType, string[]>> = {
  condition: ['nm', 'nm', 'lp', 'lp', 'mp', 'hp', 'dmg'],
  language: ['en', 'fr', 'de', 'es', 'it', 'zhs', 'ja', 'pt', 'ru', 'ko', 'zht'],
};

/** Yu-Gi-Oh! lists call this the edition, and other lists call the set so. */
const isPrintRun = (text: string): boolean => isEdition(text) && !/^unl/i.test(text);

function printingIn({ field, text }: Cell): Partial<WantedVariant> {
  const isEditionColumn = field.type === 'edition';
  if (isYes(text)) return readPrinting(field.printing ?? (isEditionColumn ? '1st' : 'foil'));
  // "No" under Reverse Holo leaves open whether the card is a holo.
  if (isNo(text))
    return isEditionColumn || field.printing === 'reverse' ? {} : { finish: 'normal' };
  return readPrinting(isEditionColumn ? text.replace(/^alpha$/i, '1st') : text);
}

function variantIn(cells: Cells, layout: Layout, warnings: string[]): WantedVariant {
  const [condition, language] = (['condition', 'language'] as const).map((type) => {
    const { text = '', field } = cells(type)[0] ?? {};
    const numbered = layout.has('cardmarket') && CARDMARKET_CODES[type]?.[Number(text) - 1];
    return numbered || (field?.isEuropeanScale ? onAmericanScale(text) : text);
  });
  const grades = cells('grade')
    .map(({ text }) => text)
    .filter((text) => !isUngraded(text));
  const isGraded = hasGrade(condition ?? '') || grades.some((grade) => !readCondition(grade));
  const stated = readCondition(condition || (grades[0] ?? ''));
  if (isGraded) warnings.push(UNGRADED_PRICE);
  else if (!stated)
    warnings.push(`The condition “${condition}” is not one that prices are kept for.`);

  const sets = cells('set').map(({ text }) => text);
  const said: Partial<WantedVariant>[] = [
    // `Base Set (Unlimited)`
    ...sets
      .map((set) => /\((.*)\)$/.exec(set)?.[1] ?? '')
      .filter(isEdition)
      .map(readPrinting),
    ...sets.filter(isPrintRun).map(readPrinting),
    stated ?? {},
    ...[...cells('edition'), ...cells('finish')].map(printingIn),
    ...cells('treatment')
      .filter(({ text }) => isPrinting(text))
      .map(printingIn),
    { language: readLanguage(language ?? '') },
  ];
  return said.reduce(withVariant, ANY_VARIANT);
}

/** The name with its pitch and treatment in brackets, as TCGplayer writes it. */
function nameIn(cells: Cells): string {
  const name = cells('name')[0]?.text ?? '';
  const marks = [
    ...cells('pitch').map(({ text }) => PITCH_COLORS.get(text) ?? text),
    ...cells('treatment').map(({ text }) => text),
  ].filter(
    (mark) =>
      /\p{L}/u.test(mark) && !isPrinting(mark) && !isNo(mark) && !fold(name).endsWith(fold(mark)),
  );
  return name && [name, ...marks.map((mark) => `(${mark})`)].join(' ');
}

function idsIn(cells: Cells): CardDescription['ids'] {
  // A spreadsheet may have formatted the id as a number: 526,193 or 526193.0.
  const digits = (type: ColumnType): string | undefined => {
    const id = cells(type)[0]?.text;
    return id && /^[\d,.' ]+$/.test(id) ? id.replace(/[.,]0{1,2}$|\D/g, '') : id;
  };
  return {
    tcgplayer: digits('tcgplayer'),
    scryfall: cells('scryfall')[0]?.text.toLowerCase(),
    unlabelled: digits('id'),
    cardmarket: digits('cardmarket'),
    passcode: digits('passcode')?.replace(/^0+/, ''),
  };
}

/** What a row says that may change its price, and that was not read. */
function doubtsIn(cells: Cells, layout: Layout): string[] {
  const unread = cells('ignore').filter(({ field, text }) => {
    if (field.mayBeCount) return !layout.has('quantity') || Number(text) !== 0;
    if (!/\p{L}/u.test(text)) return false;
    const isNote = /note|comment|remark/i.test(field.heading);
    return (
      hasGrade(text) ||
      isPrinting(text) ||
      (isRarity(text) && !layout.has('rarity')) ||
      (isNote && /\b(?:foil|holo|1st ed|first ed|shadowless)/i.test(text))
    );
  });
  const altered = cells('altered').filter(({ text }) => !isNo(text));
  return [
    ...unread.map(({ field, text }) => `“${text}” under “${field.heading}” was not read.`),
    ...altered.map(
      ({ field }) => `It is marked “${field.heading}”, and the price is for a plain copy.`,
    ),
  ];
}

function paidIn(cells: Cells, allCopies: readonly Copies[]): Entry['paid'] {
  const [paid] = [...cells('paid'), ...cells('paid-total')];
  if (!paid) return undefined;
  const { text, field } = paid;
  const owned = allCopies.filter(({ exclusion }) => !exclusion);
  const count = (owned.length > 0 ? owned : allCopies).reduce(
    (sum, each) => sum + each.quantity,
    0,
  );
  const copies = field.type === 'paid-total' ? Math.max(1, count) : 1;
  if (/pennies|cents/i.test(field.heading))
    return { amount: (Number(text) / 100).toFixed(2), currency: 'USD', copies, decimals: 2 };
  // The amount's own sign outranks the heading's, unless it is one that several currencies share.
  const hasOwnSign = !['$', '¥'].includes(readMoney(text)?.unit ?? '$');
  const inHeading = /[$€£¥]|\b[A-Z]{3}\b(?<!PER|ALL|SUM)(?=\)|$)/.exec(field.heading)?.[0];
  const currency = cells('currency')[0]?.text ?? (hasOwnSign ? undefined : inHeading);
  return { amount: text, currency, copies, decimals: field.decimals };
}

/** Never empty. */
export function entriesOf(line: number, cells: Cells, layout: Layout, notes: string[]): Entry[] {
  const own = ownNotesIn(cells);
  const warnings = [...notes, ...own.doubts, ...doubtsIn(cells, layout)];
  const wanted = variantIn(cells, layout, warnings);
  const name = nameIn(cells);
  const sets = cells('set')
    .map(({ text }) => text)
    .filter((set) => !isPrintRun(set));
  const number = cells('number')[0]?.text.replace(/[.,]0+$/, '') ?? null;
  const ids = idsIn(cells);
  const place = [sets[0] && `(${sets[0]})`, number].filter(Boolean);
  const text = [name, ...place].join(' ').trim() || (Object.values(ids ?? {}).find(Boolean) ?? '');
  const [game, rarity] = [cells('game')[0]?.text, cells('rarity')[0]?.text];
  const isProxy = own.isProxy || cells('proxy').some((cell) => isYes(cell.text));
  const copies = copiesIn(cells, layout);
  const paid = paidIn(cells, copies);
  const hasBlankFinish =
    cells('finish').length === 0 &&
    layout.fields('finish').some(({ samples }) => samples.length > 0);

  return copies.map(({ quantity, printing, exclusion, warning }) => {
    const variant = printing ? withVariant(wanted, readPrinting(printing)) : wanted;
    return {
      line,
      text,
      quantity,
      description: { text: name, sets, number, rarity, variant, ids },
      game,
      isProxy,
      hasBlankFinish,
      exclusion,
      paid,
      warnings: warning ? [warning, ...warnings] : warnings.slice(),
    };
  });
}
