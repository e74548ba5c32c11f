// Reads MTGJSON's 90 days of Magic's prices.
import { randomUUID } from 'node:crypto';
import { open, rm, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { CsvError, parse } from 'csv-parse';
import { z } from 'zod';
import { readIsoDay } from '@/lib/format/days';
import { codeOf, messageOf } from '@/lib/format/errors';
import { failed, parseJson, type Fetched, type PoliteHttp } from '@/lib/sources/http';
import type { Day, PastPrices } from '@/types/card';
import type { Market } from '@/types/money';
import { innerEntries } from './entries';
import { historiesOf, type Products } from './histories';

const META_PATH = '/Meta.json';
const IDS_PATH = '/csv/cardIdentifiers.csv.gz';
const PRICES_PATH = '/AllPrices.json.gz';

const SERIES_AT_ONCE = 1000;
/** For the progress of the download, until it turns out larger. */
const USUAL_BYTES = 150e6;
/** So that a reply without an end cannot fill the disk. */
const MOST_BYTES = 2e9;

const wireMeta = z.object({
  data: z.object({ date: z.string().transform(readIsoDay).pipe(z.number()) }),
});
const productId = z.string().regex(/^\d+$/).catch('');
const wireIds = z.object({
  uuid: z.string(),
  tcgplayerProductId: productId,
  tcgplayerEtchedProductId: productId,
});

/** The last day that the files have. */
export async function fetchBuildDay(http: PoliteHttp): Promise<Fetched<Day>> {
  const reply = await http.text(META_PATH);
  if (!reply.ok) return reply;
  const meta = wireMeta.safeParse(parseJson(reply.value)).data;
  return meta ? { ok: true, value: meta.data.date } : failed('malformed', `${META_PATH}: no date`);
}

/** Tells a damaged file from a fault of our own, such as a full disk, which is thrown on. */
function damaged(path: string, error: unknown): Fetched<never> {
  const isDamage =
    error instanceof SyntaxError || error instanceof CsvError || codeOf(error).startsWith('Z_');
  if (!isDamage) throw error;
  return failed('malformed', `${path}: the file is cut off or damaged (${messageOf(error)})`);
}

/** By MTGJSON's uuid. */
function fetchProducts(http: PoliteHttp): Promise<Fetched<Map<string, Products>>> {
  const products = new Map<string, Products>();
  async function readRows(rows: AsyncIterable<unknown>): Promise<void> {
    for await (const row of rows) {
      const ids = wireIds.safeParse(row).data;
      if (!ids?.tcgplayerProductId && !ids?.tcgplayerEtchedProductId) continue;
      products.set(ids.uuid, {
        plain: ids.tcgplayerProductId,
        etched: ids.tcgplayerEtchedProductId,
      });
    }
  }
  return http.stream(IDS_PATH, async (body) => {
    try {
      const rows = parse({ columns: true, bom: true, skip_empty_lines: true });
      await pipeline(body, createGunzip(), rows, readRows);
    } catch (error) {
      return damaged(IDS_PATH, error);
    }
    return products.size > 0
      ? { ok: true, value: products }
      : failed('malformed', `${IDS_PATH}: no card has a TCGplayer id`);
  });
}

export interface HistoryReader {
  markets: readonly Market[];
  store(histories: PastPrices[]): Promise<void>;
  show(done: number, total: number, detail: string): void;
}

/** Gzip tells of damage only at the file's end, so the whole file is checked before any of it is used. */
function download(
  http: PoliteHttp,
  file: FileHandle,
  show: HistoryReader['show'],
): Promise<Fetched<null>> {
  async function* saved(body: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    let bytes = 0;
    for await (const chunk of body) {
      if ((bytes += chunk.length) > MOST_BYTES) throw new SyntaxError('it has no end');
      await file.appendFile(chunk);
      show(bytes, Math.max(bytes, USUAL_BYTES), 'Fetching MTGJSON’s prices');
      yield chunk;
    }
  }
  return http.stream(PRICES_PATH, async (body) => {
    try {
      await pipeline(saved(body), createGunzip(), new Writable({ write: (_, __, next) => next() }));
      return { ok: true, value: null };
    } catch (error) {
      return damaged(PRICES_PATH, error);
    }
  });
}

async function readFile(
  file: FileHandle,
  products: ReadonlyMap<string, Products>,
  { markets, store, show }: HistoryReader,
): Promise<Fetched<null>> {
  const batch: PastPrices[] = [];
  let [cards, series] = [0, 0];
  async function readCards(text: AsyncIterable<Buffer>): Promise<void> {
    for await (const [uuid, card] of innerEntries(text)) {
      const ids = products.get(uuid);
      if (!ids) continue;
      cards++;
      const histories = historiesOf(card, ids, markets);
      series += histories.length;
      if (batch.push(...histories) < SERIES_AT_ONCE) continue;
      await store(batch.splice(0));
      show(cards, products.size, 'Filling Magic’s history');
    }
    await store(batch);
  }
  try {
    const packed = file.createReadStream({ start: 0, autoClose: false });
    await pipeline(packed, createGunzip(), readCards);
  } catch (error) {
    return damaged(PRICES_PATH, error);
  }
  return series > 0
    ? { ok: true, value: null }
    : failed('malformed', `${PRICES_PATH}: no known card has a price`);
}

/** Hands every product's histories on in batches. */
export async function readHistories(
  http: PoliteHttp,
  reader: HistoryReader,
): Promise<Fetched<null>> {
  const products = await fetchProducts(http);
  if (!products.ok) return products;
  const path = join(tmpdir(), `cardsift-${randomUUID()}.json.gz`);
  const file = await open(path, 'wx+');
  try {
    // It stays readable while it is open, and not even a killed process leaves it behind.
    await rm(path);
    const fetched = await download(http, file, reader.show);
    return fetched.ok ? await readFile(file, products.value, reader) : fetched;
  } finally {
    await file.close();
  }
}
