/**
 * Each row is one rarity, in the spellings of sources, apps and collectors. Besides these, a rarity is
 * known by its own label, by that with "rare" first or last, and by the initials of three words or more.
 */
export const RARITY_SPELLINGS: readonly string[] = [
  'common, c',
  'uncommon, u, uc',
  'rare, r',
  'mythic, mythic rare, m, mr',
  'special, s',
  'leader, l',
  'promo, promos, pr, black star promo, black star promos',
  'short print, sp, ssp',
  'super rare, sr',
  'ultra rare, ur',
  'ultimate rare, prismatic ultimate rare, utr, ulti',
  'collectors rare, prismatic collectors rare, cr',
  'secret rare, scr, sec, ser',
  'prismatic secret rare, pscr, pse',
  'platinum secret rare, plscr',
  'quarter century secret rare, quarter century rare, quarter century, qcr, qcscr, qcse',
  'starlight rare, str, slr',
  'gold rare, gur, gld',
  'treasure rare, tr',
  'illustration rare, ir',
  'special illustration rare, special art rare, sar',
];

/** TCGplayer's words for a kind of card, whose rarity other programs may give otherwise. */
export const NO_RARITY = /^(?:land|token|promo|special|none|basic|pr|classic collection)?$/i;
