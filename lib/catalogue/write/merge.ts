import { slug } from '@/lib/format/slug';
import { mergeHistory, refreshHistory } from '@/lib/prices/history';
import type { Card, Variant } from '@/types/card';

/**
 * Whose word stands where two differ. An `import` is the operator's own, and corrects facts.
 * A `refresh` from a service changes prices and fills gaps. Neither erases anything.
 */
export type StoreMode = 'import' | 'refresh';

function variantKey({ printing, condition, language, source }: Variant): string {
  return [slug(printing), condition, slug(language), source].join('\n');
}

function mergeVariants(variants: readonly Variant[], mode: StoreMode): readonly Variant[] {
  if (variants.length < 2) return variants;
  const merge = mode === 'import' ? mergeHistory : refreshHistory;
  const merged = new Map<string, Variant>();
  for (const variant of variants) {
    const key = variantKey(variant);
    const held = merged.get(key);
    merged.set(key, held ? { ...held, prices: merge(held.prices, variant.prices) } : variant);
  }
  return [...merged.values()];
}

export function mergeCard(held: Card | undefined, incoming: Card, mode: StoreMode): Card {
  const variants = mergeVariants([...(held?.variants ?? []), ...incoming.variants], mode);
  if (!held) return { ...incoming, variants };
  const [first, second] = mode === 'import' ? [incoming, held] : [held, incoming];
  return {
    ...first,
    id: held.id,
    number: first.number ?? second.number,
    rarity: first.rarity ?? second.rarity,
    ids: {
      tcgplayer: first.ids.tcgplayer ?? second.ids.tcgplayer,
      scryfall: first.ids.scryfall ?? second.ids.scryfall,
      justtcg: incoming.ids.justtcg ?? held.ids.justtcg,
    },
    variants,
  };
}

/** Whether two cards would have the same entry in the text index. */
export function sameText(a: Card, b: Card): boolean {
  return (
    a.name === b.name &&
    a.number === b.number &&
    a.game === b.game &&
    slug(a.set.name) === slug(b.set.name)
  );
}

function sameVariant(a: Variant, b: Variant | undefined): boolean {
  return (
    a.prices.length === b?.prices.length &&
    a.prices.every(([day, cents], at) => b.prices[at]?.[0] === day && b.prices[at][1] === cents)
  );
}

/** Whether merging changed nothing of the card itself. Its set's facts are stored apart. */
export function isUnchanged(held: Card, merged: Card): boolean {
  return (
    sameText(held, merged) &&
    held.rarity === merged.rarity &&
    held.kind === merged.kind &&
    held.ids.tcgplayer === merged.ids.tcgplayer &&
    held.ids.scryfall === merged.ids.scryfall &&
    held.ids.justtcg === merged.ids.justtcg &&
    merged.variants.every((variant, at) => sameVariant(variant, held.variants[at]))
  );
}
