import { slug } from '@/lib/format/slug';
import { CONDITION_NAMES, CONDITIONS, type Card, type Offer, type Variant } from '@/types/card';
import { latestPrice } from './history';

export function isEnglish(variant: Variant): boolean {
  return variant.language.toLowerCase() === 'english';
}

/** `Near Mint`, or `Market` for a price that has no condition. */
export function conditionName(variant: Variant): string {
  return variant.condition ? CONDITION_NAMES[variant.condition] : 'Market';
}

export function isFoil(printing: string): boolean {
  return /foil|holo|etched/i.test(printing) && !/non-? ?(foil|holo)/i.test(printing);
}

/** Names an offer among its card's, in a URL too: `holofoil_nm_english`. */
export function offerKey({ variant, condition }: Offer): string {
  return `${slug(variant.printing)}_${condition}_${slug(variant.language)}`;
}

/** The newer price stands. On one day, a price by condition says more than a market price. */
function supersedes(offer: Offer, other: Offer): boolean {
  const newer = (offer.price?.day ?? -1) - (other.price?.day ?? -1);
  return newer === 0 ? offer.variant.condition !== null && !other.variant.condition : newer > 0;
}

function byPriceRule(a: Offer, b: Offer): number {
  return (
    Number(!a.price) - Number(!b.price) ||
    Number(!isEnglish(a.variant)) - Number(!isEnglish(b.variant)) ||
    CONDITIONS.indexOf(a.condition) - CONDITIONS.indexOf(b.condition) ||
    (a.price?.cents ?? 0) - (b.price?.cents ?? 0) ||
    (offerKey(a) < offerKey(b) ? -1 : 1)
  );
}

/**
 * A card's offers in the order of the price rule: priced, English, best condition, cheapest.
 * Under any filter, the card's price is that of the first offer that passes it.
 */
export function rankOffers(card: Pick<Card, 'kind' | 'variants'>): Offer[] {
  const standing = new Map<string, Offer>();
  for (const variant of card.variants) {
    const condition = variant.condition ?? (card.kind === 'sealed' ? 'sealed' : 'nm');
    const offer: Offer = { variant, condition, price: latestPrice(variant.prices) };
    const key = offerKey(offer);
    const rival = standing.get(key);
    if (!rival || supersedes(offer, rival)) standing.set(key, offer);
  }
  return [...standing.values()].sort(byPriceRule);
}

/** `Holofoil · Near Mint`, with the language unless that is English. */
export function describeVariant(variant: Variant): string {
  const language = isEnglish(variant) ? [] : [variant.language];
  return [variant.printing, conditionName(variant), ...language].join(' · ');
}

const SOURCE_NAMES = new Map([
  ['tcgplayer', 'TCGplayer'],
  ['justtcg', 'JustTCG'],
  ['demo', 'Sample'],
]);

export function sourceName({ source }: Variant): string {
  return SOURCE_NAMES.get(source) ?? source;
}
