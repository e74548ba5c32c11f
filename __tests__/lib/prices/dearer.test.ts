import { card, LAST_DAY, variant } from '@/__tests__/support/cards';
import { euroVariant } from '@/__tests__/support/euros';
import { shownOffers } from '@/lib/prices/convert';
import { farDearerPrinting } from '@/lib/prices/dearer';
import { IN_DOLLARS } from '@/lib/prices/pricing';

const foil = (cents: number, facts = {}) => variant(cents, { printing: 'Foil', ...facts });
const inYen = { ...IN_DOLLARS, currency: 'JPY', rates: { perEuro: { EUR: 1, USD: 1, JPY: 150 } } };

function dearerOf(facts, pricing = IN_DOLLARS) {
  const held = card('Heron', facts);
  const [[shown]] = shownOffers(held, pricing);
  const dearer = farDearerPrinting(held, shown, pricing);
  return dearer && [dearer.variant.printing, dearer.price.cents];
}

test.each([
  ['three times as much and $5 more', [variant(250), foil(750)], ['Foil', 750]],
  ['under $5 more', [variant(10), foil(509)], null],
  ['under three times as much', [variant(1000), foil(2999)], null],
  [
    'the dearest of two',
    [variant(100), foil(900), foil(2000, { printing: 'Etched' })],
    ['Etched', 2000],
  ],
  [
    'a price that is no longer current',
    [variant(100), foil(0, { prices: [[LAST_DAY - 90, 9000]] })],
    null,
  ],
  [
    'the same printing in another language',
    [variant(100), variant(9000, { language: 'Japanese' })],
    null,
  ],
])('a far dearer printing: %s', (_, variants, expected) => {
  expect(dearerOf({ variants })).toEqual(expected);
});

test('the same cards have one in every currency, and its price is converted', () => {
  expect(dearerOf({ variants: [variant(10), foil(40)] }, inYen)).toBeNull();
  expect(dearerOf({ variants: [variant(10), foil(600)] }, inYen)).toEqual(['Foil', 90_000]);
});

test('each market is judged by its own prices', () => {
  const variants = [euroVariant(100), euroVariant(800, { printing: 'Foil' })];
  const facts = { variants: [variant(100), foil(120)], cardmarket: { id: '7', variants } };
  expect(dearerOf(facts)).toBeNull();
  expect(dearerOf(facts, { ...IN_DOLLARS, market: 'cardmarket', currency: 'EUR' })).toEqual([
    'Foil',
    800,
  ]);
});
