// Cards named as TCGplayer names them, for searches in collectors' words. The prices are made up.
import { card, day, MAGIC, sampleCards, variant } from '../../support/cards';

const set = (name: string, code: string, released: string) => ({
  name,
  code,
  released: day(released),
});
const SKIES = set('SWSH07: Evolving Skies', 'SWSH07', '2021-08-27');
const DRAGON = set('Dragon', 'DR', '2003-11-24');
const RINGS = set('Universes Beyond: The Lord of the Rings', 'LTR', '2023-06-23');
const HORIZONS = set('Modern Horizons 2', 'MH2', '2021-06-18');
const printed = (printing: string, cents: number) => variant(cents, { printing });
const magic = (id: string, name: string, facts = {}) =>
  card(name, { id, game: MAGIC, set: HORIZONS, ...facts });
const onePiece = (id: string, name: string) =>
  card(name, { id, game: 'one-piece-card-game', set: set('Romance Dawn', 'OP01', '2022-12-02') });

export function collectorCards() {
  return [
    ...sampleCards(),
    card('Umbreon VMAX', {
      id: '200',
      set: SKIES,
      number: '095/203',
      rarity: 'Ultra Rare',
      cents: 250000,
    }),
    card('Umbreon VMAX', {
      id: '201',
      set: SKIES,
      number: '215/203',
      rarity: 'Secret Rare',
      cents: 200000,
    }),
    card('Umbreon VMAX', {
      id: '202',
      set: set('SM - Team Up', 'SM9', '2019-02-01'),
      number: '95/181',
    }),
    card('Rainbow Energy', { id: '203', set: DRAGON, number: '90/97' }),
    card('Energy', { id: '204', set: SKIES, rarity: 'Rare Rainbow' }),
    card('Rare Candy', {
      id: '205',
      set: DRAGON,
      variants: [variant(100), printed('Reverse Holofoil', 900)],
    }),
    card('Candy', {
      id: '206',
      set: DRAGON,
      rarity: 'Rare',
      variants: [printed('Reverse Holofoil', 50)],
    }),
    card('M Gengar EX', { id: '207', set: DRAGON }),
    card('Mew', { id: '208', set: DRAGON, variants: [printed('Holofoil', 700)] }),
    card('Eevee', {
      id: '209',
      set: set('SV: Scarlet & Violet 151', 'MEW', '2023-09-22'),
      variants: [printed('Holofoil', 800)],
    }),
    card('Salamence', {
      id: '210',
      set: DRAGON,
      number: '10/97',
      rarity: 'Special Illustration Rare',
    }),
    card('Salamence', { id: '211', set: SKIES, number: '109/203', cents: 900 }),
    card('Evolving Skies Elite Trainer Box', {
      id: '212',
      set: SKIES,
      kind: 'sealed',
      rarity: null,
    }),
    card('Code Card - Evolving Skies Booster', {
      id: '213',
      set: SKIES,
      rarity: 'Code Card',
      cents: 9000,
    }),
    magic('220', 'Price of Progress', { variants: [variant(300), printed('Foil', 1200)] }),
    magic('221', 'Foil', { number: '55' }),
    magic('222', 'Ragavan, Nimble Pilferer', { number: '138', cents: 4000 }),
    magic('223', 'Jace, the Mind Sculptor', { cents: 20000 }),
    magic('224', 'Lhurgoyf', { cents: 20000 }),
    magic('225', 'Delver of Secrets', { number: '51' }),
    magic('226', 'Soldier Token', { set: RINGS, rarity: 'Token', cents: 100000 }),
    magic('227', 'Soldier of the Grey Host', { set: RINGS, cents: 5 }),
    magic('228', 'The One Ring', {
      set: RINGS,
      ids: { tcgplayer: '228', scryfall: '0a1b2c3d-0000-4000-8000-000000000228' },
    }),
    magic('229', 'One Ring to Rule Them All', { set: RINGS, cents: 50000 }),
    card('Gale Drake (Secret Rare)', { id: '240', number: 'FEN-EN043', rarity: 'Secret Rare' }),
    card('Gale Drake (Alternate Art) (Secret Rare)', {
      id: '241',
      number: 'FEN-EN043',
      rarity: 'Secret Rare',
      cents: 900,
    }),
    onePiece('230', 'Luffy-Tarou'),
    ...['231', '232', '233', '234', '235'].map((id) => onePiece(id, 'Monkey.D.Luffy')),
  ];
}
