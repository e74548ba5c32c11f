// Printings that are easily taken for one another, named as TCGplayer names them. The prices are made up.
import { card, day, MAGIC, variant } from '../../support/cards';

const inSet =
  (game: string, name: string, code: string, released: string) =>
  (id: string, cardName: string, number: string | null, cents: number, more = {}) =>
    card(cardName, {
      id,
      game,
      set: { name, code, released: day(released) },
      number,
      cents,
      rarity: 'Rare',
      ...more,
    });

const ONE_PIECE = 'one-piece-card-game';
const dawn = inSet(ONE_PIECE, 'Harbor Dawn', 'OP01', '2022-12-02');
const event = inSet(ONE_PIECE, 'Harbor Dawn Release Event Cards', 'OP01 RE', '2022-11-25');
const best = inSet(ONE_PIECE, 'Premium Booster -The Best-', 'PRB-01', '2024-11-08');
const prizes = inSet(ONE_PIECE, 'One Piece Promotion Cards', 'OP-PR', '2022-09-30');
const base = inSet('pokemon', 'Base Set', 'BS', '1999-01-09');
const base2 = inSet('pokemon', 'Base Set 2', 'BS2', '2000-02-24');
const expedition = inSet('pokemon', 'Expedition', 'EX', '2002-09-15');
const origin = inSet('pokemon', 'SWSH11: Lost Origin', 'SWSH11', '2022-09-09');
const gallery = inSet('pokemon', 'SWSH11: Lost Origin Trainer Gallery', 'SWSH11: TG', '2022-09-09');
const mew = inSet('pokemon', 'SV: Scarlet & Violet 151', 'MEW', '2023-09-22');
const promos = inSet('pokemon', 'SV: Scarlet & Violet Promo Cards', 'SVP', '2023-03-31');
const guilds = inSet(MAGIC, 'Guilds Remastered', 'GRM', '2024-01-12');
const pack = inSet(MAGIC, 'Promo Pack: Guilds Remastered', 'PPGRM', '2024-01-12');
const tenth = inSet(MAGIC, '10th Edition', '10E', '2007-07-13');
const alpha = inSet(MAGIC, 'Alpha Edition', 'LEA', '1993-08-05');
const beta = inSet(MAGIC, 'Beta Edition', 'LEB', '1993-10-04');
const list = inSet(MAGIC, 'The List Reprints', 'PLST', '2020-09-26');
const oversize = inSet(MAGIC, 'Oversize Cards', 'OVER', '1996-01-01');
const duel = inSet('yugioh', 'Bog Duel', 'BOG', '2005-08-17');
const chapter = inSet('disney-lorcana', 'The First Chapter', 'TFC', '2023-08-18');

const stage = (type: string) => ({
  facts: { source: 'tcgplayer', faces: [{ type }], lists: { stage: [type] } },
});
const foil = (cents: number) => ({ variants: [variant(cents, { printing: 'Foil' })] });

