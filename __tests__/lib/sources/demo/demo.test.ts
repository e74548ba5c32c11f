import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import { readIsoDay } from '@/lib/format/days';
import { latestPrice } from '@/lib/prices/history';
import { demoCards } from '@/lib/sources/demo';
import type { Card, Variant } from '@/types/card';

const LAST_DAY = 20_800;
const cards = [...demoCards(LAST_DAY)];
const variants = cards.flatMap((card) => card.variants);
const priced = variants.filter(({ prices }) => prices.length > 0);

const cents = (variant?: Variant): number => variant?.prices.at(-1)?.[1] ?? 0;
const byId = (id: string) => cards.find((card) => card.id === id);

function median(chosen: (card: Card) => boolean): number {
  const prices = cards.filter(chosen).map((card) => cents(card.variants[0]));
  return prices.sort((a, b) => a - b)[prices.length >> 1] ?? NaN;
}

test('the demo has some twelve thousand cards, each with its own URL', () => {
  expect(cards.length).toBeGreaterThan(10_000);
  expect(cards.length).toBeLessThan(13_000);
  expect(variants.length).toBeLessThan(45_000);
  expect(new Set(cards.map(({ id }) => id)).size).toBe(cards.length);
  expect(cards.filter(({ id }) => !/^[a-z0-9-]+$/.test(id))).toEqual([]);
  expect(new Set(variants.map(({ source }) => source))).toEqual(new Set(['demo']));
});

test('a Pocket card has its real set, number and rarity', () => {
  expect(byId('pocket-a1-36')).toMatchObject({
    game: 'pokemon-tcg-pocket',
    name: 'Charizard ex',
    set: { name: 'Genetic Apex', code: 'A1', released: readIsoDay('2024-10-30') },
    number: '036',
    rarity: 'Double Rare',
  });
});

test('a Flesh and Blood card gathers its printings under its TCGplayer id', () => {
  const card = byId('225899');
  expect(card).toMatchObject({
    game: 'flesh-and-blood-tcg',
    name: 'Command and Conquer',
    set: { name: 'Arcane Rising', code: 'ARC', released: readIsoDay('2020-03-27') },
    number: 'ARC159',
    rarity: 'Majestic',
    ids: { tcgplayer: '225899' },
  });
  expect(new Set(card?.variants.map(({ printing }) => printing))).toEqual(
    new Set(['1st Edition', '1st Edition Rainbow Foil', 'Unlimited', 'Unlimited Rainbow Foil']),
  );
});

test('names tell pitches, treatments and faces apart', () => {
  expect(byId('225245')?.name).toBe('Snatch (Red)');
  expect(byId('614533')?.name).toBe('Command and Conquer (Extended Art)');
  expect(cards.find(({ number }) => number === 'SEN031')?.name).toBe(
    'A Drop in the Ocean // Inner Chi',
  );
});

test('prices are the same whenever the demo is built', () => {
  const current = (card: Card) => `${card.id} ${card.variants.map(cents)}`;
  expect(Array.from(demoCards(LAST_DAY - 500), current)).toEqual(cards.map(current));
});

test('every history runs in order to the last day, and has a point a week before', () => {
  const sound = ({ prices }: Variant) =>
    prices.at(-1)?.[0] === LAST_DAY &&
    prices.some(([day]) => day === LAST_DAY - 7) &&
    prices.every(
      ([day, price], at) =>
        Number.isInteger(price) && price > 0 && day > (prices[at - 1]?.[0] ?? 0),
    );
  expect(priced.find((variant) => !sound(variant))).toBeUndefined();
});

test('history spans a year, unless the set is newer', () => {
  const firstDay = (id: string) => byId(id)?.variants[0]?.prices[0]?.[0];
  expect(firstDay('225899')).toBe(LAST_DAY - 365);
  expect(firstDay('pocket-b3-1')).toBeGreaterThanOrEqual(Number(readIsoDay('2026-04-14')));
});

test('a worn copy costs less, and a foil more', () => {
  const wrong = cards.find(({ variants }) =>
    variants.some((variant, at) => {
      const better = variants[at - 1];
      if (better?.printing === variant.printing) return cents(variant) >= cents(better);
      const plain = variants.find(({ printing }) => printing === 'Normal');
      return variant.printing.endsWith('Foil') && cents(plain) > cents(variant);
    }),
  );
  expect(wrong).toBeUndefined();
});

test('commons cost cents, and rarity and renown cost more', () => {
  const of = (rarity: string) => median((card) => card.rarity === rarity);
  expect(of('Common')).toBeLessThan(25);
  expect(of('Majestic')).toBeGreaterThan(of('Rare'));
  expect(of('Legendary')).toBeGreaterThan(of('Majestic'));
  expect(
    median(({ name, rarity }) => name.includes('Charizard') && rarity === 'Double Rare'),
  ).toBeGreaterThan(3 * of('Double Rare'));
});

test('a few cards have no price, and a few moved sharply this week', () => {
  const unpriced = cards.filter((card) => card.variants.every((variant) => !cents(variant)));
  expect(unpriced.length).toBeGreaterThan(10);
  expect(unpriced.length).toBeLessThan(100);

  const changes = priced.map(
    ({ prices }) => latestPrice(prices, prices.at(-1)[0])?.weekChange ?? 0,
  );
  for (const movers of [changes.filter((by) => by > 30), changes.filter((by) => by < -30)]) {
    expect(movers.length).toBeGreaterThan(20);
    expect(movers.length).toBeLessThan(changes.length / 50);
  }
});

test('a bundle run by plain Node builds the same demo', () => {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `import { demoCards } from './lib/sources/demo';
        console.log(JSON.stringify([...demoCards(${LAST_DAY})].at(-1)));`,
      resolveDir: process.cwd(),
    },
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    write: false,
  });
  const printed = execFileSync(
    process.execPath,
    ['--conditions=react-server', '--input-type=module'],
    { input: outputFiles[0]?.text, encoding: 'utf8' },
  );
  expect(JSON.parse(printed)).toEqual(cards.at(-1));
});
