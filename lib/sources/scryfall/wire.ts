import { z } from 'zod';

const words = z.array(z.string()).optional();
const text = z.string().optional();

const face = z.object({
  name: z.string(),
  type_line: text,
  oracle_text: text,
  oracle_id: text,
  mana_cost: text,
  cmc: z.number().optional(),
  colors: words,
  power: text,
  toughness: text,
  loyalty: text,
  defense: text,
  artist: text,
  flavor_text: text,
});

const flag = z.boolean().optional();
const productId = z.int().nullish();

export const wireCard = face.extend({
  id: z.string(),
  tcgplayer_id: productId,
  tcgplayer_etched_id: productId,
  cardmarket_id: productId,
  finishes: words,
  layout: z.string(),
  card_faces: z.array(face).optional(),
  color_identity: words,
  produced_mana: words,
  keywords: words,
  legalities: z.record(z.string(), z.string()).optional(),
  set: z.string(),
  set_type: text,
  collector_number: z.string(),
  frame: text,
  frame_effects: words,
  border_color: text,
  security_stamp: text,
  promo_types: words,
  reserved: flag,
  promo: flag,
  reprint: flag,
  digital: flag,
  variation: flag,
  oversized: flag,
  full_art: flag,
  textless: flag,
});

export type WireFace = z.infer<typeof face>;
export type WireCard = z.infer<typeof wireCard>;

export const wireBulkList = z.object({
  data: z.array(
    z.object({
      type: z.string(),
      updated_at: z.string(),
      jsonl_download_uri: z.url({ protocol: /^https?$/ }).optional(),
      compressed_size: z.number().optional(),
    }),
  ),
});