export const lookalikes = () => [
  dawn('1', 'Corsair', 'OP01-120', 900),
  dawn('2', 'Corsair (Parallel)', 'OP01-120', 11_000),
  dawn('3', 'Corsair (Parallel) (Manga) (Alternate Art)', 'OP01-120', 400_000),
  best('4', 'Corsair (OP01-120) (Alternate Art)', 'OP01-120', 2700),
  best('5', 'Corsair (OP01-120)', 'OP01-120', 200),
  prizes('6', 'Corsair (Championship 2023) [Serial Number]', 'OP01-120', 290_000),
  dawn('7', 'Deck Hand', 'OP01-044', 50),
  event('8', 'Deck Hand', 'OP01-044', 27),
  prizes('9', 'Deck Hand (Tournament Pack Vol. 2)', 'OP01-044', 41),
  prizes('10', 'Deck Hand (Tournament Pack Vol. 2) [Winner]', 'OP01-044', 30),

  base('20', 'Emberwing', '004/102', 40_000, { rarity: 'Holo Rare', ...stage('Stage 2') }),
  base2('21', 'Emberwing', '004/130', 20_000, { rarity: 'Holo Rare' }),
  expedition('22', 'Emberwing', '040/165', 9000),
  mew('23', 'Emberwing ex - 199/165', '199/165', 30_000, { rarity: 'Special Illustration Rare' }),
  base('24', 'Sparkmouse', '058/102', 500, { rarity: 'Common', ...stage('Basic') }),
  promos('25', 'Sparkmouse with Felt Hat - 085', '085', 60_000, { rarity: 'Promo' }),
  mew('26', 'Sparkmouse', '025/165', 20, { rarity: 'Common' }),
  origin('27', 'Shadewyrm V', '130/196', 200, { rarity: 'Ultra Rare' }),
  origin('28', 'Shadewyrm V (Full Art)', '185/196', 1700, { rarity: 'Ultra Rare' }),
  origin('29', 'Shadewyrm V (Alternate Full Art)', '186/196', 85_000, { rarity: 'Ultra Rare' }),
  origin('30', 'Shadewyrm VSTAR (Alternate Art Secret)', '212/196', 99_000, {
    rarity: 'Secret Rare',
  }),
  origin('31', 'Starfish V', '030/196', 87, { rarity: 'Rare Holo V' }),
  gallery('32', 'Starfish V', 'TG13/TG30', 12_600, { rarity: 'Rare Holo V' }),
  origin('33', 'Tidebird V', '177/196', 9000, { rarity: 'Rare Ultra' }),
  origin('34', 'Tidebird V', '178/196', 8000, { rarity: 'Rare Ultra' }),
  origin('35', 'Tidebird V', '040/196', 100, { rarity: 'Rare Holo V' }),
  mew('37', 'Mew', '150/165', 900),
  origin('38', 'Nightshade G', '003/196', 90),
  mew('36', 'Exoskull', '151/165', 70),

  guilds('40', 'Steam Gate', '288', 1400),
  guilds('41', 'Steam Gate (Retro Frame)', '412', 2500),
  guilds('42', 'Steam Gate (Retro Frame) (Serial Numbered)', '412', 2000, foil(2000)),
  guilds('43', 'Steam Gate (Borderless)', '298', 900),
  pack('44', 'Steam Gate', '288', 1000),
  tenth('45', 'Steam Gate', '232', 3000),
  oversize('46', 'Steam Gate (10E)', '232', 100),
  guilds('47', 'Thunder Lizard, Prime - Titan Rex', '377', 1200),
  guilds('48', 'Titan Rex', '174', 39),
  alpha('49', 'Dark Bloom', null, 800_000),
  beta('50', 'Blue Bloom', null, 500),
  list('51', 'Iron March', 'MRD-42', 60),

  duel('60', 'Red-Eyed B. Wyrm', 'BOG-EN012', 445),
  duel('61', 'Blue-Eyed Toon Wyrm', 'BOG-EN051', 300),
  duel('62', 'Bog Mage Girl (Quarter Century Secret Rare)', 'BOG-EN123', 9000, {
    rarity: 'Quarter Century Secret Rare',
  }),
  duel('63', 'Bog Mage Girl', 'BOG-EN123', 100, { rarity: 'Super Rare' }),
  chapter('70', 'Frost - Spirit of Winter', '42/204', 300),
  chapter('71', 'Frost - Spirit of Winter (Enchanted)', '207/204', 90_000, { rarity: 'Enchanted' }),
  guilds('9001', 'Mossy Glade', '264', 50),
  tenth('9002', 'Mossy Glade (247)', '247', 8),
  tenth('9005', 'Ash Owl', '7', 0, { variants: [] }),
  oversize('9006', 'Ash Owl', '7', 300),
  tenth('9007', 'Dusk Fox', '12', 20),
  guilds('9008', 'Dusk Fox (Borderless)', '312', 900),
  guilds('9003', 'Tidal Pull', '54', 190),
  tenth('9004', 'Tidal Pull (Mirror Frame)', '18', 90),
];
