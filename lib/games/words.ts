// Collectors' words, for searches and lists alike. Each row is a meaning, and its spellings by commas.
import type { Condition } from '@/types/card';

// The European scale has seven grades. Excellent, Good and Poor map to the usual US ones.
export const CONDITION_WORDS: Record<Condition, string> = {
  sealed: 'sealed, unopened',
  nm: 'nm, near mint, mint, m, mt, nm-m, nm-mt, nm-mint, near mint or better',
  lp: 'lp, lightly played, light played, light play, good (lightly played), slightly played, sp, excellent, ex',
  mp: 'mp, moderately played, moderate play, played, pl, good, gd, very good, vg',
  hp: 'hp, heavily played, heavy play, heavy played',
  dmg: 'dmg, damaged, d, dm, poor, po',
};

export const LANGUAGE_WORDS = {
  English: 'english, en, eng',
  Japanese: 'japanese, ja, jp, jpn, 日本語',
  German: 'german, de, ger, deutsch',
  French: 'french, fr, français',
  Italian: 'italian, it, italiano',
  Spanish: 'spanish, es, sp, español',
  Portuguese: 'portuguese, pt, pt-br, português',
  Russian: 'russian, ru',
  Korean: 'korean, ko, kr',
  'Chinese (S)': 'chinese, simplified chinese, chinese simplified, chinese (s), zhs, zh-cn, cs, zh',
  'Chinese (T)': 'traditional chinese, chinese traditional, chinese (t), zht, zh-tw, ct',
};

export const FINISH_WORDS = {
  normal: 'normal, regular, non-foil, non-holo, nf, standard',
  foil: 'foil, f',
  etched: 'etched, foil etched, etched foil, e',
  holofoil: 'holofoil, holo, holographic',
  'reverse holofoil':
    'reverse holofoil, reverse holo, reverse holographic, reverse foil, reverse, rev holo, rev foil, rh, ph',
  '1st edition': '1st edition, first edition, 1st ed, first ed, 1ed, 1st',
  unlimited: 'unlimited, unlimited edition, unl',
  limited: 'limited, limited edition',
  'cold foil': 'cold foil, cf',
  'rainbow foil': 'rainbow foil, rf',
};

/** Spellings that stand for a variant in a column of their own, but beside a name are a part of it. */
export const TOO_COMMON = /^(?:.|ex|sp|pl|po|mt|dm|it|es|de|cs|ct|good|standard)$/;

/** Besides these, every rarity is known by its label, and a long one by its initials, such as `SIR`. */
export const RARITY_WORDS: Readonly<Record<string, string>> = {
  'Quarter Century Secret Rare': 'qcr, qcscr, quarter century, quarter century rare',
  'Secret Rare': 'scr',
  'Ultimate Rare': 'utr, ulti',
  'Special Illustration Rare': 'sar, special art rare',
  'Illustration Rare': 'ir',
  'Ultra Rare': 'ur',
  'Super Rare': 'sr',
  SR: 'super rare',
  SEC: 'secret rare',
  Mythic: 'mythic rare',
  Promo: 'promos, black star promo, black star promos',
};

/** Short forms that mean a rarity only in a column of rarities. Any other is taken for initials. */
export const RARITY_CODES = {
  Common: 'c',
  Uncommon: 'u, uc',
  Rare: 'r',
  Mythic: 'mythic rare, mr',
  'Short Print': 'sp, ssp',
  'Super Rare': 'sr',
  'Ultra Rare': 'ur',
  'Ultimate Rare': 'utr, ulti',
  'Secret Rare': 'scr, sec, ser',
  'Prismatic Secret Rare': 'pscr, pse',
  'Platinum Secret Rare': 'plscr',
  'Quarter Century Secret Rare': 'qcscr, qcsr, qcr, qcse',
  'Starlight Rare': 'str, slr',
  'Gold Rare': 'gur, gld',
  'Special Illustration Rare': 'sir, sar',
};

/** Sections of a deck, or of a collection, whose cards are not owned. */
export const NOT_OWNED =
  /^(?:maybe(?: ?board)?|considering|wish ?list|want ?list|wants|wanted|watch ?list|excluded)$/;

export const ART_WORDS = {
  'Alternate art': 'alt art, alternate art, alternative art, alt',
  'Full art': 'full art',
};

/** Words that say nothing about which card is meant. */
export const FILLER_WORDS = `price, prices, value, worth, cost, how much, how much is, what is, whats, for sale, buy,
  card, cards, trading card, trading card game, card game, tcg, ccg, single, singles, raw, ungraded, graded, slab,
  gem mint, gem mt, pristine, condition, pack fresh, vintage, authentic, genuine, official, original, new, new cert,
  low pop, swirl, free ship, free shipping, fast ship, fast shipping, wotc, wizards of the coast, konami, bandai,
  psa, bgs, cgc, sgc, beckett`;

/** A text with one of these is about no card, unless the card's own name or set has the word. */
export const NO_CARD_WORDS = `sleeve, sleeves, binder, album, portfolio, playmat, toploader, toploaders, protector,
  deck box, deck boxes, ultra pro, dragon shield, plush, plushie, figure, figurine, funko, lego, playstation, xbox,
  wii, nintendo switch, nintendo ds, keychain, t-shirt, proxy, art only, panini, topps, fleer, donruss, upper deck,
  bowman, nba, nfl, mlb, nhl, basketball, baseball, football, hockey`;

/** A Yu-Gi-Oh! number in another European language, whose English printing has the same digits. */
export const FOREIGN_NUMBER = /^([a-z\d]{2,4})-(?:de|fr|it|sp|pt|[gfisp])(\d{3})$/i;

/** The language of such a number, by its letters. */
// prettier-ignore
export const NUMBER_LANGUAGES: Partial<Record<string, string>> = {
  de: 'German', g: 'German', fr: 'French', f: 'French', it: 'Italian', i: 'Italian',
  sp: 'Spanish', s: 'Spanish', pt: 'Portuguese', p: 'Portuguese',
};
