// For each game, which of TCGplayer's fields hold which facts. A field's key is its name in lower case,
// without spaces.
import type { CardFace, Stat } from '@/types/facts';

/** A product's field as plain text, or '' if it has none. `name` is the product's name. */
export type Field = (key: string) => string;

export interface FactTable {
  /** The first is the kind of card, and the rest follow a dash. */
  type: readonly string[];
  text: readonly string[];
  color?: string;
  /** What the game calls its colours. */
  colorName?: string;
  stats?: Partial<Record<Stat, string>>;
  stage?: string;
  /** The words of a type line that the filter offers. By default, all before its dash. */
  mainTypes?: readonly string[];
  /** Lowest first, as slugs, for `r>=`. */
  rarities?: readonly string[];
  /** Mends what the fields get wrong. */
  correct?(face: CardFace, field: Field): CardFace;
}

function withoutStats(
  face: CardFace,
  isFiller: (stat: string, value: string) => boolean,
): CardFace {
  const stats = Object.entries(face.stats ?? {}).filter(([stat, value]) => !isFiller(stat, value));
  return { ...face, stats: Object.fromEntries(stats) };
}

export const PITCH_COLORS = new Map(Object.entries({ 1: 'Red', 2: 'Yellow', 3: 'Blue' }));

const POKEMON: FactTable = {
  type: ['cardtype'],
  text: ['cardtext', 'attack1', 'attack2', 'attack3', 'attack4'],
  colorName: 'Energy type',
  stats: { hp: 'hp', retreat: 'retreatcost' },
  stage: 'stage',
  mainTypes: ['Pokémon', 'Trainer', 'Item', 'Supporter', 'Stadium', 'Tool', 'Energy'],
  // The type field holds a Pokémon's energy type, or else the kind of card in one of several spellings.
  correct(face, field) {
    const said = `${field('cardtype')} ${field('stage')}`;
    const trainer = /Item|Supporter|Stadium|Tool/.exec(said)?.[0];
    if (trainer ?? /Trainer/.test(said)) {
      return { ...face, type: trainer ? `Trainer — ${trainer}` : 'Trainer', stats: {} };
    }
    if (/Energy/.test(said))
      return { ...face, type: /\w* ?Energy/.exec(said)?.[0].trim() ?? '', stats: {} };
    const type = [face.type && 'Pokémon', field('stage')].filter(Boolean).join(' — ');
    const colors = face.type.split(/[ ,]+/).filter(Boolean);
    return withoutStats({ ...face, type, colors }, (stat, value) => stat === 'hp' && value === '0');
  },
};

const DRAGON_BALL: FactTable = {
  type: ['cardtype', 'charactertraits'],
  text: ['description'],
  color: 'color',
  stats: { cost: 'cost', power: 'power' },
};

