import type { KnownGame } from '@/types/game';

export const LORCANA: KnownGame = {
  id: 'disney-lorcana',
  name: 'Disney Lorcana',
  aliases: ['lorcana'],
  hue: 345,
  tcgcsvCategory: 71,
  productLine: 'Lorcana TCG',
  cardmarket: { number: 19, word: 'Lorcana' },
  promoCodes: ['P1', 'P2', 'P3', 'P4', 'C1', 'C2', 'D23'],
  // prettier-ignore
  numberedSets: [
    'The First Chapter', 'Rise of the Floodborn', 'Into the Inklands', 'Ursula’s Return',
    'Shimmering Skies', 'Azurite Sea', 'Archazia’s Island', 'Reign of Jafar', 'Fabled',
    'Whispers in the Well', 'Winterspell', 'Wilds Unknown', 'Attack of the Vine!',
  ],
};
