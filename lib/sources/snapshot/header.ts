import { z } from 'zod';
import { parseJson, type Line } from './lines';
import { quote, UnreadableFile } from './problem';

const FORMAT = 'cardsift-snapshot';
const VERSION = 2;

/** What the header says of the cards under it. */
export interface Contents {
  /** Lets a reader tell a file that was cut at a line's end. An older Cardsift passes it over. */
  count?: number;
  hasEuroPrices?: boolean;
}

/** Version 2 is version 1 with Cardmarket's prices. An older Cardsift refuses it, and so cannot drop them unseen. */
export function headerLine({ count, hasEuroPrices }: Contents = {}): string {
  return JSON.stringify({ format: FORMAT, version: hasEuroPrices ? VERSION : 1, cards: count });
}

const header = z.object({
  format: z.literal(FORMAT),
  version: z.unknown().optional(),
  cards: z.unknown().optional(),
});
const cardCount = z.int().min(0).nullish();

/** Null for a line that is no header. Throws if the cards under it cannot be read. */
export function readHeader({ number, text }: Line): Pick<Contents, 'count'> | null {
  // Every line comes through here, and parsing is slow.
  const found = text?.includes(FORMAT) && header.safeParse(parseJson(text)).data;
  if (!found) return null;
  const fault = versionFault(found.version);
  if (fault) throw new UnreadableFile(fault, number);
  const count = cardCount.safeParse(found.cards);
  if (count.success) return { count: count.data ?? undefined };
  throw new UnreadableFile(
    `the header's "cards" should be a whole number, not ${quote(found.cards)}`,
    number,
  );
}

function versionFault(version: unknown): string | null {
  if (version === 1 || version === VERSION) return null;
  if (typeof version === 'number' && version > VERSION) {
    return `the snapshot is version ${version}, and this Cardsift reads up to version ${VERSION}; update Cardsift`;
  }
  const found = version === undefined ? 'no version' : `the unknown version ${quote(version)}`;
  return `the header has ${found}; it should be ${headerLine()}`;
}
