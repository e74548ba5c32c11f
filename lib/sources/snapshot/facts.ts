import { z } from 'zod';
import { LIST_NAMES, STAT_NAMES } from '@/types/facts';

/** Keeps line breaks, which part a card's abilities. */
const text = (most: number): z.ZodString =>
  z
    .string()
    .overwrite((raw) => raw.replace(/(?!\n)\p{Cc}/gu, '').trim())
    .max(most);
const word = text(100);
const words = z.array(word).max(100);

const keysOf = <Key extends string>(table: Record<Key, string>): z.ZodType<Key, string> =>
  z.string().refine((key): key is Key => Object.hasOwn(table, key), {
    error: `is none of ${Object.keys(table).join(', ')}`,
  });

export const factsSchema = z.object({
  source: word.default('import'),
  faces: z
    .array(
      z.object({
        name: text(500).optional(),
        type: text(500).default(''),
        text: text(10_000).optional(),
        colors: words.optional(),
        mana: word.optional(),
        stats: z
          .record(keysOf(STAT_NAMES), z.union([word, z.number().transform(String)]))
          .optional(),
      }),
    )
    .min(1)
    .max(10),
  lists: z.record(keysOf(LIST_NAMES), words).optional(),
  artist: text(300).optional(),
  flavor: text(10_000).optional(),
  traits: words.optional(),
});
