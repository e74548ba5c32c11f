import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { isoDay } from '@/lib/format/days';
import { memoize } from '@/lib/format/memoize';
import { CONDITION_NAMES, type Card, type Variant } from '@/types/card';
import { headerLine, type Contents } from './header';

const BATCH_CHARACTERS = 256 * 1024;

/** The open descriptor that a path such as `/dev/stdout` or `/dev/fd/3` leads to, if any. */
async function descriptorNamed(file: string): Promise<number | null> {
  const folder = await realpath(dirname(file));
  if (folder === '/dev/fd' || folder === `/proc/${process.pid}/fd`) return Number(basename(file));
  const linked = await readlink(file).catch(() => null);
  return linked === null ? null : descriptorNamed(resolve(folder, linked));
}

/** Returns the number of cards. If it fails, an earlier file of that name is left whole. */
export async function writeSnapshot(
  file: string,
  cards: AsyncIterable<Card>,
  contents: Contents = {},
): Promise<number> {
  const writeTo = (output: Writable): Promise<number> =>
    writeCards(cards, contents, /\.gz$/i.test(file), output);
  const earlier = await stat(file).catch(() => null);
  // Renaming would replace a pipe or a device instead of writing to it.
  if (earlier && !earlier.isFile()) return writeTo(createWriteStream(file));
  const fd = earlier && (await descriptorNamed(file));
  // The shell has opened this file, perhaps with `>>`. Renaming or opening it anew would empty it.
  if (fd !== null) return writeTo(createWriteStream('', { fd, autoClose: false }));

  const target = earlier ? await realpath(file) : file;
  const temporary = join(dirname(target), `.snapshot-${randomUUID()}.tmp`);
  const output = createWriteStream(temporary, { flags: 'wx', flush: true, mode: earlier?.mode });
  const closed = new Promise<void>((done) => output.once('close', done));
  try {
    const count = await writeTo(output);
    await rename(temporary, target);
    return count;
  } catch (error) {
    // The stream may still be creating the file.
    await closed;
    await rm(temporary, { force: true });
    throw error;
  }
}

async function writeCards(
  cards: AsyncIterable<Card>,
  contents: Contents,
  gzip: boolean,
  output: Writable,
): Promise<number> {
  let count = 0;
  async function* batches(): AsyncGenerator<string> {
    let batch = `${headerLine(contents)}\n`;
    for await (const card of cards) {
      batch += `${cardLine(card)}\n`;
      count++;
      if (batch.length < BATCH_CHARACTERS) continue;
      yield batch;
      batch = '';
    }
    // Such a file would be refused by an import, so it must not replace a backup.
    if (count !== (contents.count ?? count))
      throw new Error(`Only ${count} of the ${contents.count} cards could be read.`);
    yield batch;
  }
  await (gzip ? pipeline(batches, createGzip(), output) : pipeline(batches, output));
  return count;
}

/** Millions of points share a few hundred days, so each is spelled once. */
const spellDay = memoize(isoDay);

/** Keys are named one by one, so that equal cards give equal bytes. */
function cardLine({ set, ids, ...card }: Card): string {
  return JSON.stringify({
    id: card.id,
    game: card.game,
    gameName: card.gameName,
    name: card.name,
    set: {
      name: set.name,
      code: set.code,
      released: set.released === null ? null : spellDay(set.released),
      justtcgId: set.justtcgId,
      tcgplayerId: set.tcgplayerId,
      slug: set.slug,
      aliases: set.aliases?.map(({ name, code, slug }) => ({ name, code, slug })),
    },
    number: card.number,
    rarity: card.rarity,
    kind: card.kind,
    isPresale: card.isPresale,
    hasPicture: card.hasPicture,
    ids: { tcgplayer: ids.tcgplayer, scryfall: ids.scryfall, justtcg: ids.justtcg },
    formerIds: card.formerIds,
    facts: card.facts,
    variants: card.variants.map(variantFields),
    cardmarket: card.cardmarket && {
      id: card.cardmarket.id,
      variants: card.cardmarket.variants.map(variantFields),
    },
  });
}

function variantFields({ asking, ...variant }: Variant): object {
  return {
    printing: variant.printing,
    condition: variant.condition && CONDITION_NAMES[variant.condition],
    language: variant.language,
    source: variant.source,
    prices: variant.prices.map(([day, cents]) => [spellDay(day), cents]),
    asking: asking && { day: spellDay(asking.day), low: asking.low, mid: asking.mid },
  };
}
