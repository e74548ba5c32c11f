import { product } from '@/__tests__/support/tcgcsv-data';
import { factsOf } from '@/lib/sources/tcgcsv/facts';

const RIFTBOUND = 'riftbound-league-of-legends-trading-card-game';
const faceOf = (game, fields, name = 'Moss') => factsOf(game, product(1, name, fields))?.faces[0];

test.each([
  [
    'magic-the-gathering',
    { SubType: 'Creature — Elf', P: '1+*', T: '2', OracleText: 'T: Add G' },
    { type: 'Creature — Elf', text: 'T: Add G', stats: { power: '1+*', toughness: '2' } },
  ],
  [
    'yugioh',
    {
      'Card Type': 'Link/Effect Monster',
      MonsterType: 'Winged Beast',
      Attribute: 'WIND',
      Attack: '0',
      LinkRating: '2',
    },
    {
      type: 'Link/Effect Monster — Winged Beast',
      colors: ['Wind'],
      stats: { attack: '0', link: '2' },
    },
  ],
  [
    'yugioh',
    { 'Card Type': 'Quick-Play Spell', Attribute: 'SPELL' },
    { type: 'Quick-Play Spell', stats: {} },
  ],
  [
    'pokemon',
    {
      'Card Type': 'Fire',
      HP: '90',
      Stage: 'Stage 1',
      RetreatCost: '0',
      'Attack 1': '[R] Singe (10)',
      'Attack 2': '[2] Bite',
    },
    {
      type: 'Pokémon — Stage 1',
      colors: ['Fire'],
      text: '[R] Singe (10)\n[2] Bite',
      stats: { hp: '90', retreat: '0' },
    },
  ],
  [
    'pokemon',
    { 'Card Type': 'Trainer', HP: '0', Stage: 'Supporter' },
    { type: 'Trainer — Supporter', stats: {} },
  ],
  ['pokemon-japan', { CardType: 'Basic Energy', HP: '0' }, { type: 'Basic Energy', stats: {} }],
  [
    'flesh-and-blood-tcg',
    { CardType: 'Weapon;Hero', Class: 'Ninja', Life: '// 40', Cost: '99', 'Pitch Value': '-' },
    { type: 'Hero, Weapon — Ninja', stats: { life: '40' } },
  ],
  [
    'one-piece-card-game',
    {
      CardType: 'Leader',
      Color: 'Red;Green',
      Counterplus: '5000',
      Description: 'Draw 1. <a href="x">Errata</a>',
    },
    { type: 'Leader', colors: ['Green', 'Red'], text: 'Draw 1.', stats: {} },
  ],
  [
    'disney-lorcana',
    {
      CardType: 'Action',
      Classification: 'Song',
      InkType: 'Amber',
      'Cost Ink': '3',
      Description: 'Evasive<strong>Rush</strong>',
    },
    { type: 'Action — Song', colors: ['Amber'], text: 'Evasive Rush', stats: { cost: '3' } },
  ],
  [
    RIFTBOUND,
    { 'Card Type': 'Rune', Domain: 'None', 'Energy Cost': '0', Might: '0' },
    { type: 'Rune', stats: {} },
  ],
  [
    RIFTBOUND,
    { 'Card Type': 'Unit', 'Energy Cost': '0', Might: '0 // 1' },
    { type: 'Unit', stats: { cost: '0', might: '0' } },
  ],
  [
    'metazoo',
    { 'Card Type': 'Beastie', Description: '<stong>1 < 2</stong> &amp; so<br> <e>on</e>' },
    { type: 'Beastie', text: '1 < 2 & so\non', stats: {} },
  ],
])('%s: %j', (game, fields, face) => {
  expect(faceOf(game, fields)).toEqual(face);
});

test.each(['constructor', '__proto__'])('a pitch of “%s” is no pitch and no colour', (pitch) => {
  const face = faceOf('flesh-and-blood-tcg', { CardType: 'Action', 'Pitch Value': pitch });
  expect(face).toEqual({ type: 'Action', stats: {} });
});

test('the colour in a name stands over the pitch, and a product without fields has no facts', () => {
  const face = faceOf(
    'flesh-and-blood-tcg',
    { CardType: 'Action', 'Pitch Value': '1' },
    'Moss (Blue)',
  );
  expect([face.colors, face.stats]).toEqual([['Blue'], { pitch: '3' }]);
  expect(faceOf('pokemon', { Number: '4' })).toBeUndefined();
});
