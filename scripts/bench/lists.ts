// Whether the time to price a list grows in step with its length.
import { csvText } from '@/lib/format/csv';
import { exportList } from '@/lib/lists/csv';
import { readList } from '@/lib/lists/read';
import { isRefusal } from '@/lib/lists/refusal';
import type { Site } from '@/lib/search/site';
import type { Card } from '@/types/card';

const [SHORT, LONG] = [5000, 50_000];
const ROUNDS = 3;
/** A prime, so that stepping by it visits every card once, out of their stored order. */
const STRIDE = 7919;

export interface ListScaling {
  shape: string;
  /** Medians, from the file's bytes to the finished CSV. */
  shortMs: number;
  longMs: number;
  ratio: number;
}

const SHAPES: Record<string, (cards: readonly Card[]) => string> = {
  'CSV with set and number': (cards) =>
    csvText([
      ['Count', 'Name', 'Edition', 'Collector Number', 'Condition'],
      ...cards.map(({ name, set, number }) => [1, name, set.code ?? set.name, number, 'Near Mint']),
    ]),
  'typed names': (cards) => cards.map(({ name }) => `2 ${name}`).join('\n'),
  'unknown names': (cards) =>
    cards
      .map(
        ({ name }, at) =>
          `1 ${name.split(' ')[0]} Zq${at.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'.charAt(Number(digit)))}vorn`,
      )
      .join('\n'),
};

/** Cards from all over the catalogue, without repeats for as long as it has enough. */
async function sampleCards({ catalogue }: Site, count: number): Promise<Card[]> {
  const { cards: size } = await catalogue.overview();
  if (size === 0) throw new Error('The catalogue is empty, so there is nothing to price.');
  const ids = await catalogue.idsFrom(0, size);
  const wanted = Array.from({ length: count }, (_, at) => ids[(at * STRIDE) % size] ?? '');
  const held = new Map<string, Card>();
  for (let at = 0; at < count; at += 1000) {
    const cards = await catalogue.cards(wanted.slice(at, at + 1000));
    for (const card of cards) held.set(card.id, { ...card, variants: [] });
  }
  return wanted.flatMap((id) => held.get(id) ?? []);
}

async function timePricing(site: Site, bytes: Uint8Array): Promise<number> {
  const start = performance.now();
  const list = await readList(bytes);
  if (isRefusal(list)) throw new Error(list.message);
  await exportList(site, list, {});
  return performance.now() - start;
}

const median = (times: number[]): number => times.sort((a, b) => a - b)[times.length >> 1] ?? NaN;

/** Times 5,000 lines against 50,000, in turns, so that a busy machine slows both alike. */
export async function measureListScaling(site: Site): Promise<ListScaling[]> {
  const cards = await sampleCards(site, LONG);
  const rows: ListScaling[] = [];
  for (const [shape, write] of Object.entries(SHAPES)) {
    const [short, long] = [Buffer.from(write(cards.slice(0, SHORT))), Buffer.from(write(cards))];
    await timePricing(site, short);
    const times = { short: [] as number[], long: [] as number[] };
    for (let round = 0; round < ROUNDS; round++) {
      times.short.push(await timePricing(site, short));
      times.long.push(await timePricing(site, long));
    }
    const [shortMs, longMs] = [median(times.short), median(times.long)];
    rows.push({ shape, shortMs, longMs, ratio: longMs / shortMs });
  }
  return rows;
}
