// Whether the time to price a list grows in step with its length.
import { csvText } from '@/lib/format/csv';
import { listCsv } from '@/lib/lists/csv';
import { NO_CHOICES } from '@/lib/lists/price';
import { isProblem } from '@/lib/lists/problem';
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
async function price({ catalogue }: Bench, source: Uint8Array): Promise<void> {
  const priced = await listCsv(catalogue, { source, choices: NO_CHOICES, isDemo: false });
  if (isProblem(priced)) throw new Error(priced.message);
}

export async function benchLists(bench: Bench): Promise<void> {
  const cards = collection(bench);
  for (const [shape, write] of Object.entries(SHAPES)) {
    const files = [cards.slice(0, SHORT), cards].map((some) => Buffer.from(write(some)));
    const contenders = files.map((file) => () => price(bench, file));
    await race([0], contenders.slice(0, 1));
    const times = await race(Array.from({ length: ROUNDS }), contenders);
    const [short = NaN, long = NaN] = times.map((each) => spreadOf(each).p50);
    say(shape, `${ms(short)} and ${ms(long)}: ${ratio(long, short)}`);
  }
}
