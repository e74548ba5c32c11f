// The sources that bring facts about one game's cards, and no cards or prices.
import { chunks } from '@/lib/format/chunks';
import { countOf } from '@/lib/format/counts';
import { MAGIC } from '@/lib/games/magic';
import { findBulkFile, readBulkFile } from '@/lib/sources/scryfall';
import { fetchYugiohFacts } from '@/lib/sources/ygoprodeck';
import { Checkpoints, stoppedBy, type SyncJob, type SyncResult } from './job';
import { replaceLinks } from './market-links';

const LINKS_AT_ONCE = 2000;
const FILE_NOTE = 'scryfall:file';

async function finish({ catalogue }: SyncJob, game: string, read: string): Promise<SyncResult> {
  const linked = await catalogue.applyLinks(game);
  const summary = `${read} Facts for ${countOf(linked, 'card')} of the catalogue. Cards that come later get theirs too.`;
  return { summary, faults: [], isFinished: true };
}

export async function syncScryfall(job: SyncJob): Promise<SyncResult> {
  const { catalogue, http, show } = job;
  const file = await findBulkFile(http);
  if (!file.ok) return stoppedBy('Scryfall’s list of files', file.failure);
  const checkpoints = new Checkpoints(catalogue.notes, file.value.updatedAt);
  if ((await checkpoints.pending([FILE_NOTE], String)).length === 0) {
    return finish(job, MAGIC.id, 'The catalogue has Scryfall’s latest file already.');
  }
  const read = await readBulkFile(http, file.value, {
    store: (links) => catalogue.storeLinks(links),
    showBytes: (bytes) => show(bytes, Math.max(bytes, file.value.bytes), 'Scryfall’s cards'),
  });
  if (!read.ok) return stoppedBy('Scryfall’s cards', read.failure);
  const heldBack = await replaceLinks(catalogue, MAGIC.id, read.value.pairs, file.value.updatedAt);
  if (!heldBack) await checkpoints.mark(FILE_NOTE);
  const { cards, skipped } = read.value;
  const left = skipped > 0 ? `, and skipped ${countOf(skipped, 'malformed line')}` : '';
  const result = await finish(job, MAGIC.id, `Read ${countOf(cards, 'printing')}${left}.`);
  return {
    ...result,
    faults: heldBack ? [`Scryfall’s ids for Cardmarket: ${heldBack.reason}`] : [],
  };
}

export async function syncYgoprodeck(job: SyncJob): Promise<SyncResult> {
  const reply = await fetchYugiohFacts(job.http);
  if (!reply.ok) return stoppedBy('YGOPRODeck’s cards', reply.failure);
  const batches = chunks(reply.value.links, LINKS_AT_ONCE);
  for (const [at, links] of batches.entries()) {
    await job.catalogue.storeLinks(links);
    job.show(at + 1, batches.length, 'YGOPRODeck’s cards');
  }
  return finish(job, 'yugioh', `Read ${countOf(reply.value.cards, 'card')}.`);
}
