import { z } from 'zod';
import { quote } from './problem';

const FORMAT = 'cardsift-snapshot';
const VERSION = 2;

export const HEADER_LINE = JSON.stringify({ format: FORMAT, version: 1 });
/** Version 2 is version 1 with Cardmarket's prices. An older Cardsift refuses it, and so cannot drop them unseen. */
export const EURO_HEADER_LINE = JSON.stringify({ format: FORMAT, version: VERSION });

const header = z.object({ format: z.literal(FORMAT), version: z.unknown().optional() });

export type Header = z.infer<typeof header>;

export function readHeader(json: unknown): Header | null {
  // Every line comes through here, and a failed parse is slow.
  if (typeof json !== 'object' || json === null || !('format' in json)) return null;
  return header.safeParse(json).data ?? null;
}

/** Why the cards under this header cannot be read, or null if they can. */
export function versionFault({ version }: Header): string | null {
  if (version === 1 || version === VERSION) return null;
  if (typeof version === 'number' && version > VERSION) {
    return `the snapshot is version ${version}, and this Cardsift reads up to version ${VERSION}; update Cardsift`;
  }
  const found = version === undefined ? 'no version' : `the unknown version ${quote(version)}`;
  return `the header has ${found}; it should be ${HEADER_LINE}`;
}
