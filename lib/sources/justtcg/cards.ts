import { z } from 'zod';
import { today } from '@/lib/format/days';
import { slug, unslug } from '@/lib/format/slug';
import type { CardSet, IncomingCard } from '@/types/card';
import type { Game } from '@/types/game';
import { optionalText, readEach, text } from './fields';
import { gameIdOf } from './games';
import { readVariants } from './variants';

const integerAsText = z.int().nonnegative().transform(String);

const cardSchema = z.object({
  id: text,
  uuid: optionalText,
  name: text,
  game: text,
  set: text,
  set_name: optionalText,
  number: z.union([integerAsText, optionalText]).default(null),
  rarity: optionalText,
  tcgplayerId: z
    .union([integerAsText, text])
    .pipe(z.string().regex(/^[1-9]\d*$/))
    .nullable()
    .catch(null),
  scryfallId: optionalText,
  variants: z.array(z.unknown()).nullish(),
});
type WireCard = z.infer<typeof cardSchema>;

function setOf({ set, set_name }: WireCard, game: string): CardSet {
  const unknown = { code: null, released: null };
  if (set_name) return { name: set_name, ...unknown, justtcgId: set };
  // Until late 2025 `set` held the set's name rather than its id.
  if (!set.endsWith(`-${game}`)) return { name: set, ...unknown };
  return { name: unslug(set.slice(0, -game.length - 1)), ...unknown, justtcgId: set };
}

/** Only the conditions tell a sealed product from a card. */
function kindOf(variants: IncomingCard['variants']): IncomingCard['kind'] {
  const conditions = variants.flatMap(({ condition }) => condition ?? []);
  if (conditions.length === 0) return null;
  return conditions.includes('sealed') ? 'sealed' : 'single';
}

function toCard(wire: WireCard, games: readonly Game[]): IncomingCard {
  const game = gameIdOf(wire.game, wire.set, games);
  const justtcg = wire.uuid ?? wire.id;
  const variants = readVariants(wire.variants ?? [], today());
  return {
    id: wire.tcgplayerId ?? `justtcg-${slug(justtcg)}`,
    game,
    gameName: wire.game,
    name: wire.name,
    set: setOf(wire, game),
    number: wire.number,
    rarity: wire.rarity,
    kind: kindOf(variants),
    ids: {
      ...(wire.tcgplayerId && { tcgplayer: wire.tcgplayerId }),
      ...(wire.scryfallId && { scryfall: wire.scryfallId }),
      justtcg,
    },
    variants,
  };
}

export function readCards(items: readonly unknown[], games: readonly Game[]): IncomingCard[] {
  return readEach('card', cardSchema, items).map((wire) => toCard(wire, games));
}