const TABLES: Record<string, FactTable> = {
  'magic-the-gathering': {
    type: ['subtype'],
    text: ['oracletext'],
    stats: { power: 'p', toughness: 't' },
    mainTypes: [
      'Creature',
      'Instant',
      'Sorcery',
      'Artifact',
      'Enchantment',
      'Planeswalker',
      'Land',
      'Battle',
    ],
    rarities: ['common', 'uncommon', 'rare', 'special', 'mythic', 'bonus'],
  },
  yugioh: {
    type: ['cardtype', 'monstertype'],
    text: ['description'],
    color: 'attribute',
    colorName: 'Attribute',
    stats: { level: 'level', link: 'linkrating', attack: 'attack', defense: 'defense' },
    mainTypes: [
      'Monster',
      'Spell',
      'Trap',
      'Fusion',
      'Synchro',
      'Xyz',
      'Link',
      'Ritual',
      'Pendulum',
      'Tuner',
    ],
    correct: (face) =>
      /^(?:Spell|Trap)$/.test(face.colors?.[0] ?? '') ? { ...face, colors: undefined } : face,
  },
  pokemon: POKEMON,
  'pokemon-japan': POKEMON,
  'pokemon-tcg-pocket': POKEMON,
  'flesh-and-blood-tcg': {
    type: ['cardtype', 'talent', 'class', 'cardsubtype'],
    text: ['description'],
    colorName: 'Pitch',
    stats: {
      cost: 'cost',
      pitch: 'pitchvalue',
      power: 'power',
      defense: 'defensevalue',
      life: 'life',
    },
    rarities: [
      'token',
      'basic',
      'common',
      'rare',
      'super-rare',
      'majestic',
      'legendary',
      'fabled',
      'marvel',
    ],
    // Where the pitch contradicts the colour in the name, the name is right.
    correct(face, field) {
      const [named] =
        [...PITCH_COLORS].find(([, each]) => field('name').includes(`(${each})`)) ?? [];
      const pitch = named ?? face.stats?.pitch;
      const color = PITCH_COLORS.get(pitch ?? '');
      const mended = color ? { ...face, colors: [color], stats: { ...face.stats, pitch } } : face;
      return withoutStats(
        mended,
        (stat, value) => (stat === 'cost' && value === '99') || (stat === 'pitch' && !color),
      );
    },
  },
  'one-piece-card-game': {
    type: ['cardtype', 'subtypes', 'attribute'],
    text: ['description'],
    color: 'color',
    stats: { cost: 'cost', power: 'power', counter: 'counterplus', life: 'life' },
    rarities: ['c', 'uc', 'r', 'sr', 'sec'],
    correct: (face) =>
      withoutStats(face, (stat, value) => stat === 'counter' && Number(value) > 2000),
  },
  'disney-lorcana': {
    type: ['cardtype', 'classification'],
    text: ['description'],
    color: 'inktype',
    colorName: 'Ink',
    stats: { cost: 'costink', strength: 'strength', willpower: 'willpower', lore: 'lorevalue' },
    mainTypes: ['Character', 'Action', 'Song', 'Item', 'Location'],
    rarities: [
      'common',
      'uncommon',
      'rare',
      'super-rare',
      'legendary',
      'epic',
      'enchanted',
      'iconic',
    ],
  },
  'riftbound-league-of-legends-trading-card-game': {
    type: ['cardtype', 'tag'],
    text: ['description'],
    color: 'domain',
    colorName: 'Domain',
    stats: { cost: 'energycost', power: 'powercost', might: 'might' },
    mainTypes: ['Unit', 'Champion', 'Spell', 'Gear', 'Legend', 'Rune', 'Battlefield', 'Token'],
    rarities: ['common', 'uncommon', 'rare', 'epic', 'showcase'],
    // A zero is filler for the might of what is no unit, and for the cost of what is never played.
    correct: (face, field) =>
      withoutStats(face, (stat, value) => {
        const kind = field('cardtype');
        return (
          value === '0' &&
          (stat === 'might' ? !/Unit/.test(kind) : /Legend|Rune|Battlefield/.test(kind))
        );
      }),
  },
  'sorcery-contested-realm': {
    type: ['cardtype', 'cardsubtype'],
    text: ['description'],
    color: 'element',
    colorName: 'Element',
    stats: { cost: 'cost', power: 'powerrating', defense: 'defensepower', life: 'life' },
    rarities: ['ordinary', 'exceptional', 'elite', 'unique'],
  },
  'digimon-card-game': {
    type: ['cardtype'],
    text: ['description', 'inheritedeffect', 'securityeffect'],
    color: 'color',
    stats: { cost: 'playcost', level: 'levellv' },
  },
  'dragon-ball-super-masters': DRAGON_BALL,
  'dragon-ball-super-fusion-world': DRAGON_BALL,
  'gundam-card-game': {
    type: ['cardtype', 'trait'],
    text: ['description'],
    color: 'color',
    stats: { cost: 'cost', level: 'level', attack: 'attackpoints', hp: 'hitpoints' },
  },
};

const ANY_GAME: FactTable = { type: ['cardtype'], text: ['description', 'cardtext'] };

export function factTable(game: string): FactTable {
  return (Object.hasOwn(TABLES, game) && TABLES[game]) || ANY_GAME;
}

/** The types of a face that the filter offers. */
export function mainTypesOf(game: string, { type }: CardFace): string[] {
  const { mainTypes } = factTable(game);
  if (!mainTypes) return (type.split(' — ')[0] ?? '').split(', ').filter(Boolean);
  const words = type.split(/[^\p{L}]+/u);
  return mainTypes.filter((each) => words.includes(each));
}
