// Collectors' words, for searches and lists alike. Each row is a meaning, and its spellings by commas.
import type { Condition } from '@/types/card';

// TCGplayer's scale, with the words that other shops have for its steps.
export const CONDITION_WORDS: Record<Condition, string> = {
  sealed: 'sealed, unopened',
  nm: 'nm, near mint, mint, m, mt, nm-m, nm-mt, nm-mint, m-nm, near mint or better',
  lp: 'lp, lightly played, light played, light play, good (lightly played), slightly played, sp, excellent, ex',
  mp: 'mp, moderately played, moderate play, played, pl, good, gd, very good, vg',
  hp: 'hp, heavily played, heavy play, heavy played',
  dmg: 'dmg, damaged, d, dm, poor, po',
};

/** The words that mean another step on the European scale. Its Excellent and Poor are as above. */
export const EUROPEAN_CONDITION_WORDS = {
  lp: 'good, gd',
  mp: 'light played, lp',
  hp: 'played, pl',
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
    'reverse holofoil, reverse holo, reverse holographic, reverse foil, reverse, rev holo, rev foil, rev, rh, ph',
  '1st edition': '1st edition, first edition, 1st ed, first ed, 1ed, 1st',
  unlimited: 'unlimited, unlimited edition, unl',
  limited: 'limited, limited edition',
  'cold foil': 'cold foil, cf',
  'rainbow foil': 'rainbow foil, rf',
};

/** Spellings that stand for a variant in a column of their own, but beside a name are a part of it. */
export const TOO_COMMON = /^(?:.|ex|sp|pl|po|mt|dm|it|es|de|cs|ct|good|standard)$/;

/** Words that say nothing about which card is meant. */
export const FILLER_WORDS = `price, prices, value, worth, cost, how much, how much is, what is, whats, for sale, buy,
  card, cards, trading card, trading card game, card game, tcg, ccg, single, singles, raw, ungraded, not graded,
  gem mint, gem mt, pristine, condition, pack fresh, vintage, authentic, genuine, official, original, new, new cert,
  low pop, swirl, free ship, free shipping, fast ship, fast shipping, wotc, wizards of the coast, konami, bandai, disney`;

/** Words that join others. No card has to explain them. */
export const SMALL_WORD = /^(?:\p{L}?|the|of|and|or|with|in|on|for|from|is|an|my|vs|set|edition)$/u;

/** What a card says that it is, beside its name. */
export const TYPE_WORDS = `basic, stage 1, stage 2, trainer, supporter, stadium, item, creature, instant, sorcery,
  enchantment, artifact, planeswalker, spell, trap, monster`;

/** After a Pokémon's name, each of these makes it another card. */
export const NAME_SUFFIX = /^(?:ex|gx|v|vmax|vstar|break|legend|lv|lvx|star)$/;

/** What is sold under a card's name and is not that card. Other goods need no row: no card explains their words. */
export const NOT_THE_CARD = {
  imitation: `proxy, proxies, custom, fan art, fan made, handmade, diy, orica, replica, reproduction, fake,
    unofficial, novelty, art only`,
  lot: 'lot, bundle, mystery pack, choose your, pick your, you pick, you choose',
  accessory: 'case, sleeve, sleeves, playmat, binder, keychain, sticker, poster, plush',
};
