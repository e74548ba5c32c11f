import { stockCard, stockVariant, uuidOf, type StockCard } from './stock';

/** Every name is printed in every set of its game. The sets and the prices are invented. */
const RANGES = [
  {
    game: 'pokemon',
    firstId: 910_001,
    foil: 'Holofoil',
    sets: 'Ember Dawn|Tidal Echo|Storm Crown|Verdant Trail|Frozen Summit|Twilight Pact',
    names:
      'Charizard|Charizard ex|Charizard V|Charizard VMAX|Charizard VSTAR|Charizard GX|' +
      'Charizard G|Charizard LV.X|Pikachu|Blastoise|Mewtwo|Umbreon|Flabébé',
  },
  {
    game: 'magic-the-gathering',
    firstId: 920_001,
    foil: 'Foil',
    sets: 'Ashen Spires|Halls of Brass|Mirror Marsh|Sunken Throne',
    names:
      "Lightning Bolt|+2 Mace|Urza's Saga|Fight or Flight|Sol Ring|Counterspell|" +
      'Llanowar Elves|Fire // Ice|Lightning Helix|Jace, the Mind Sculptor',
  },
  {
    game: 'yugioh',
    firstId: 930_001,
    foil: '1st Edition',
    sets: 'Vault of Dunes|Clockwork Duel|Night Parade|Rift of Ages',
    names:
      'Ash Blossom & Joyous Spring|Dark Magician|Blue-Eyes White Dragon|Pot of Greed|' +
      'Kuriboh|Mirror Force|Maxx "C"',
  },
];

const RARITIES = ['Common', 'Uncommon', 'Rare', 'Ultra Rare'];

function printRun({ game, firstId, foil, sets, names }: (typeof RANGES)[number]): StockCard[] {
  const prints = sets
    .split('|')
    .flatMap((set_name) => names.split('|').map((name, place) => ({ set_name, name, place })));
  return prints.map(({ set_name, name, place }, index) => {
    const id = firstId + index;
    const cents = 25 + ((id * 7919) % 20_000);
    const priceChange7d = ((id * 13) % 41) - 20;
    const dollars = (share: number): number => Math.round(cents * share) / 100;
    return stockCard({
      name,
      game,
      set_name,
      number: game === 'pokemon' ? `${place + 1}/100` : String(place + 1),
      rarity: RARITIES[index % RARITIES.length],
      tcgplayerId: String(id),
      scryfallId: game === 'magic-the-gathering' ? uuidOf(`scryfall ${id}`) : null,
      variants: [
        stockVariant({ condition: 'Lightly Played', price: dollars(0.8), priceChange7d }),
        stockVariant({ price: dollars(1), priceChange7d }),
        stockVariant({ printing: foil, price: dollars(2), priceChange7d }),
      ],
    });
  });
}

function oddities(): StockCard[] {
  return [
    stockCard({
      name: 'Ember Dawn Booster Box',
      tcgplayerId: '940001',
      number: 'N/A',
      rarity: 'None',
      variants: [stockVariant({ condition: 'Sealed', price: 925 })],
    }),
    stockCard({ name: 'Snorlax', tcgplayerId: null, number: '91/100', price: 3.5 }),
    stockCard({
      name: 'Ditto',
      tcgplayerId: '940003',
      number: null,
      rarity: null,
      variants: [stockVariant({ price: null, language: null, lastUpdated: null })],
    }),
    stockCard({
      name: 'Lapras',
      tcgplayerId: '940004',
      number: '93/100',
      variants: [stockVariant({ price: null, lastKnownPrice: 12.5, lastUpdated: 1_700_000_000 })],
    }),
    stockCard({
      name: 'Eevee',
      tcgplayerId: '940005',
      number: '94/100',
      variants: [
        stockVariant({ printing: 'Holofoil', price: 8 }),
        stockVariant({ printing: 'Holofoil - Japanese', language: 'Japanese', price: 5.25 }),
      ],
    }),
  ];
}

/** 151 cards, 48 of them Charizards. A fresh copy each time, so that a test may change it. */
export function defaultStock(): StockCard[] {
  return [...RANGES.flatMap(printRun), ...oddities()];
}
