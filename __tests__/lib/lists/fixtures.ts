// A small catalogue with the cases that lists trip over. The prices are made up.
import { openList, priceList, NO_CHOICES } from '@/lib/lists/price';
import { readList } from '@/lib/lists/read';
import { isProblem } from '@/lib/lists/problem';
import type { Site } from '@/lib/site/site';
import type { Card } from '@/types/card';
import type { Choices } from '@/types/list';
import { card, MAGIC, sampleCards, trend, variant } from '@/__tests__/support/cards';

export const BOLT_SCRYFALL = '0a1b2c3d-0000-4000-8000-000000000001';

const set = (name: string, code: string) => ({ name, code, released: null });
const [M11, IKO, MH2] = [
  set('Magic 2011 (M11)', 'M11'),
  set('Ikoria', 'IKO'),
  set('Modern Horizons 2', 'MH2'),
];
const foil = (cents: number) => variant(cents, { printing: 'Foil' });

function magic(id: string, name: string, where: Card['set'], number: string | null, facts = {}) {
  return card(name, { id, game: MAGIC, set: where, number, ...facts });
}

export function listCards(): Card[] {
  const onePiece = { game: 'one-piece-card-game', number: 'OP01-016' };
  return [
    ...sampleCards(),
    magic('100', 'Lightning Bolt', M11, '149', {
      ids: { tcgplayer: '100', scryfall: BOLT_SCRYFALL },
      variants: [variant(200, { prices: trend(160, 200) }), foil(900)],
    }),
    magic('101', 'Lightning Bolt', set('Double Masters 2022', '2X2'), '117', { cents: 80 }),
    magic('102', 'Lightning Bolt', set('Alpha Edition', 'LEA'), null, { cents: 50000 }),
    magic('103', 'Lightning Bolt (Oversize)', set('Oversize Cards', 'OVER'), null, { cents: 5 }),
    magic('104', 'Lightning Bolt', set('Art Series: Ikoria', 'ASIKO'), '7', { cents: 4 }),
    magic('105', 'Lightning Bolt (Foil Etched)', M11, '149', { variants: [foil(1500)] }),
    magic('110', 'Yorion, Sky Nomad', IKO, '232', { variants: [variant(60), foil(45)] }),
    magic('111', 'Yorion, Sky Nomad', set('Prerelease Cards', 'PRE'), '232', {
      variants: [foil(700)],
    }),
    magic('120', 'Ice Tunnel', set('Kaldheim', 'KHM'), '262', { cents: 40 }),
    magic('121', 'Fire // Ice', set('Tunnel Promos', 'TUNNEL'), '128', { cents: 250 }),
    magic('122', 'Delver of Secrets', set('Innistrad', 'ISD'), '51', { cents: 35 }),
    magic('123', 'Clue (014) Token', MH2, '14', { rarity: 'Token', cents: 12 }),
    magic('124', 'Island - Full Art', set('Unhinged', 'UNH'), '137', { cents: 1200 }),
    magic('125', 'Island', M11, '234', { cents: 9 }),
    magic('126', 'Lim-Dûl’s Vault', set('Alliances', 'ALL'), '107', { cents: 500 }),
    magic('127', 'Switch', MH2, '300', { cents: 20 }),
    magic('128', 'X Calibur', MH2, '301', { cents: 30 }),
    card('Switch', { id: '130', number: '95/102', cents: 70 }),
    card('Gardevoir ex', {
      id: '131',
      set: set('Scarlet & Violet', 'SVI'),
      number: '086/198',
      cents: 65,
    }),
    card('Basic Psychic Energy', {
      id: '132',
      set: set('Energies', 'SVE'),
      number: '5/24',
      cents: 25,
    }),
    card('Charizard', {
      id: '133',
      set: set('Classic Collection', 'CCC'),
      number: '4',
      cents: 9000,
    }),
    card('99 Puppies', { id: '134', game: 'disney-lorcana', cents: 15 }),
    card('Nami', { id: '140', ...onePiece, set: set('Romance Dawn', 'OP01'), cents: 340 }),
    card('Nami (Parallel)', {
      id: '141',
      ...onePiece,
      set: set('Romance Dawn', 'OP01'),
      cents: 41000,
    }),
    card('Nami', { id: '142', ...onePiece, set: set('Demo Deck', 'OP-DD'), cents: 150 }),
  ];
}

export async function read(source: string | Uint8Array) {
  const list = await readList(source);
  if (isProblem(list)) throw new Error(list.message);
  return list;
}

export async function price(
  site: Site,
  source: string | Uint8Array,
  choices: Partial<Choices> = {},
) {
  const list = await openList(site.catalogue, source, { ...NO_CHOICES, ...choices });
  if (isProblem(list)) throw new Error(list.message);
  const priced = await priceList(site.catalogue, list, { ...NO_CHOICES, ...choices });
  const brief = priced.lines.map(({ quantity, card, total, status }) => [
    quantity,
    card?.id,
    total,
    status,
  ]);
  return { ...priced, brief };
}
