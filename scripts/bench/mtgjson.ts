// `sync mtgjson` at its heaviest: a first day's catalogue with both markets, and a file of the real size.
import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream, statSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { listen } from '@/__tests__/support/justtcg/loopback';
import { mtgjsonFiles } from '@/__tests__/support/mtgjson-stand-in';
import { openCatalogue } from '@/lib/catalogue';
import { importInBatches } from '@/lib/catalogue/batches';
import { formatCount } from '@/lib/format/counts';
import { isoDay, today } from '@/lib/format/days';
import { MAGIC } from '@/lib/games/magic';
import { isFoil } from '@/lib/prices/offers';
import type { Card } from '@/types/card';
import { megabytes, ms, say } from './figures';
import { runCommand, type Bench } from './setup';

const FILE_CARDS = 110_000;
const LAST_DAY = today();
const DATES = Array.from({ length: 90 }, (_, back) => isoDay(LAST_DAY - back)).reverse();

function onFirstDay(card: Card, at: number): Card {
  const id = String(at + 1);
  const variants = card.variants.map((variant) => ({
    ...variant,
    source: 'tcgplayer',
    prices: [[LAST_DAY, variant.prices.at(-1)?.[1] || 25] as const],
  }));
  const euros = variants.map((variant) => ({ ...variant, source: 'cardmarket' }));
  const ids = { tcgplayer: id };
  return { ...card, id, ids, game: MAGIC.id, variants, cardmarket: { id, variants: euros } };
}

/** Prices that wander, and end on this one. They change often enough to pack as the real ones do. */
function wandering(cents: number): string {
  const amountOn = (at: number): number =>
    at < DATES.length - 1 && Math.random() < 0.4 ? cents * (0.8 + Math.random() * 0.4) : cents;
  return `{${DATES.map((date, at) => `"${date}":${Math.ceil(amountOn(at)) / 100}`)}}`;
}

function pricesOf({ variants }: Card): string {
  const finishes = new Map(
    variants.map(({ printing, prices }) => [isFoil(printing) ? 'foil' : 'normal', prices[0]?.[1]]),
  );
  const shop = (name: string): string =>
    `"${name}":{"retail":{${Array.from(finishes, ([finish, cents = 0]) => `"${finish}":${wandering(cents)}`)}}}`;
  return `{"paper":{${['cardkingdom', 'cardmarket', 'manapool', 'tcgplayer'].map(shop)}}}`;
}

export async function benchMtgjson({ cards, folder }: Bench): Promise<void> {
  const magic = cards.filter(({ game }) => game === MAGIC.id);
  const held = (magic.length > 0 ? magic : cards).map(onFirstDay);
  const DATA_DIR = folder();
  const catalogue = await openCatalogue(join(DATA_DIR, 'catalogue.sqlite'));
  await importInBatches(catalogue, held);
  await catalogue.close();

  // The file is in the order of its uuids, which scatters the writes over the whole catalogue.
  const listed = Array.from({ length: FILE_CARDS }, (_, at) => ({
    uuid: createHash('sha1').update(String(at)).digest('hex').slice(0, 36),
    product: String(at + 1),
    card: held[at % held.length],
  })).sort((a, b) => (a.uuid < b.uuid ? -1 : 1));
  let bytes = 0;
  function* text(): Generator<string> {
    yield '{"meta":{},"data":{';
    for (const [at, { uuid, card }] of listed.entries()) {
      const entry = `${at > 0 ? ',' : ''}"${uuid}":${card ? pricesOf(card) : '{}'}`;
      bytes += entry.length;
      yield entry;
    }
    yield '}}';
  }
  const packed = join(folder(), 'AllPrices.json.gz');
  await pipeline(text, createGzip({ level: 1 }), createWriteStream(packed));
  say(
    'The file',
    `${megabytes(statSync(packed).size)} packed, and ${megabytes(bytes)} on one line`,
  );

  const files = new Map(Object.entries(mtgjsonFiles(LAST_DAY, listed)));
  const standIn = await listen(({ url = '' }, response) => {
    if (url.endsWith('/AllPrices.json.gz')) createReadStream(packed).pipe(response);
    else response.end(files.get(url.replace('/v1', '')));
  });
  const env = { DATA_DIR, MTGJSON_BASE_URL: standIn.url, CARDMARKET: 'on' };
  const synced = await runCommand(['sync', 'mtgjson'], env);
  await standIn.close();
  const label = `Filling ${formatCount(held.length)} cards`;
  say(label, `${ms(synced.ms)}, in ${megabytes(synced.peakBytes)}`);
}
