import fc from 'fast-check';

const PIECES = [
  ...'()"“-!:<>=*^%_\\/#&\'.,★♀ピ🔥\u0000\ud800',
  ...[
    ' ',
    ' ',
    ' ',
    ' or ',
    ' -',
    'NEAR',
    'AND',
    'name:',
    'set:',
    'r:',
    'cn:',
    'is:foil',
    'lang:ja',
    'price>',
    'change<',
    'year=',
  ],
  ...[
    'char',
    'izard',
    'pikachu',
    'fight',
    'flight',
    '4/102',
    '1e9',
    '99999999999',
    'constructor',
    '__proto__',
    'a',
  ],
];

/** Any text at all, but mostly scraps of syntax. */
export const anySearchText = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 60, size: 'medium' }),
  },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 100 }) },
);
