import type { KnownGame } from '@/types/game';

export const MAGIC: KnownGame = {
  id: 'magic-the-gathering',
  name: 'Magic: The Gathering',
  aliases: ['mtg', 'magic'],
  hue: 45,
  tcgcsvCategory: 1,
  cardmarket: { number: 1, word: 'Magic' },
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
  // prettier-ignore
  setCodes: {
    dar: 'dom', list: 'plst', plist: 'plst', mb1: 'plst', mysterybooster: 'plst',
    // MTGO's codes for the oldest sets that it has.
    mi: 'mir', vi: 'vis', wl: 'wth', te: 'tmp', st: 'sth', ex: 'exo', uz: 'usg', ul: 'ulg', ud: 'uds',
    mm: 'mmq', ne: 'nem', pr: 'pcy', in: 'inv', ps: 'pls', ap: 'apc', od: 'ody', '7e': '7ed',
  },
  reprintsStandIn: true,
  productLine: 'Magic',
};
