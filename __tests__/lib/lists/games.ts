// Cards of the games whose lists have ways of their own. The prices are made up.
import { card, variant } from '@/__tests__/support/cards';
import { listCards } from './fixtures';

const printed = (prices: Record<string, number>) =>
  Object.entries(prices).map(([printing, cents]) => variant(cents, { printing }));

const inSet =
  (game: string, name: string, code: string) =>
  (
    id: string,
    cardName: string,
    number: string,
    prices: Record<string, number>,
    rarity = 'Common',
  ) =>
    card(cardName, {
      id,
      game,
      set: { name, code, released: null },
      number,
      rarity,
      variants: printed(prices),
    });

const marsh = inSet('pokemon', 'Marsh', 'MSH');
const promos = inSet('pokemon', 'Marsh Promos', 'MSP');
const rathe = inSet('flesh-and-blood-tcg', 'Fen of Rathe', 'FEN');
const duel = inSet('yugioh', 'Bog Duel', 'BOG');
const chapter = inSet('disney-lorcana', 'The First Chapter', 'TFC');
const inkPromos = inSet('disney-lorcana', 'Disney Lorcana Promo Cards', 'DLPC');
const origins = inSet('riftbound-league-of-legends-trading-card-game', 'Origins', 'OGN');
const magic = inSet('magic-the-gathering', '10th Edition', '10E');

export const gameCards = () => [
  ...listCards(),
  marsh(
    '300',
    'Heron',
    '5/64',
    { '1st Edition Holofoil': 9000, 'Unlimited Holofoil': 3000 },
    'Rare Holo',
  ),
  marsh('301', 'Newt', '12/64', { Holofoil: 200, 'Reverse Holofoil': 50 }, 'Rare'),
  marsh('302', 'Darkness Energy', '60/64', { Normal: 30 }),
  marsh('303', 'Darkness Energy', '59/64', { Normal: 10 }, 'Uncommon'),
  marsh('304', 'Toad', '20/64', { Normal: 15, 'Reverse Holofoil': 80 }),
  promos('305', 'Heron', '8', { Holofoil: 700 }, 'Promo'),
  rathe('310', 'Mire Step (Red)', 'FEN010', {
    '1st Edition Normal': 400,
    'Unlimited Edition Normal': 100,
    'Unlimited Edition Rainbow Foil': 60,
  }),
  rathe('311', 'Mire Step (Blue)', 'FEN012', { 'Unlimited Edition Normal': 20 }),
  rathe('312', 'Reed Crown', 'FEN001', { 'Cold Foil': 5000 }),
  rathe('313', 'Orla, Fen Warden', 'FEN002', { Normal: 25 }),
  duel('320', 'Bog Wyrm', 'BOG-EN015', { '1st Edition': 40 }, 'Super Rare'),
  duel('321', 'Bog Wyrm (Secret Rare)', 'BOG-EN015', { '1st Edition': 300 }, 'Secret Rare'),
  duel(
    '322',
    'Bog Wyrm (Quarter Century Secret Rare)',
    'BOG-EN015',
    { '1st Edition': 2500 },
    'Quarter Century Secret Rare',
  ),
  chapter('330', 'Reed Song', '128/204', { Normal: 50, 'Cold Foil': 400 }, 'Rare'),
  inkPromos('331', 'Reed Song', '24', { Holofoil: 1800 }, 'Promo'),
  origins('340', 'Vex - Lurker', '119/298', { Foil: 90 }),
  origins('341', 'Vex - Lurker (Alternate Art)', '119a/298', { Foil: 2000 }),
  origins('342', 'Vex - Lurker (Overnumbered)', '301/298', { Foil: 8000 }),
  origins('343', 'Vex - Lurker (Signature)', '301*/298', { Foil: 90000 }),
  magic('350', 'Darkness', '40', { Normal: 1000 }),
  magic('351', 'Bog Rats', '41', { Normal: 30, Foil: 90 }),
  magic('352', 'Bog Rats (Showcase)', '341', { Normal: 12 }),
];
