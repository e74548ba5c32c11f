import type { Catalogue } from '@/lib/catalogue';
import { labelOf } from '@/lib/catalogue/directory';
import type { LabelOf } from '@/lib/url/describe';

/** Returns a function that gives a facet value's label. */
export async function labelsOf(catalogue: Catalogue): Promise<LabelOf> {
  const vocabulary = await catalogue.vocabulary();
  return (facet, value) => labelOf(vocabulary, facet, value);
}
