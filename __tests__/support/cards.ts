// Builders for cards of our own invention. Only the names are real.
import { readIsoDay } from '@/lib/format/days';
import type { Card, Variant } from '@/types/card';

export const day = (iso: string) => readIsoDay(iso) ?? NaN;
export const LAST_DAY = day('2026-06-30');

export function variant(cents: number, facts: Partial<Variant> = {}): Variant {
  const prices = [[LAST_DAY, cents] as const];
  return {
    printing: 'Normal',
    condition: null,
    language: 'English',
    source: 'tcgplayer',
    prices,
    ...facts,
  };
}

/** A price of `cents` on the last day and of `before` a week earlier, with a wavy year behind. */
export function trend(before: number, cents: number, lastDay = LAST_DAY): Variant['prices'] {
  const earlier = Array.from({ length: 50 }, (_, at) => {
    return [lastDay - 7 * (51 - at), Math.ceil(before * (0.9 + Math.sin(at / 5) / 10))] as const;
  });
  return [...earlier, [lastDay - 7, before], [lastDay, cents]];
}

export const SETS = {
  base: { name: 'Base Set', code: 'BS', released: day('1999-01-09') },
  base2: { name: 'Base Set 2', code: 'B2', released: day('2000-02-24') },
  twilight: { name: 'Twilight Masquerade', code: 'TWM', released: day('2024-05-24') },
  alpha: { name: 'Alpha Edition', code: 'LEA', released: day('1993-08-05') },
  commander: { name: 'Commander Masters', code: 'CMM', released: day('2023-08-04') },
  romance: { name: 'Romance Dawn', code: 'OP01', released: day('2022-12-02') },
  maximum: { name: 'Maximum Crisis', code: 'MACR', released: null },
};

let lastId = 5000;

export function card(
  name: string,
  { cents = 100, ...facts }: Partial<Card> & { cents?: number } = {},
): Card {
  const id = facts.id ?? String(++lastId);
  return {
    id,
    game: 'pokemon',
    name,
    set: SETS.base,
    number: null,
    rarity: 'Common',
    kind: 'single',
    ids: /^\d+$/.test(id) ? { tcgplayer: id } : {},
    variants: [variant(cents)],
    ...facts,
  };
}

export const MAGIC = 'magic-the-gathering';

/** 150 Pikachus: eight pages over fifteen sets, five rarities and two printings. */
function pikachus(): Card[] {
  const rarities = ['Common', 'Uncommon', 'Rare', 'Rare Holo', 'Promo'];
  return Array.from({ length: 150 }, (_, at) => {
    const cents = 25 + at * 37;
    return card(at % 3 ? 'Pikachu' : 'Pikachu V', {
      id: String(1000 + at),
      set: {
        name: `Voltage Series ${(at % 15) + 1}`,
        code: `VS${(at % 15) + 1}`,
        released: day('2010-01-01') + (at % 15) * 200,
      },
      number: `${at + 1}/150`,
      rarity: rarities[at % 5],
      variants: [
        variant(cents, { prices: trend(cents + ((at % 7) - 3) * 5, cents) }),
        ...(at % 2 ? [variant(cents * 3, { printing: 'Reverse Holofoil' })] : []),
      ],
    });
  });
}

/** A small catalogue with the cases that searches and pages trip over. */
export function sampleCards(): Card[] {
  const holo = (cents: number, facts: Partial<Variant>) =>
    variant(cents, { printing: 'Holofoil', ...facts });
  const magic = (name: string, id: string, facts = {}) =>
    card(name, { id, game: MAGIC, set: SETS.commander, ...facts });
  return [
    card('Charizard', {
      id: '1',
      number: '4/102',
      rarity: 'Rare Holo',
      variants: [
        holo(40000, { condition: 'nm', source: 'justtcg', prices: trend(32000, 40000) }),
        holo(30000, { condition: 'lp', source: 'justtcg', prices: trend(31000, 30000) }),
        holo(25000, { condition: 'nm', source: 'justtcg', language: 'Japanese' }),
        holo(900000, { printing: '1st Edition Holofoil' }),
      ],
    }),
    card('Charizard', {
      id: '2',
      set: SETS.base2,
      number: '4/130',
      rarity: 'Rare Holo',
      variants: [holo(20000, { prices: trend(25000, 20000) })],
    }),
    card('Charizard ex', {
      id: '3',
      set: SETS.twilight,
      number: '044/167',
      rarity: 'Double Rare',
      cents: 1250,
    }),
    card('Dark Charizard', { id: '4', number: '14/102', rarity: 'Rare', cents: 5000 }),
    card('Charizard (Winner)', { id: '5', set: SETS.base2, rarity: 'Promo', variants: [] }),
    card('Charmander', { id: '6', number: '46/102', cents: 150 }),
    card('Blastoise', { id: '7', number: '2/102', rarity: 'Rare Holo', cents: 15000 }),
    card('Base Set Booster Box', { id: '8', kind: 'sealed', rarity: null, cents: 1500000 }),
    card('ピカチュウ', { id: 'jp-pikachu', variants: [variant(700, { language: 'Japanese' })] }),
    magic('Sol Ring', '20', { set: SETS.alpha, rarity: 'Uncommon', cents: 150000 }),
    magic('Sol Ring', '21', {
      number: '410',
      rarity: 'Uncommon',
      variants: [variant(125), variant(450, { printing: 'Foil' })],
    }),
    magic('+2 Mace', '22', { number: '1', cents: 10 }),
    magic('Kongming, "Sleeping Dragon"', '23', { number: '37', cents: 55 }),
    magic('Fight or Flight', '24', { number: '16', rarity: 'Rare', cents: 99 }),
    magic('100% Dragon', '25', { number: '25', cents: 300 }),
    card('Ash Blossom & Joyous Spring', {
      id: '30',
      game: 'yugioh',
      set: SETS.maximum,
      number: 'MACR-EN036',
      rarity: 'Secret Rare',
      cents: 2500,
    }),
    card('Roronoa Zoro', {
      id: '40',
      game: 'one-piece-card-game',
      set: SETS.romance,
      number: 'OP01-001',
      rarity: 'L',
      cents: 220,
    }),
    ...pikachus(),
  ];
}
