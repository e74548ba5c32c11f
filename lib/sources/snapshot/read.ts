import { stat } from 'node:fs/promises';
import { countOf, formatCount } from '@/lib/format/counts';
import { isoDay, lastPossibleDay } from '@/lib/format/days';
import type { IncomingCard } from '@/types/card';
import { utf8Chunks } from './bytes';
import { readCard } from './card-line';
import { headerLine, readHeader } from './header';
import { parseJson, splitLines, type Line } from './lines';
import { quote, UnreadableFile, type SnapshotProblem } from './problem';

const NO_HEADER = `this is no Cardsift snapshot: the first line should be ${headerLine()}`;

/** The lines under one header. Snapshots that were joined into one file each have their own. */
interface Part {
  count?: number;
  lines: number;
}

function checkCount({ count = 0, lines }: Part): void {
  if (lines >= count) return;
  throw new UnreadableFile(
    `the snapshot is cut off: it has ${formatCount(lines)} of the ${countOf(count, 'card')} that its header counts; ` +
      'copy or export it again, or take "cards" out of the header to import these alone',
  );
}

/** The lines that should each hold a card. Throws only `UnreadableFile`. */
async function* cardLines(
  file: string,
  onBytes?: (bytesOfFileRead: number) => void,
): AsyncGenerator<Line & { isCounted: boolean }> {
  let part: Part | undefined;
  for await (const line of splitLines(utf8Chunks(file, onBytes))) {
    if (line.text === '') continue;
    const header = readHeader(line);
    if (header) {
      if (part) checkCount(part);
      part = { ...header, lines: 0 };
      continue;
    }
    if (!part) throw new UnreadableFile(NO_HEADER, line.number);
    part.lines++;
    yield { ...line, isCounted: part.count !== undefined };
  }
  if (!part) throw new UnreadableFile('the file is empty');
  checkCount(part);
}

/** Refuses a cut file before any card of it is stored. A pipe can be read only once, so it fails at its end. */
async function checkWhole(file: string): Promise<void> {
  if (!(await stat(file).catch(() => null))?.isFile()) return;
  for await (const { isCounted } of cardLines(file)) if (!isCounted) return;
}

/** Streams a snapshot. A bad line yields a problem and reading goes on. A bad file yields one and ends. */
export async function* readSnapshot(
  file: string,
  onBytes?: (bytesOfFileRead: number) => void,
): AsyncGenerator<{ card: IncomingCard } | { problem: SnapshotProblem }> {
  try {
    await checkWhole(file);
    for await (const { number: line, text } of cardLines(file, onBytes)) {
      const json = text === null ? undefined : parseJson(text);
      const card = json === undefined ? whyNotJson(text) : readCard(json);
      const fault = typeof card === 'string' ? card : dropFuturePrices(card);
      if (fault) yield { problem: { file, line, message: fault } };
      if (typeof card !== 'string') yield { card };
    }
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    yield { problem: { file, line: error.line, message: error.message } };
  }
}

/** Removes a card's prices that are dated in the future, and returns a message if there were any. */
function dropFuturePrices({ variants, cardmarket }: IncomingCard): string | null {
  const limit = lastPossibleDay();
  let fault: string | null = null;
  for (const [at, variant] of [...variants, ...(cardmarket?.variants ?? [])].entries()) {
    const day = Math.max(variant.prices.at(-1)?.[0] ?? 0, variant.asking?.day ?? 0);
    if (day <= limit) continue;
    variant.prices = variant.prices.filter(([then]) => then <= limit);
    if (variant.asking && variant.asking.day > limit) delete variant.asking;
    const where =
      at < variants.length ? `variants[${at}]` : `cardmarket.variants[${at - variants.length}]`;
    fault ??= `${where}: the day ${isoDay(day)} is in the future, so the card was read without that price`;
  }
  return fault;
}

function whyNotJson(text: string | null): string {
  if (text === null) return 'the line is not valid UTF-8; save the file as UTF-8';
  return `the line is not one whole JSON object: ${quote(text)}`;
}
