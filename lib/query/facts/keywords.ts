// The keywords for what a card is and says. Magic's have Scryfall's spellings and meanings.
import type { Keyword } from '@/lib/query/keywords/kinds';
import { STAT_NAMES, type Fact, type Stat } from '@/types/facts';
import type { FactTerm, Operator, Query } from '@/types/query';
import { manaIn } from './matching';

type Row = [names: string, meaning: string, example: string, ...more: string[]];

const MAGIC = 'Magic';
const SEVERAL = 'Every game that has the fact';

function keyword(
  section: string,
  fact: Fact,
  [names, meaning, ...examples]: Row,
  how: Partial<Keyword> = {},
): Keyword {
  const [name = '', ...others] = names.split(' ');
  return {
    names: [name, ...others],
    meaning,
    examples,
    section,
    fact,
    needs: `a value, as in ${examples[0]}`,
    ordered: false,
    read: (value, operator) => ({ type: 'fact', fact, operator, value }),
    ...how,
  };
}

const compared = (section: string, fact: Fact, row: Row): Keyword =>
  keyword(section, fact, row, { ordered: true });

const BODY_PARTS = new Map([
  ['pow', 'power'],
  ['power', 'power'],
  ['tou', 'toughness'],
  ['toughness', 'toughness'],
]);

function readStat(fact: Stat | 'body', typed: string, operator: Operator): FactTerm | null {
  const value = typed.toLowerCase();
  const other = BODY_PARTS.get(value);
  if (other && other !== fact && BODY_PARTS.has(fact)) {
    return { type: 'fact', fact: 'body', operator, value: `${fact} ${other}` };
  }
  const isWord = fact !== 'body' && /^(?:even|odd|[*x?])$/.test(value) && !/[<>]/.test(operator);
  return isWord || /^-?(?:\d*\.)?\d+$/.test(value) ? { type: 'fact', fact, operator, value } : null;
}

function stat(section: string, fact: Stat | 'body', row: Row): Keyword {
  return keyword(section, fact, row, {
    ordered: true,
    needs: `a number, as in ${row[2]}`,
    read: (value, operator) => readStat(fact, value, operator),
  });
}

const FORMAT_NAMES = new Map([
  ['edh', 'commander'],
  ['pd', 'penny'],
  ['pdh', 'paupercommander'],
  ['cc', 'classicconstructed'],
]);

function format(fact: 'legal' | 'banned' | 'restricted', row: Row): Keyword {
  const read = (typed: string): Query => {
    const value = FORMAT_NAMES.get(typed.toLowerCase()) ?? typed;
    const term: FactTerm = { type: 'fact', fact, operator: ':', value };
    // A restricted card may be played, one to a deck.
    return fact === 'legal' ? { type: 'or', parts: [term, { ...term, fact: 'restricted' }] } : term;
  };
  return keyword(SEVERAL, fact, row, { read });
}

function trait(name: string, row: Row): Keyword {
  return keyword(MAGIC, 'traits', row, { read: (value) => traitTerm(`${name}:${value}`) });
}

export function traitTerm(value: string): FactTerm {
  return { type: 'fact', fact: 'traits', operator: ':', value };
}

/** The values of `is:` that a card's rules decide, and those that its version does. */
export const RULE_TRAITS =
  `adventure commander dfc flip historic hybrid leveler mdfc meld permanent phyrexian
  reserved spell split transform vanilla`.split(/\s+/);
export const PRINTING_TRAITS =
  `boosterfun digital etched firstprinting fullart funny oversized promo reprint
  serialized textless variation`.split(/\s+/);

