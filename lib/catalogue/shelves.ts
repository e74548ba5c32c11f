// A shelf is the offers that agree in every facet and in `leads`. The real catalogue's 215,000
// offers stand on some 9,000 shelves, so filters and counts are worked out per shelf, in memory.
import { fullSlug } from '@/lib/format/slug';
import type { Cents, Day, Offer } from '@/types/card';
import { VARIANT_FACETS, type ShelfFacet, type VariantFacet } from '@/types/search';

export interface Shelf {
  id: number;
  /** A card without variants has one offer, whose variant facets are null. */
  facets: Record<ShelfFacet, string | null>;
  leads: number;
  size: number;
  value: Cents;
  /** How many of its offers were priced on each day. */
  days: readonly (readonly [day: Day, offers: number])[];
  /**
   * For each of its offers, its price, the id of its rules, and that of its types and colours. 0 is none.
   * The last two are empty if no offer has facts.
   */
  prices: Int32Array;
  rules: Int32Array;
  profiles: Int32Array;
}

export function variantFacets({ variant, condition }: Offer): Record<VariantFacet, string> {
  return { printing: fullSlug(variant.printing), condition, language: fullSlug(variant.language) };
}

/** A subset of the variant facets, as a number below `SUBSETS`. */
export function subsetOf(facets: readonly VariantFacet[]): number {
  return facets.reduce((subset, facet) => subset | (1 << VARIANT_FACETS.indexOf(facet)), 0);
}

const SUBSETS = 2 ** VARIANT_FACETS.length;
export const LEADS_ALWAYS = 2 ** SUBSETS - 1;

/**
 * Bit `s` of `leads` is set when no better-ranked offer of the card has the same values in the
 * facets of subset `s`. Take a card with Normal at $1 and Foil at $5. The Foil offer has the bit for
 * {printing}, as it is the price under a Foil filter, but not the bit for {} (no filter).
 */
export function leadsOf(
  own: Record<VariantFacet, string>,
  better: readonly Record<VariantFacet, string>[],
): number {
  let leads = LEADS_ALWAYS;
  for (const other of better) {
    const shared = subsetOf(VARIANT_FACETS.filter((facet) => other[facet] === own[facet]));
    for (let subset = 0; subset < SUBSETS; subset++) {
      if ((subset & shared) === subset) leads &= ~(1 << subset);
    }
  }
  return leads;
}

export function leadsAmong(shelf: Shelf, subset: number): boolean {
  return (shelf.leads & (1 << subset)) !== 0;
}
