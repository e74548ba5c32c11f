// Whether the time to price a list grows in step with its length.
import { csvText } from '@/lib/format/csv';
import { exportList } from '@/lib/lists/csv';
import { readList } from '@/lib/lists/read';
import { isRefusal } from '@/lib/lists/refusal';
import type { Site } from '@/lib/search/site';
import type { Card } from '@/types/card';
import { ms, race, ratio, say, spreadOf } from './figures';
import type { Bench } from './setup';

const [SHORT, LONG] = [5000, 50_000];
const ROUNDS = 5;
/** A prime, so that stepping by it visits every card once, out of their stored order. */
const STRIDE = 7919;

const SHAPES: Record<string, (cards: readonly Card[]) => string> = {
  'CSV with set and number': (cards) =>
    csvText([
      ['Count', 'Name', 'Edition', 'Collector Number', 'Condition'],
      ...cards.map(({ name, set, number }) => [1, name, set.code ?? set.name, number, 'Near Mint']),
    ]),
  'Typed names': (cards) => cards.map(({ name }) => `2 ${name}`).join('\n'),
  'Unknown names': (cards) =>
    cards
      .map(
        ({ name }, at) =>
          `1 ${name.split(' ')[0]} Zq${at.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'.charAt(Number(digit)))}vorn`,
      )
      .join('\n'),
};

/** Cards from all over the catalogue, without repeats for as long as it has enough. */
export function collection({ cards }: Bench): Card[] {
  return Array.from({ length: LONG }, (_, at) => cards[(at * STRIDE) % cards.length] ?? []).flat();
}

/** From the file's bytes to the finished CSV. */
async function price(site: Site, bytes: Uint8Array): Promise<void> {
  const list = await readList(bytes);
  if (isRefusal(list)) throw new Error(list.message);
  await exportList(site, list, {});
}

export async function benchLists(bench: Bench): Promise<void> {
  const site = { catalogue: bench.catalogue, live: null, isDemo: false };
  const cards = collection(bench);
  for (const [shape, write] of Object.entries(SHAPES)) {
    const files = [cards.slice(0, SHORT), cards].map((some) => Buffer.from(write(some)));
    const contenders = files.map((file) => () => price(site, file));
    await race([0], contenders.slice(0, 1));
    const times = await race(Array.from({ length: ROUNDS }), contenders);
    const [short = NaN, long = NaN] = times.map((each) => spreadOf(each).p50);
    say(shape, `${ms(short)} and ${ms(long)}: ${ratio(long, short)}`);
  }
}
