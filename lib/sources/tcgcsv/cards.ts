import { knownGame } from '@/lib/games';
import type { Card, Cents, Day, Kind, Variant } from '@/types/card';
import { factsOf, fieldsOf } from './facts';
import { languageOf } from './language';
import type { TcgcsvSet } from './sets';
import type { WirePrice, WireProduct } from './wire';

/** Answers with a product's variants, by its id and name. */
function variantsFrom(
  { game, set }: TcgcsvSet,
  prices: WirePrice[],
  day: Day,
): (id: number, name: string) => Variant[] {
  const rows = new Map<number, Map<string, WirePrice>>();
  for (const price of prices) {
    const known = rows.get(price.productId) ?? new Map<string, WirePrice>();
    rows.set(price.productId, known.set(price.subTypeName, price));
  }
  return (id, name) => {
    const language = languageOf(game, set.name, name);
    return Array.from(rows.get(id)?.values() ?? [], (price) => toVariant(price, language, day));
  };
}

export function toCards(
  set: TcgcsvSet,
  products: WireProduct[],
  prices: WirePrice[],
  day: Day,
): Card[] {
  const variantsOf = variantsFrom(set, prices, day);
  const unique = new Map(products.map((product) => [product.productId, product]));
  return Array.from(unique, ([id, product]) => toCard(set, product, variantsOf(id, product.name)));
}

/** The cards of an earlier build, with this one's prices in place of theirs. */
export function repriced(
  set: TcgcsvSet,
  cards: readonly Card[],
  prices: WirePrice[],
  day: Day,
): Card[] {
  const variantsOf = variantsFrom(set, prices, day);
  return cards.map((card) => ({
    ...card,
    set: set.set,
    variants: variantsOf(Number(card.id), card.name),
  }));
}

function toCard({ game, set }: TcgcsvSet, product: WireProduct, variants: Variant[]): Card {
  const id = String(product.productId);
  const rarity = spellRarity(game, fact(product, 'rarity'));
  const kind = kindOf(product, rarity);
  // A sealed product's description is advertising.
  const facts = kind === 'single' && factsOf(game, product);
  return {
    id,
    game,
    name: product.name,
    set,
    number: fact(product, 'number'),
    rarity,
    kind,
    ...(facts && { facts }),
    isPresale: product.presaleInfo?.isPresale ?? false,
    hasPicture: product.imageCount !== 0,
    ids: { tcgplayer: id },
    variants,
  };
}

/**
 * A number is not enough to go by: DON!! cards, code cards and old Magic cards have only a rarity.
 * The name settles the odd ones: puzzle inserts have no rarity, and One Piece's event packs have one.
 */
function kindOf(product: WireProduct, rarity: string | null): Kind {
  if (fact(product, 'number') ?? fact(product, 'cardtype')) return 'single';
  if (rarity === null) return /\bInsert\b/.test(product.name) ? 'single' : 'sealed';
  return rarity === 'PR' && /\bPack(?: Vol\. ?\d+)?$/.test(product.name) ? 'sealed' : 'single';
}

function fact(product: WireProduct, key: string): string | null {
  return fieldsOf(product).get(key) || null;
}

function spellRarity(game: string, rarity: string | null): string | null {
  // Packs and inserts may have the rarity "None".
  if (rarity === null || rarity === 'None') return null;
  const names = knownGame(game)?.rarityNames ?? {};
  return (Object.hasOwn(names, rarity) && names[rarity]) || rarity;
}

const toCents = (dollars: number | null): Cents => Math.round((dollars ?? 0) * 100);

function toVariant(price: WirePrice, language: string, day: Day): Variant {
  const low = toCents(price.lowPrice);
  return {
    printing: price.subTypeName,
    condition: null,
    language,
    source: 'tcgplayer',
    prices: [[day, toCents(price.marketPrice)]],
    ...(low > 0 && { asking: { day, low, mid: toCents(price.midPrice) || null } }),
  };
}
