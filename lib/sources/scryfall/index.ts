// Reads Scryfall's bulk file, which is gzipped JSON with one card to a line.
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { failed, parseJson, type Fetched, type PoliteHttp } from '@/lib/sources/http';
import type { IdPair } from '@/types/card';
import type { FactLink } from '@/types/facts';
import { linksOf } from './facts';
import { wireBulkList, wireCard, type WireCard } from './wire';

export interface BulkFile {
  url: string;
  updatedAt: string;
  bytes: number;
}

export async function findBulkFile(http: PoliteHttp): Promise<Fetched<BulkFile>> {
  const reply = await http.text('/bulk-data');
  if (!reply.ok) return reply;
  const entry = wireBulkList
    .safeParse(parseJson(reply.value))
    .data?.data.find(({ type }) => type === 'default_cards');
  if (!entry?.jsonl_download_uri)
    return failed('malformed', '/bulk-data: it names no file of default cards');
  const value = {
    url: entry.jsonl_download_uri,
    updatedAt: entry.updated_at,
    bytes: entry.compressed_size ?? 0,
  };
  return { ok: true, value };
}

const zlibError = z.object({ code: z.string().startsWith('Z_'), message: z.string() });

const CARDS_AT_ONCE = 1000;
/** The longest card has some 10,000. */
const LONGEST_LINE = 1_000_000;

export interface BulkReader {
  store(links: FactLink[]): Promise<void>;
  showBytes(read: number): void;
}

export interface BulkRead {
  cards: number;
  /** The lines that are no card. */
  skipped: number;
  pairs: IdPair[];
}

/**
 * An old foil is a card of its own at Scryfall, and rightly shares the plain card's product. Cardmarket has
 * no column for an etched card.
 */
function idPairOf({ tcgplayer_id: id, cardmarket_id: product, finishes }: WireCard): IdPair[] {
  const isTwin = !id && finishes?.includes('nonfoil') === false;
  return product && !isTwin && finishes?.join() !== 'etched'
    ? [[id ? String(id) : null, String(product)]]
    : [];
}

/** Hands the file's facts on in batches. */
export function readBulkFile(
  http: PoliteHttp,
  { url }: BulkFile,
  { store, showBytes }: BulkReader,
): Promise<Fetched<BulkRead>> {
  const counts: BulkRead = { cards: 0, skipped: 0, pairs: [] };
  const batch: FactLink[] = [];
  const namesSeen = new Set<string>();

  async function readLine(line: string): Promise<void> {
    if (line.trim() === '') return;
    const card = wireCard.safeParse(parseJson(line)).data;
    if (!card) return void counts.skipped++;
    counts.pairs.push(...idPairOf(card));
    for (const link of linksOf(card)) {
      if (link.by === 'name' && namesSeen.has(link.value)) continue;
      if (link.by === 'name') namesSeen.add(link.value);
      batch.push(link);
    }
    if (++counts.cards % CARDS_AT_ONCE === 0) await store(batch.splice(0));
  }

  async function readText(chunks: AsyncIterable<string>): Promise<void> {
    let rest = '';
    for await (const chunk of chunks) {
      const lines = (rest + chunk).split('\n');
      rest = (lines.pop() ?? '').slice(0, LONGEST_LINE);
      for (const line of lines) await readLine(line);
    }
    await readLine(rest);
    await store(batch);
  }

  return http.stream(url, async (body) => {
    async function* counted(): AsyncGenerator<Uint8Array> {
      let bytes = 0;
      for await (const chunk of body) {
        showBytes((bytes += chunk.length));
        yield chunk;
      }
    }
    try {
      await pipeline(counted, createGunzip().setEncoding('utf8'), readText);
    } catch (error) {
      const fault = zlibError.safeParse(error).data;
      if (!fault) throw error;
      return failed('malformed', `the file is cut off, or is not gzip (${fault.message})`);
    }
    return counts.cards > 0
      ? { ok: true, value: counts }
      : failed('malformed', 'no line of the file is a card');
  });
}
