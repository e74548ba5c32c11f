import type { KnownGame } from '@/types/game';

export const MAGIC: KnownGame = {
  id: 'magic-the-gathering',
  name: 'Magic: The Gathering',
  aliases: ['mtg', 'magic'],
  hue: 45,
  tcgcsvCategory: 1,
  rarityNames: {
    C: 'Common',
    U: 'Uncommon',
    R: 'Rare',
    M: 'Mythic',
    L: 'Land',
    T: 'Token',
    S: 'Special',
    P: 'Promo',
  },
  foreignSets: /\(Foreign \w+ Border\)|^(?:Renaissance|Rinascimento)$|\bSalvat\b/,
  setCodes: { dar: 'dom', list: 'plst', plist: 'plst', mb1: 'plst' },
};
