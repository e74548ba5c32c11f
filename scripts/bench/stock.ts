// Gives the benchmark's catalogue what a fully synced one has besides its prices: facts on every
// card, exchange rates, and a second market. All of it is made up or repeated from a sample.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { scryfallCards } from '@/__tests__/support/scryfall-stand-in';
import type { Catalogue } from '@/lib/catalogue';
import { allCards, importInBatches } from '@/lib/catalogue/batches';
import { today } from '@/lib/format/days';
import { baseName } from '@/lib/query/fold';
import { linksOf } from '@/lib/sources/scryfall/facts';
import { wireCard } from '@/lib/sources/scryfall/wire';
import type { Card, PricePoint } from '@/types/card';
import { seeded, type Random } from './workload';

const RATE_DAYS = 7000;

export function scryfallSample(file: string | undefined): object[] {
  if (!file) return scryfallCards();
  const lines = gunzipSync(readFileSync(file)).toString().trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

/** Gives each name one of the sample's cards, in turn. */
export function dealerOf<T>(sample: readonly T[]): (card: Card) => T | undefined {
  const turns = new Map<string, number>();
  return ({ name }) => {
    if (!turns.has(baseName(name))) turns.set(baseName(name), turns.size);
    return sample[(turns.get(baseName(name)) ?? 0) % sample.length];
  };
}

/** Nine cards in ten, of every game, at half to one and a half times the dollar price. */
function euroPricesOf({ id, variants }: Card, random: Random): Card['cardmarket'] {
  const factor = 0.5 + random.below(100) / 100;
  const byPrinting = new Map(variants.map((variant) => [variant.printing, variant]));
  const inEuros = Array.from(byPrinting.values(), ({ printing, language, prices }) => ({
    ...{ printing, language, condition: null, source: 'cardmarket' },
    prices: prices.map(([day, cents]): PricePoint => [day, Math.ceil(cents * factor)]),
  }));
  return random.below(10) > 0 && inEuros.length > 0 ? { id, variants: inEuros } : undefined;
}

export async function stock(catalogue: Catalogue, scryfall: string | undefined): Promise<void> {
  const facts = scryfallSample(scryfall).flatMap(
    (each) => linksOf(wireCard.parse(each))[0]?.facts ?? [],
  );
  const [deal, random] = [dealerOf(facts), seeded(1)];
  async function* stocked(): AsyncGenerator<Card> {
    for await (const card of allCards(catalogue))
      yield { ...card, facts: deal(card), cardmarket: euroPricesOf(card, random) };
  }
  await importInBatches(catalogue, stocked());
  await storeRates(catalogue);
}

export function storeRates(catalogue: Catalogue): Promise<void> {
  const around = (rate: number): PricePoint[] =>
    Array.from({ length: RATE_DAYS }, (_, at) => [
      today() - RATE_DAYS + at + 1,
      Math.round(rate * 1e6 * (1 + Math.sin(at / 90) / 10)),
    ]);
  return catalogue.storeRates(new Map(Object.entries({ USD: around(1.15), GBP: around(0.86) })));
}