// prettier-ignore
export const FACT_KEYWORDS: readonly Keyword[] = [
  keyword(SEVERAL, 'type', ['type t', 'Any part of what the card is', 't:attack t:ninja', 't:dragon']),
  keyword(SEVERAL, 'text', ['oracle o text', 'Its rules text, without reminders. ~ is the card itself', 'o:"go again"', 'o:"when ~ hits"']),
  keyword(SEVERAL, 'fulltext', ['fulloracle fo', 'Its rules text, with reminders', 'fo:draw']),
  compared(SEVERAL, 'color', ['color c colour ink attribute domain element', 'At least these colours, or with = just these. Letters, words, guilds, a count, m or c', 'c:red', 'c=rg', 'c:azorius', 'ink:amber']),
  stat(SEVERAL, 'cost', ['cost mv manavalue cmc', 'What it costs to play. Also even or odd', 'cost<=1', 'mv=3']),
  stat(SEVERAL, 'power', ['power pow', STAT_NAMES.power, 'power>=6', 'pow>tou']),
  stat(SEVERAL, 'defense', ['defense def defence', STAT_NAMES.defense, 'def>=3']),
  stat(SEVERAL, 'life', ['life', STAT_NAMES.life, 'life>=20']),
  keyword(SEVERAL, 'keyword', ['keyword kw', 'A keyword ability', 'kw:dominate']),
  format('legal', ['format f legal', 'May be played in a format', 'f:blitz', 'f:modern']),
  format('banned', ['banned', 'Banned in a format', 'banned:legacy']),
  format('restricted', ['restricted', 'Restricted in a format', 'restricted:vintage']),
  keyword(SEVERAL, 'artist', ['artist a', 'The artist of the printing', 'a:poole']),
  keyword(SEVERAL, 'flavor', ['flavor ft flavour', 'The flavour text of the printing', 'ft:jungle']),

  compared(MAGIC, 'identity', ['identity id ci commander', 'Fits a deck of this colour identity', 'id:esper t:instant']),
  keyword(MAGIC, 'mana', ['mana m', 'At least these mana symbols', 'm:2ww', 'm:{r/p}'], {
    ordered: true,
    read: (value, operator) => (manaIn(value) ? { type: 'fact', fact: 'mana', operator, value } : null),
  }),
  stat(MAGIC, 'toughness', ['toughness tou', STAT_NAMES.toughness, 'tou>=5']),
  stat(MAGIC, 'body', ['powtou pt', 'Power and toughness together', 'pt>=12']),
  stat(MAGIC, 'loyalty', ['loyalty loy', STAT_NAMES.loyalty, 'loy=3']),
  compared(MAGIC, 'produces', ['produces', 'The mana that it makes', 'produces=wu']),
  trait('frame', ['frame', 'The frame, by its year or its effect', 'frame:1997']),
  trait('border', ['border', 'The colour of the border', 'border:borderless']),
  trait('stamp', ['stamp', 'The security stamp', 'stamp:acorn']),
  trait('st', ['settype st', 'The kind of set', 'st:masters']),
  trait('layout', ['layout', 'The layout', 'layout:saga']),
  keyword(MAGIC, 'oracleid', ['oracleid', 'Scryfall’s id for all printings of a card', 'oracleid:5d547462-7cf4-4848-b8b1-48cf63bde68d']),

  stat('Pokémon', 'hp', ['hp', STAT_NAMES.hp, 'hp>=180']),
  keyword('Pokémon', 'stage', ['stage', 'The stage of evolution', 'stage:2', 'stage:basic'], {
    read: (value, operator) => ({ type: 'fact', fact: 'stage', operator, value: value.replace(/^\d$/, 'stage $&') }),
  }),
  stat('Pokémon', 'retreat', ['retreat', STAT_NAMES.retreat, 'retreat=0']),

  stat('Yu-Gi-Oh!', 'attack', ['atk attack', STAT_NAMES.attack, 'atk>=3000']),
  stat('Yu-Gi-Oh!', 'level', ['level rank', 'Level or rank', 'level=4']),
  stat('Yu-Gi-Oh!', 'link', ['link', STAT_NAMES.link, 'link>=3']),
  keyword('Yu-Gi-Oh!', 'archetype', ['archetype', 'The archetype', 'archetype:blue-eyes']),
  keyword('Yu-Gi-Oh!', 'passcode', ['passcode', 'The passcode of any artwork', 'passcode:89631139'], {
    read: (value, operator) => ({ type: 'fact', fact: 'passcode', operator, value: value.replace(/^0+/, '') }),
  }),

  stat('Flesh and Blood', 'pitch', ['pitch', STAT_NAMES.pitch, 'pitch=3']),
  stat('One Piece', 'counter', ['counter', STAT_NAMES.counter, 'counter=2000']),
  stat('Disney Lorcana', 'lore', ['lore', STAT_NAMES.lore, 'lore>=3']),
  stat('Disney Lorcana', 'strength', ['strength', STAT_NAMES.strength, 'strength>=5']),
  stat('Disney Lorcana', 'willpower', ['willpower', STAT_NAMES.willpower, 'willpower>=5']),
  stat('Riftbound', 'might', ['might', STAT_NAMES.might, 'might>=6']),
];

// prettier-ignore
const FROM_SCRYFALL: readonly Fact[] = [
  'color', 'identity', 'mana', 'cost', 'loyalty', 'produces', 'keyword', 'legal', 'banned', 'restricted', 'artist',
  'traits', 'is', 'oracleid',
];
const FROM_YGOPRODECK: readonly Fact[] = ['level', 'archetype', 'passcode'];

/** The source that brings a fact, and the game for which only it does. */
export function sourceOfFact(fact: Fact): { source: string; game?: string } {
  if (FROM_SCRYFALL.includes(fact)) return { source: 'scryfall', game: 'magic-the-gathering' };
  return FROM_YGOPRODECK.includes(fact)
    ? { source: 'ygoprodeck', game: 'yugioh' }
    : { source: 'tcgcsv' };
}
