// Whether the time to price a list grows in step with its length.
import { join } from 'node:path';
import writeXlsxFile from 'write-excel-file/node';
import { openCatalogue, type Catalogue } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { csvText } from '@/lib/format/csv';
import { escapeXml } from '@/lib/format/xml';
import { historyOf } from '@/lib/holdings/history';
import { forgetLists } from '@/lib/lists/cache';
import { listCsv } from '@/lib/lists/csv';
import { NO_CHOICES, openList, priceList } from '@/lib/lists/price';
import { isProblem } from '@/lib/lists/problem';
import type { Card } from '@/types/card';
import { DEFAULT_RANGE } from '@/types/chart';
import { ms, race, ratio, say, spreadOf } from './figures';
import { copyOfData } from './live';
import type { Bench } from './setup';

const [SHORT, LONG] = [5000, 50_000];
const ROUNDS = 3;
/** A prime, so that stepping by it visits every card once, out of their stored order. */
const STRIDE = 7919;

const SHAPES: Record<string, (cards: readonly Card[]) => string | Promise<Buffer>> = {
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
  'An Excel workbook': (cards) =>
    writeXlsxFile([
      ['Count', 'Name', 'Set', 'Number'],
      ...cards.map(({ name, set, number }) => [1, name, set.name, number]),
    ]).toBuffer(),
  'An MTGO deck': (cards) =>
    `<Deck>${cards.map(({ name }) => `<Cards Quantity="2" Name="${escapeXml(name)}"/>`).join('\n')}</Deck>`,
  'A Forge deck': (cards) =>
    `[Main]\n${cards.map(({ name, set }) => `2 ${name}|${set.code}`).join('\n')}`,
  'A .ydk deck': (cards) => `#main\n${cards.map((_, at) => 10_000_000 + at).join('\n')}`,
  'ydke:// links': (cards) =>
    chunks(
      cards.map((_, at) => 10_000_000 + at),
      50,
    )
      .map((codes) => `ydke://${Buffer.from(Uint32Array.from(codes).buffer).toString('base64')}!!!`)
      .join('\n'),
  'Riftbound’s codes': (cards) =>
    cards.map((_, at) => `OGN-${String(at % 999).padStart(3, '0')}-${at % 10}`).join('\n'),
};

/** Cards from all over the catalogue, without repeats for as long as it has enough. */
export function manyCards({ cards }: Bench): Card[] {
  return Array.from({ length: LONG }, (_, at) => cards[(at * STRIDE) % cards.length] ?? []).flat();
}

/** From the file's bytes to the finished CSV. */
async function price(catalogue: Catalogue, source: Uint8Array): Promise<void> {
  forgetLists();
  const priced = await listCsv(catalogue, { source, choices: NO_CHOICES, isDemo: false });
  if (isProblem(priced)) throw new Error(priced.message);
}

export async function benchLists(bench: Bench): Promise<void> {
  const cards = manyCards(bench);
  // One passcode, so that the decks which need them are not refused.
  const facts = { source: 'ygoprodeck', faces: [], lists: { passcode: ['10000000'] } };
  const catalogue = await openCatalogue(join(copyOfData(bench), 'catalogue.sqlite'));
  await catalogue.storeLinks([{ game: 'yugioh', by: 'name', value: 'moss', name: 'Moss', facts }]);
  await catalogue.applyLinks('yugioh');
  for (const [shape, write] of Object.entries(SHAPES)) {
    const files = await Promise.all(
      [cards.slice(0, SHORT), cards].map(async (some) => Buffer.from(await write(some))),
    );
    const contenders = files.map((file) => () => price(catalogue, file));
    await race([0], contenders.slice(0, 1));
    const times = await race(Array.from({ length: ROUNDS }), contenders);
    const [short = NaN, long = NaN] = times.map((each) => spreadOf(each).p50);
    say(shape, `${ms(short)} and ${ms(long)}: ${ratio(long, short)}`);
  }
  await catalogue.close();
}

export async function benchChart(bench: Bench): Promise<void> {
  const { catalogue } = bench;
  const cards = manyCards(bench).slice(0, SHORT);
  const source = Buffer.from((await SHAPES['CSV with set and number']?.(cards)) ?? '');
  for (const currency of ['USD', 'GBP']) {
    const pricing = await catalogue.pricing({ market: 'tcgplayer', currency });
    const priceWith = async (hasChart: boolean): Promise<void> => {
      const list = await openList(catalogue, source, NO_CHOICES);
      if (isProblem(list)) throw new Error(list.message);
      const { lines } = await priceList(catalogue, list, NO_CHOICES, pricing);
      if (hasChart) await historyOf(catalogue, lines, DEFAULT_RANGE, pricing);
    };
    await priceWith(true);
    const contenders = [() => priceWith(false), () => priceWith(true)];
    const times = await race(Array.from({ length: 5 }), contenders);
    const [without = NaN, whole = NaN] = times.map((each) => spreadOf(each).p50);
    say(
      `Without and with, in ${currency}`,
      `${ms(without)} and ${ms(whole)}: ${ratio(whole, without)}`,
    );
  }
}
