// One of Scryfall's card objects as facts, and the links that lead to them.
import { MAGIC } from '@/lib/games/magic';
import { MAGIC_COLORS } from '@/lib/games/magic-colors';
import { keyOf } from '@/lib/query/fold';
import { placeKey } from '@/lib/query/numbers';
import type { CardFace, FactLink, Facts, Rules } from '@/types/facts';
import type { WireCard, WireFace } from './wire';

const colorsOf = (letters: readonly string[]): string[] =>
  Object.entries(MAGIC_COLORS).flatMap(([letter, name = '']) =>
    letters.includes(letter.toUpperCase()) ? name : [],
  );

const namesWhere = (tests: Record<string, unknown>): string[] =>
  Object.keys(tests).filter((name) => tests[name]);

/** A card that is the same on both sides lists one face twice. */
function facesOf(card: WireCard): WireFace[] {
  const faces = new Map(
    (card.card_faces ?? [card]).map((face) => [face.name + face.oracle_text, face]),
  );
  return [...faces.values()];
}

function toFace(face: WireFace, card: WireCard, at: number, all: readonly WireFace[]): CardFace {
  const { power, toughness, loyalty, defense } = face;
  const colors = face.colors ?? card.colors;
  // The mana value belongs to the whole card.
  const cost = at === 0 ? (card.cmc ?? face.cmc)?.toString() : undefined;
  return {
    name: all.length > 1 ? face.name : undefined,
    type: face.type_line ?? '',
    text: face.oracle_text || undefined,
    colors: colors && colorsOf(colors),
    mana: face.mana_cost || undefined,
    stats: { cost, power, toughness, loyalty, defense },
  };
}

function ruleTraits(
  { layout, reserved, legalities }: WireCard,
  faces: readonly CardFace[],
): string[] {
  const [front] = faces;
  const types = faces.map(({ type }) => type).join(' ');
  const [mana, text] = [
    faces.map((face) => face.mana).join(''),
    faces.map((face) => face.text).join('\n'),
  ];
  const mayLead =
    /Legendary.*(?:Creature|Background)/.test(front?.type ?? '') ||
    /can be your commander/.test(text);
  return namesWhere({
    ...Object.fromEntries(
      ['split', 'flip', 'transform', 'meld', 'leveler', 'adventure'].map((each) => [
        each,
        layout === each,
      ]),
    ),
    mdfc: layout === 'modal_dfc',
    dfc: ['transform', 'modal_dfc', 'double_faced_token'].includes(layout),
    spell: faces.some(
      ({ type }) =>
        /Artifact|Creature|Enchantment|Planeswalker|Battle|Instant|Sorcery/.test(type) &&
        !/Land|Token/.test(type),
    ),
    permanent: /Artifact|Creature|Enchantment|Planeswalker|Battle|Land/.test(types),
    historic: /Legendary|Artifact|Saga/.test(types),
    vanilla: faces.some((face) => /Creature/.test(face.type) && !face.text),
    commander: mayLead && !/Token/.test(types) && legalities?.commander !== 'banned',
    hybrid: /\/[WUBRG]/.test(mana),
    phyrexian: /\/P\}/.test(mana + text),
    reserved,
  });
}

function rulesOf(card: WireCard): Rules {
  const wire = facesOf(card);
  const faces = wire.map((face, at, all) => toFace(face, card, at, all));
  const formats = (status: string): string[] =>
    Object.entries(card.legalities ?? {}).flatMap(([format, each]) =>
      each === status ? format : [],
    );
  return {
    faces,
    lists: {
      identity: card.color_identity && colorsOf(card.color_identity),
      produces: card.produced_mana && colorsOf(card.produced_mana),
      keyword: card.keywords?.toSorted(),
      legal: formats('legal'),
      banned: formats('banned'),
      restricted: formats('restricted'),
      oracleid: [card.oracle_id ?? wire[0]?.oracle_id].filter((id) => id !== undefined),
      is: ruleTraits(card, faces),
    },
  };
}

function printingTraits(card: WireCard, isEtched: boolean): string[] {
  const { promo, reprint, digital, variation, oversized, textless, promo_types: kinds = [] } = card;
  const flags = namesWhere({
    ...{ promo, reprint, digital, variation, oversized, textless },
    etched: isEtched,
    firstprinting: !reprint,
    fullart: card.full_art,
    funny: card.set_type === 'funny' || card.security_stamp === 'acorn',
    boosterfun: kinds.includes('boosterfun'),
    serialized: kinds.includes('serialized'),
  });
  const values = {
    is: flags,
    frame: [card.frame, ...(card.frame_effects ?? [])],
    border: [card.border_color],
    stamp: [card.security_stamp],
    st: [card.set_type],
    layout: [card.layout],
  };
  return Object.entries(values).flatMap(([name, all]) =>
    all.flatMap((value) => (value ? `${name}:${value}` : [])),
  );
}

/** These borrow the names of real cards. */
const NO_REAL_CARD = /token|emblem|art_series|front_card/;

export function linksOf(card: WireCard): FactLink[] {
  const { id, name, tcgplayer_id: plain, tcgplayer_etched_id: etched } = card;
  const faces = facesOf(card);
  const shared: Facts = { source: 'scryfall', ...rulesOf(card) };
  const about = { game: MAGIC.id, name };
  const printing = (by: FactLink['by'], value: string | number, isEtched = false): FactLink => ({
    ...about,
    by,
    value: String(value),
    scryfallId: id,
    place: placeKey(card.set, card.collector_number),
    facts: {
      ...shared,
      artist: card.artist ?? faces[0]?.artist,
      flavor:
        card.flavor_text ??
        (faces.flatMap((face) => face.flavor_text ?? []).join('\n') || undefined),
      traits: printingTraits(card, isEtched),
    },
  });
  // TCGplayer names a card with two sides by its front alone.
  const names = NO_REAL_CARD.test(card.layout)
    ? []
    : [name, ...(card.layout === 'split' ? [] : [faces[0]?.name ?? name])];
  return [
    plain ? printing('tcgplayer', plain) : printing('scryfall', id),
    ...(etched ? [printing('tcgplayer', etched, true)] : []),
    ...[...new Set(names.map(keyOf))]
      .filter(Boolean)
      .map((value): FactLink => ({ ...about, by: 'name', value, facts: shared })),
  ];
}
