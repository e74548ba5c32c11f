import { isoDay, lastPossibleDay } from '@/lib/format/days';
import type { IncomingCard } from '@/types/card';
import { utf8Chunks } from './bytes';
import { readCard } from './card-line';
import { HEADER_LINE, readHeader, versionFault } from './header';
import { splitLines } from './lines';
import { quote, UnreadableFile, type SnapshotProblem } from './problem';

const NO_HEADER = `this is no Cardsift snapshot: the first line should be ${HEADER_LINE}`;

/** Streams a snapshot. A bad line yields a problem and reading goes on. A bad file yields one and ends. */
export async function* readSnapshot(
  file: string,
  onBytes?: (bytesOfFileRead: number) => void,
): AsyncGenerator<{ card: IncomingCard } | { problem: SnapshotProblem }> {
  let hasHeader = false;
  try {
    for await (const { number: line, text } of splitLines(utf8Chunks(file, onBytes))) {
      if (text === '') continue;
      const json = text === null ? undefined : parseJson(text);
      const header = readHeader(json);
      if (header) {
        const fault = versionFault(header);
        if (fault) throw new UnreadableFile(fault, line);
        hasHeader = true;
        continue;
      }
      if (!hasHeader) throw new UnreadableFile(NO_HEADER, line);
      const card = json === undefined ? whyNotJson(text) : readCard(json);
      const fault = typeof card === 'string' ? card : dropFuturePrices(card);
      if (fault) yield { problem: { file, line, message: fault } };
      if (typeof card !== 'string') yield { card };
    }
    if (!hasHeader) throw new UnreadableFile('the file is empty');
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

/** Undefined for text that is not JSON. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function whyNotJson(text: string | null): string {
  if (text === null) return 'the line is not valid UTF-8; save the file as UTF-8';
  return `the line is not one whole JSON object: ${quote(text)}`;
}
