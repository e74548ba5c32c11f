import { z } from 'zod';
import { CONDITION_NAMES, CONDITIONS, type Condition, type Day, type Variant } from '@/types/card';
import { optionalText, readEach, text } from './fields';
import { pricingSchema, seriesOf } from './series';

const LANGUAGE_SUFFIX =
  / - (English|Japanese|French|German|Spanish|Italian|Portuguese|Russian|Korean|Chinese \([ST]\))$/;

function conditionNamed(name: string): Condition | undefined {
  return CONDITIONS.find((condition) => CONDITION_NAMES[condition] === name);
}

const variantSchema = pricingSchema.extend({
  // An unknown condition fails the variant: as a market price it would pass for Near Mint.
  condition: text.transform(conditionNamed).pipe(z.enum(CONDITIONS)).nullish(),
  printing: optionalText,
  language: optionalText,
});

function toVariant(wire: z.infer<typeof variantSchema>, today: Day): Variant {
  const printing = wire.printing ?? 'Normal';
  return {
    printing: printing.replace(LANGUAGE_SUFFIX, ''),
    condition: wire.condition ?? null,
    language: wire.language ?? LANGUAGE_SUFFIX.exec(printing)?.[1] ?? 'English',
    source: 'justtcg',
    prices: seriesOf(wire, today),
  };
}

function pricedOn({ prices }: Variant): Day {
  const [day, cents] = prices.at(-1) ?? [0, 0];
  return cents > 0 ? day : 0;
}

/** One variant for each printing, condition and language: of two, the more recently priced. */
export function readVariants(items: readonly unknown[], today: Day): Variant[] {
  const variants = new Map<string, Variant>();
  for (const wire of readEach('variant', variantSchema, items)) {
    const variant = toVariant(wire, today);
    const key = [variant.printing, variant.condition, variant.language].join('|');
    const earlier = variants.get(key);
    if (!earlier || pricedOn(variant) > pricedOn(earlier)) variants.set(key, variant);
  }
  return [...variants.values()];
}
