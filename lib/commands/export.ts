import { fstatSync, statSync } from 'node:fs';
import { allCards } from '@/lib/catalogue/batches';
import { countOf } from '@/lib/format/counts';
import { codeOf } from '@/lib/format/errors';
import { writeSnapshot } from '@/lib/sources/snapshot';
import type { Card } from '@/types/card';
import { withSite } from './with-site';

const FAULTS = new Map([
  ['ENOENT', 'there is no such folder'],
  ['ENOTDIR', 'there is no such folder'],
  ['EISDIR', 'it is a folder; name a file in it'],
  ['EACCES', 'there is no permission to write there'],
  ['EROFS', 'the disk is read-only'],
]);

function isStandardOutput(file: string): boolean {
  const [target, output] = [statSync(file, { throwIfNoEntry: false }), fstatSync(1)];
  return target?.dev === output.dev && target.ino === output.ino;
}

/** Turns a signal to stop into a failure, after which the unfinished file is removed. */
function untilStopped(cards: AsyncIterable<Card>): AsyncIterable<Card> {
  let isStopped = false;
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => (isStopped = true));
  return (async function* () {
    for await (const card of cards) {
      if (isStopped) throw new Error('The export was stopped before its end.');
      yield card;
    }
  })();
}

export function exportSnapshot(file: string): Promise<void> {
  return withSite(async ({ catalogue }) => {
    try {
      const tell = isStandardOutput(file) ? console.error : console.log;
      const hasEuroPrices = (await catalogue.overview('cardmarket')).cards > 0;
      const count = await writeSnapshot(file, untilStopped(allCards(catalogue)), { hasEuroPrices });
      tell(`Wrote ${countOf(count, 'card')} to ${file}.`);
      if (count === 0)
        console.error('The catalogue is empty. The demo’s sample prices are never exported.');
    } catch (error) {
      const fault = FAULTS.get(codeOf(error));
      throw fault ? new Error(`Cannot write ${file}: ${fault}.`) : error;
    }
  });
}
