import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parse } from 'csv-parse/sync';
import { product, type StandInPrice, type StandInProduct } from '@/__tests__/support/tcgcsv-data';
import { isoDay } from '@/lib/format/days';
import { plainMoney } from '@/lib/format/money';
import type { Card } from '@/types/card';
import { cardsOf, client, DAY, EMBER_NOON, serve, service, valueOf } from './service';

// The recordings are other people's data, so they are not in the repository.
const FOLDER = resolve('../shared/data/tcgcsv');
const withRecordings = existsSync(FOLDER) ? test : test.skip;

const recording = (name: string) => readFileSync(resolve(FOLDER, name), 'utf8');
const csvRows = (name: string) => parse<Record<string, string>>(recording(name), { columns: true });

/** The CSV joins products and prices, and has a column `extNumber` for the fact `Number`. */
function asJsonReplies(name: string): { products: string; prices: string } {
  const products = new Map<number, StandInProduct>();
  const prices: StandInPrice[] = [];
  for (const row of csvRows(name)) {
    const productId = Number(row.productId);
    const facts = Object.entries(row)
      .filter(([column, value]) => column.startsWith('ext') && value)
      .map(([column, value]) => [column.slice(3), value]);
    products.set(productId, product(productId, row.name ?? '', Object.fromEntries(facts)));
    const marketPrice = row.marketPrice ? Number(row.marketPrice) : null;
    if (row.subTypeName) prices.push({ productId, subTypeName: row.subTypeName, marketPrice });
  }
  return {
    products: JSON.stringify({ results: [...products.values()] }),
    prices: JSON.stringify({ results: prices }),
  };
}

const RECORDINGS = [
  {
    title: 'Quarter Century Bonanza',
    game: 'yugioh',
    category: 2,
    replies: () => ({
      products: recording('tcgcsv-2-23656-products.json'),
      prices: recording('tcgcsv-2-23656-prices.json'),
    }),
    counts: { cards: 970, variants: 970, sealed: 3 },
  },
  {
    title: 'Base Set',
    game: 'pokemon',
    category: 3,
    replies: () => asJsonReplies('BaseSetProductsAndPrices.csv'),
    counts: { cards: 109, variants: 107, sealed: 7 },
  },
  {
    title: 'Base Set with its JSON prices',
    game: 'pokemon',
    category: 3,
    replies: () => ({
      ...asJsonReplies('BaseSetProductsAndPrices.csv'),
      prices: recording('tcgcsv-3-604-prices-2025-10-20.json'),
    }),
    counts: { cards: 109, variants: 107, sealed: 7 },
  },
  {
    title: 'Romance Dawn',
    game: 'one-piece-card-game',
    category: 68,
    replies: () => asJsonReplies('RomanceDawnProductsAndPrices.csv'),
    counts: { cards: 162, variants: 164, sealed: 6 },
  },
];

/** By name, which the reader does not go by. */
const SEALED_NAME = /Booster (Pack|Box)|Theme Deck|Starter Set|Tuck Box|Promotion Pack/;

function priceLines(cards: Card[]): string[] {
  return cards.flatMap(({ id, variants }) =>
    variants.flatMap(({ printing, prices }) =>
      prices.map(([day, cents]) => `${id} ${printing} ${day} ${plainMoney(cents)}`),
    ),
  );
}

withRecordings.each(RECORDINGS)(
  'every card and price of $title comes out right',
  async ({ game, category, replies, counts }) => {
    const bodies = replies();
    service.faults.set(`/tcgplayer/${category}/301/products`, { body: bodies.products });
    service.faults.set(`/tcgplayer/${category}/301/prices`, { body: bodies.prices });
    const products: StandInProduct[] = JSON.parse(bodies.products).results;
    const prices: StandInPrice[] = JSON.parse(bodies.prices).results;

    const cards = await cardsOf({ ...EMBER_NOON, game });

    expect(cards).toMatchObject(
      products.map(({ productId, name, extendedData }) => ({
        id: String(productId),
        game,
        name,
        number: extendedData.find((fact) => fact.name === 'Number')?.value ?? null,
        rarity: extendedData.find((fact) => fact.name === 'Rarity')?.value ?? null,
        kind: SEALED_NAME.test(name) ? 'sealed' : 'single',
      })),
    );
    expect(priceLines(cards).sort()).toEqual(
      prices
        .map(
          (row) =>
            `${row.productId} ${row.subTypeName} ${DAY} ${(row.marketPrice ?? 0).toFixed(2)}`,
        )
        .sort(),
    );
    expect({
      cards: cards.length,
      variants: priceLines(cards).length,
      sealed: cards.filter((card) => card.kind === 'sealed').length,
    }).toEqual(counts);
  },
);

withRecordings('every Pokémon set comes out right, and undated ones are not new', async () => {
  const rows = csvRows('PokemonGroups.csv');
  serve(
    '/tcgplayer/3/groups',
    rows.map((row) => ({ ...row, groupId: Number(row.groupId) })),
  );

  const sets = await valueOf(client().sets('pokemon'));

  expect(
    sets.map(({ groupId, set }) => [
      String(groupId),
      set.name,
      set.code,
      set.released && isoDay(set.released),
    ]),
  ).toEqual(
    rows.map(({ groupId, name, abbreviation, publishedOn }) => [
      groupId,
      name,
      abbreviation || null,
      publishedOn?.endsWith('Z') ? null : publishedOn?.slice(0, 10),
    ]),
  );
  expect(sets.filter(({ set }) => set.released === null)).toHaveLength(12);
});
