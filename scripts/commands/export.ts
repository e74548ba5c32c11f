import { allCards } from '@/lib/catalogue/batches';
import { countOf } from '@/lib/format/counts';
import { writeSnapshot } from '@/lib/sources/snapshot';
import { withSite } from './with-site';

export function exportSnapshot(file: string): Promise<void> {
  return withSite(async ({ catalogue }) => {
    const count = await writeSnapshot(file, allCards(catalogue));
    console.log(`Wrote ${countOf(count, 'card')} to ${file}.`);
    if (count === 0)
      console.error('The catalogue is empty. The demo’s sample prices are never exported.');
  });
}
