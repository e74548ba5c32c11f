// A backup of collections has one JSON object on each line. docs/commands.md describes it.
import { z } from 'zod';
import { CONDITIONS } from '@/types/card';
import type { StoredHolding } from '@/types/collection';

export const FORMAT = 'cardsift-collections';
export const VERSION = 1;

export const headerSchema = z.object({ format: z.literal(FORMAT), version: z.int().positive() });

const id = z.string().regex(/^[\w-]+$/);

/** Types only, and no limits: whatever was once stored must come back. */
const holdingSchema = z.looseObject({
  id,
  card: z.looseObject({
    id: z.string(),
    name: z.string(),
    game: z.string(),
    set: z.string(),
    setCode: z.string().nullable(),
    number: z.string().nullable(),
  }),
  quantity: z.int().positive(),
  printing: z.string().nullable(),
  condition: z.enum(CONDITIONS),
  language: z.string(),
  binder: z.string(),
  grade: z.string(),
  paid: z.number().nullable(),
  ownPrice: z.number().nullable(),
  paidCurrency: z.string().nullable(),
  note: z.string(),
  added: z.number(),
  isSample: z.boolean(),
  review: z.looseObject({ text: z.string(), reasons: z.array(z.string()) }).nullable(),
}) satisfies z.ZodType<StoredHolding>;

/** Keys, shares and holdings belong to the collection before them. */
export const entrySchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('collection'),
    id,
    created: z.int(),
    lastBinder: z.string(),
    accessChanged: z.int(),
  }),
  z.object({ type: z.literal('key'), hash: id }),
  z.object({ type: z.literal('share'), id, binder: z.string().nullable() }),
  z.object({ type: z.literal('holding'), holding: holdingSchema }),
  /** It counts the lines between the header and itself, so that no loss goes unseen. */
  z.object({ type: z.literal('end'), entries: z.int() }),
]);

export type BackupEntry =
  | Exclude<z.infer<typeof entrySchema>, { type: 'holding' }>
  | { type: 'holding'; holding: StoredHolding };
