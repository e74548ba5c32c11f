import type { Card } from '@/types/card';
import { utf8Chunks } from './bytes';
import { readCard } from './card-line';
import { HEADER_LINE, readHeader, versionFault } from './header';
import { splitLines } from './lines';
import { quote, UnreadableFile, type SnapshotProblem } from './problem';

const NO_HEADER = `this is no Cardsift snapshot: the first line should be ${HEADER_LINE}`;

/** Streams a snapshot. A bad line is a problem and reading goes on; a bad file is its last. */
export async function* readSnapshot(
  file: string,
  onBytes?: (bytesOfFileRead: number) => void,
): AsyncGenerator<{ card: Card } | { problem: SnapshotProblem }> {
  let headed = false;
  try {
    for await (const { number: line, text } of splitLines(utf8Chunks(file, onBytes))) {
      if (text === '') continue;
      const json = text === null ? undefined : parseJson(text);
      const header = readHeader(json);
      if (header) {
        const fault = versionFault(header);
        if (fault) throw new UnreadableFile(fault, line);
        headed = true;
        continue;
      }
      if (!headed) throw new UnreadableFile(NO_HEADER, line);
      const card = json === undefined ? whyNotJson(text) : readCard(json);
      yield typeof card === 'string' ? { problem: { file, line, message: card } } : { card };
    }
    if (!headed) throw new UnreadableFile('the file is empty');
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    yield { problem: { file, line: error.line, message: error.message } };
  }
}

/** Undefined, which JSON cannot spell, for text that is not JSON. */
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
