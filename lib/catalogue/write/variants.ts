// Merges incoming prices into a card's series. Each source has series of its own.
import { mergeHistory, trimNoPriceRun } from '@/lib/prices/history';
import { isEnglish, variantKey } from '@/lib/prices/offers';
import type { Day, Variant } from '@/types/card';
import type { Origin, ServiceReply } from './owners';

export function isTcgplayerMarket({ source, condition }: Variant): boolean {
  return source === 'tcgplayer' && condition === null;
}

const lastDay = ({ prices }: Variant): Day => prices.at(-1)?.[0] ?? -Infinity;

/** Ends the series with "no price" on `day` and drops its asking price, unless it has a later point. */
export function withNoPrice(variant: Variant, day: Day): Variant {
  if (lastDay(variant) > day) return variant;
  const prices = trimNoPriceRun(mergeHistory(variant.prices, [[day, 0]]));
  return { ...variant, prices, asking: undefined };
}

function mergeVariant(held: Variant, incoming: Variant, origin: Origin): Variant {
  const [day = 0, cents = 0] = incoming.prices.at(-1) ?? [];
  if (origin === 'import') {
    const prices = mergeHistory(held.prices, incoming.prices);
    const isNewer = (incoming.asking?.day ?? -Infinity) >= (held.asking?.day ?? -Infinity);
    return { ...held, prices, asking: isNewer ? incoming.asking : held.asking };
  }
  // JustTCG dates a price by its last change, so a price that returns may be older than our "no price"
  // point. Remove such points, or the series would still end without a price.
  const isBack = origin.service === 'justtcg' && cents > 0;
  const kept = isBack
    ? held.prices.filter(([then, price]) => price > 0 || then <= day)
    : held.prices;
  return {
    ...held,
    prices: trimNoPriceRun(mergeHistory(kept, incoming.prices)),
    asking: origin.day >= (held.asking?.day ?? -Infinity) ? incoming.asking : held.asking,
  };
}

/** TCGplayer has one series for each printing. One that was taken for English keeps its history. */
function withTrueLanguage(
  held: readonly Variant[],
  listed: readonly Variant[],
): readonly Variant[] {
  const language = listed[0]?.language ?? 'English';
  if (language === 'English') return held;
  const corrected = held.map((variant) =>
    isTcgplayerMarket(variant) && isEnglish(variant) ? { ...variant, language } : variant,
  );
  return mergeVariants([], corrected, 'import');
}

export function mergeVariants(
  held: readonly Variant[],
  incoming: readonly Variant[],
  origin: Origin,
): readonly Variant[] {
  // A service that lists a variant without any price says "no price" today.
  const given = incoming.map((variant) =>
    origin !== 'import' && variant.prices.length === 0 ? withNoPrice(variant, origin.day) : variant,
  );
  if (held.length + given.length < 2) return [...held, ...given];
  const isSync = origin !== 'import' && origin.service === 'tcgcsv';
  const known = isSync ? withTrueLanguage(held, incoming) : held;
  const merged = new Map(known.map((variant) => [variantKey(variant), variant]));
  for (const variant of given) {
    const key = variantKey(variant);
    const earlier = merged.get(key);
    merged.set(key, earlier ? mergeVariant(earlier, variant, origin) : variant);
  }
  return [...merged.values()];
}

/** Ends the service's own series that its reply left out. */
export function endUnlisted(
  variants: readonly Variant[],
  listed: readonly Variant[],
  { service, day }: ServiceReply,
): Variant[] {
  const keys = new Set(listed.map(variantKey));
  const isOwn = (variant: Variant): boolean =>
    service === 'justtcg' ? variant.source === 'justtcg' : isTcgplayerMarket(variant);
  return variants.map((variant) =>
    isOwn(variant) && !keys.has(variantKey(variant)) ? withNoPrice(variant, day) : variant,
  );
}

export function sameVariant(a: Variant, b: Variant | undefined): boolean {
  return (
    a.prices.length === b?.prices.length &&
    a.language === b.language &&
    a.asking?.day === b.asking?.day &&
    a.asking?.low === b.asking?.low &&
    a.asking?.mid === b.asking?.mid &&
    a.prices.every(([day, cents], at) => b.prices[at]?.[0] === day && b.prices[at][1] === cents)
  );
}
