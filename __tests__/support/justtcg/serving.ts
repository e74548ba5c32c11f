import { uuidOf, wireSlug, type StockCard, type StockVariant } from './stock';

export type Options = Record<string, string | undefined>;

const DAY_SECONDS = 86_400;

/** `1y` is documented, but has been seen to bring only a week. */
export const HISTORY_DAYS = new Map([
  ['7d', 7],
  ['30d', 30],
  ['90d', 90],
  ['180d', 180],
  ['1y', 7],
]);

const CONDITION_CODES: Options = {
  S: 'Sealed',
  NM: 'Near Mint',
  LP: 'Lightly Played',
  MP: 'Moderately Played',
  HP: 'Heavily Played',
  DMG: 'Damaged',
};

function allows(list: string | undefined, value: string | null): boolean {
  return !list || list.split(',').some((item) => (CONDITION_CODES[item] ?? item) === value);
}

export function variantId(card: StockCard, { condition, printing }: StockVariant): string {
  const parts = printing === 'Normal' ? [condition] : [condition, printing];
  return [card.id, ...parts.map((part) => wireSlug(part))].join('_');
}

/** Flat until a week ago, then a straight line to the current price. */
function historyOf(variant: StockVariant, days: number, now: number): StockVariant['priceHistory'] {
  const { price, priceChange7d = 0, priceHistory, lastUpdated } = variant;
  const start = now - days * DAY_SECONDS;
  if (priceHistory !== undefined) return priceHistory && priceHistory.filter(({ t }) => t > start);
  if (price === null) return null;
  const weekAgo = price / (1 + priceChange7d / 100);
  return Array.from({ length: days }, (_, index) => {
    const age = days - 1 - index;
    const dollars = price + ((weekAgo - price) * Math.min(age, 7)) / 7;
    return { p: Math.round(dollars * 100) / 100, t: (lastUpdated ?? now) - age * DAY_SECONDS };
  }).filter(({ t }) => t > start);
}

function statusOf({ price, lastKnownPrice }: StockVariant): string {
  if (price !== null) return 'current';
  return lastKnownPrice === undefined ? 'unpriced' : 'expired';
}

/** The card with the variants that the options ask for; none if that hides it altogether. */
export function narrow(card: StockCard, options: Options): StockCard[] {
  const shown = card.variants.filter(
    (variant) =>
      (variant.price !== null || options.include_null_prices === 'true') &&
      allows(options.condition, variant.condition) &&
      allows(options.printing, variant.printing),
  );
  if (shown.length === 0 && options.include_null_prices !== 'true') return [];
  const variants = shown.filter(({ language }) => allows(options.language, language ?? 'English'));
  return [{ ...card, variants }];
}

export function serveCard(card: StockCard, options: Options): object {
  const now = Math.floor(Date.now() / 1000);
  const days = HISTORY_DAYS.get(options.priceHistoryDuration ?? '7d') ?? 7;
  const variants = card.variants.map((variant) => ({
    id: variantId(card, variant),
    uuid: uuidOf(variantId(card, variant)),
    lastUpdated: now,
    priceStatus: statusOf(variant),
    priceChange24hr: null,
    priceChange7d: null,
    ...variant,
    priceHistory: options.include_price_history === 'false' ? null : historyOf(variant, days, now),
  }));
  return { ...card, variants };
}
