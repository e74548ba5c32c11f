export interface StandInProduct {
  productId: number;
  name: string;
  extendedData: { name: string; value: string }[];
}

export interface StandInPrice {
  productId: number;
  subTypeName: string;
  /** Dollars. */
  marketPrice: number | null;
}

export interface StandInGroup {
  categoryId: number;
  groupId: number;
  name: string;
  abbreviation: string;
  publishedOn: string;
  products: StandInProduct[];
  prices: StandInPrice[];
}

const CATEGORIES = [
  { categoryId: 1, theme: 'Ashen', rarity: 'R', plain: 'Normal', foil: 'Foil' },
  { categoryId: 2, theme: 'Mirror', rarity: 'Ultra Rare', plain: 'Unlimited', foil: '1st Edition' },
  { categoryId: 3, theme: 'Ember', rarity: 'Holo Rare', plain: 'Normal', foil: 'Holofoil' },
  { categoryId: 62, theme: 'Iron', rarity: 'Majestic', plain: 'Normal', foil: 'Cold Foil' },
  { categoryId: 68, theme: 'Tidal', rarity: 'SR', plain: 'Normal', foil: 'Foil' },
  { categoryId: 71, theme: 'Velvet', rarity: 'Legendary', plain: 'Normal', foil: 'Cold Foil' },
  { categoryId: 89, theme: 'Storm', rarity: 'Epic', plain: 'Normal', foil: 'Foil' },
];

/** In no order of release, as the service promises none. */
const SETS = [
  { title: 'Noon', year: 2023 },
  { title: 'Dusk', year: 2025 },
  { title: 'Dawn', year: 2021 },
];

export function product(
  productId: number,
  name: string,
  facts: Record<string, string> = {},
): StandInProduct {
  const extendedData = Object.entries(facts).map(([key, value]) => ({ name: key, value }));
  return { productId, name, extendedData };
}

/**
 * Seven games of three sets. Each set has a card in two printings, a card with a null price, a
 * card with no price row, and a booster box. Pokémon's sets are 301 to 303, and 301 holds the
 * products 30101 to 30104.
 */
export function inventGroups(): StandInGroup[] {
  return CATEGORIES.flatMap(({ categoryId, theme, rarity, plain, foil }) =>
    SETS.map(({ title, year }, index) => {
      const groupId = categoryId * 100 + index + 1;
      const id = (place: number) => groupId * 100 + place;
      const name = `${theme} ${title}`;
      return {
        categoryId,
        groupId,
        name,
        abbreviation: `${theme.slice(0, 2).toUpperCase()}${index + 1}`,
        publishedOn: `${year}-03-14T00:00:00`,
        products: [
          product(id(1), `${theme} Drake`, { Number: '001/003', Rarity: rarity }),
          product(id(2), `${theme} Scout`, { Number: '002/003', Rarity: rarity }),
          product(id(3), `${theme} Oracle`, { Number: '003/003', Rarity: rarity }),
          product(id(4), `${name} Booster Box`, { Description: '24 packs.<br>' }),
        ],
        prices: [
          { productId: id(1), subTypeName: plain, marketPrice: 1.15 },
          { productId: id(1), subTypeName: foil, marketPrice: 19.99 },
          { productId: id(2), subTypeName: plain, marketPrice: null },
          { productId: id(4), subTypeName: 'Normal', marketPrice: 120 },
        ],
      };
    }),
  );
}
