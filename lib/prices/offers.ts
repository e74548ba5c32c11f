import { fullSlug } from '@/lib/format/slug';
import {
  CONDITION_NAMES,
  CONDITIONS,
  isPlayed,
  type Card,
  type Condition,
  type Day,
  type Offer,
  type OfferGroup,
  type Variant,
} from '@/types/card';
import { CURRENT_DAYS, latestPrice } from './history';

/** A price by condition is preferred to a market price, unless that is over this many days newer. */
const CONDITION_PREFERENCE_DAYS = 7;

/** Its prices are only for played copies, and never change what a card's own price is. */
export const PLAYED_SOURCE = 'tcgtracking';

export function isPlayedSeries({ source }: Variant): boolean {
  return source === PLAYED_SOURCE;
}

export function isEnglish(variant: Variant): boolean {
  return variant.language.toLowerCase() === 'english';
}

/** `Near Mint`, or `Market` or Cardmarket's `Trend` for a price that has no condition. */
export function conditionName(variant: Variant): string {
  if (variant.condition) return CONDITION_NAMES[variant.condition];
  return variant.source === 'cardmarket' ? 'Trend' : 'Market';
}

export function isFoil(printing: string): boolean {
  return /foil|holo|etched/i.test(printing) && !/non-? ?(foil|holo)/i.test(printing);
}

/** Names a printing, condition and language of a card, in a URL too: `holofoil_nm_english`. */
export function offerKey({ variant, condition }: Offer, spell = fullSlug): string {
  return `${spell(variant.printing)}_${condition}_${spell(variant.language)}`;
}

/** Names one price series of a card: `holofoil_market_english_tcgplayer`. */
export function variantKey({ printing, condition, language, source }: Variant): string {
  return [fullSlug(printing), condition ?? 'market', fullSlug(language), source].join('_');
}

/** The day on which any source last said anything about the card's price, even "no price". */
function lastUpdateDay(variants: readonly Variant[]): Day {
  return Math.max(
    ...variants.map(({ prices, asking }) => Math.max(prices.at(-1)?.[0] ?? 0, asking?.day ?? 0)),
  );
}

/** Lower is better: a current price, an old one, an asking price alone, nothing. */
function tierOf({ price, asking }: Offer): number {
  if (price) return price.isCurrent ? 0 : 1;
  return asking ? 2 : 3;
}

function amountOf({ price, asking }: Offer): number {
  return price?.cents ?? asking?.low ?? 0;
}

/** Of several sources for one printing, condition and language, the one whose price counts is first. */
function bySource(a: Offer, b: Offer): number {
  const dayOf = ({ variant, price }: Offer): number =>
    price ? price.day + (variant.condition ? CONDITION_PREFERENCE_DAYS + 0.5 : 0) : 0;
  return (
    tierOf(a) - tierOf(b) ||
    dayOf(b) - dayOf(a) ||
    Number(!a.variant.asking) - Number(!b.variant.asking) ||
    amountOf(a) - amountOf(b) ||
    (a.variant.source < b.variant.source ? -1 : 1)
  );
}

function byPriceRule(a: Offer, b: Offer): number {
  return (
    Number(isPlayedSeries(a.variant)) - Number(isPlayedSeries(b.variant)) ||
    tierOf(a) - tierOf(b) ||
    Number(!isEnglish(a.variant)) - Number(!isEnglish(b.variant)) ||
    CONDITIONS.indexOf(a.condition) - CONDITIONS.indexOf(b.condition) ||
    amountOf(a) - amountOf(b) ||
    (offerKey(a) < offerKey(b) ? -1 : 1)
  );
}

/** Every series of a card, grouped, with the groups in the order of the price rule. */
export function groupOffers({ kind, variants }: Pick<Card, 'kind' | 'variants'>): OfferGroup[] {
  const own = variants.filter((variant) => !isPlayedSeries(variant));
  const [newestOwn, newestOfAll] = [lastUpdateDay(own), lastUpdateDay(variants)];
  // A played series may outrank another source's in its group, unless that is the card's own price.
  const lead = own.length < variants.length && rankOffers({ kind, variants: own })[0]?.variant;
  const byLead = (a: Offer, b: Offer): number =>
    Number(b.variant === lead) - Number(a.variant === lead);
  const groups = new Map<string, OfferGroup>();
  for (const variant of variants) {
    const newest = isPlayedSeries(variant) ? newestOfAll : newestOwn;
    const offer: Offer = {
      variant,
      condition: variant.condition ?? (kind === 'sealed' ? 'sealed' : 'nm'),
      price: latestPrice(variant.prices, newest),
      asking: variant.asking && newest - variant.asking.day <= CURRENT_DAYS ? variant.asking : null,
    };
    const key = offerKey(offer);
    if (!groups.get(key)?.push(offer)) groups.set(key, [offer]);
  }
  for (const group of groups.values()) {
    const asking = group.find((offer) => offer.asking)?.asking ?? null;
    for (const offer of group) offer.asking = asking;
    group.sort((a, b) => byLead(a, b) || bySource(a, b));
  }
  return [...groups.values()].sort(([a], [b]) => byPriceRule(a, b));
}

/**
 * One offer for each printing, condition and language, in the order of the price rule: current,
 * English, best condition, cheapest. Under any filter, the first that passes is the card's price.
 */
export function rankOffers(card: Pick<Card, 'kind' | 'variants'>): Offer[] {
  return groupOffers(card).map(([offer]) => offer);
}

/** `Holofoil · Near Mint`, with the language unless that is English. */
export function describeVariant(variant: Variant): string {
  const language = isEnglish(variant) ? [] : [variant.language];
  return [variant.printing, conditionName(variant), ...language].join(' · ');
}

/** Which copy a price is for: `Holofoil`, `Foil · Lightly Played · Japanese`, `Normal · Lowest listing`. */
export function describeOffer({ variant, price }: Offer, ofCopy?: Condition | null): string {
  const known = isPlayed(ofCopy) ? ofCopy : variant.condition;
  const condition = price && known && CONDITION_NAMES[known];
  const language = !isEnglish(variant) && variant.language;
  return [variant.printing, condition, language, !price && 'Lowest listing']
    .filter(Boolean)
    .join(' · ');
}

const SOURCE_NAMES = new Map([
  ['tcgplayer', 'TCGplayer'],
  ['justtcg', 'JustTCG'],
  [PLAYED_SOURCE, 'TCGTracking'],
  ['cardmarket', 'Cardmarket'],
  ['demo', 'Sample'],
]);

export function sourceName({ source }: Variant): string {
  return SOURCE_NAMES.get(source) ?? source;
}

/** `Holofoil · Market · TCGplayer` */
export function describeSeries(variant: Variant): string {
  return `${describeVariant(variant)} · ${sourceName(variant)}`;
}
