import type { CollectionStore } from '@/lib/collection/store';
import { formatCount } from '@/lib/format/counts';
import { dayOf, isoDay } from '@/lib/format/days';
import { siteUrl } from '@/lib/settings';
import { collectionsLocation, isUncreated } from '@/lib/site/collections';
import { keyLink } from '@/lib/url/collection';
import { noCollections, withCollections } from './with-collections';

const BINDERS_SHOWN = 5;

function printRow(
  id: string,
  created: string,
  changed: string,
  size: string,
  binders: string,
): void {
  const cells = [id.padEnd(12), created.padEnd(10), changed.padEnd(10), size.padStart(8), binders];
  console.log(cells.join('  ').trimEnd());
}

/** With what an owner would remember theirs by. */
async function list(store: CollectionStore): Promise<void> {
  const collections = await store.collections();
  if (collections.length === 0) return console.log(noCollections());
  printRow('Id', 'Begun', 'Changed', 'Holdings', 'Binders');
  for (const { id, created, size } of collections) {
    const [latest] = await store.changes(id, {});
    const binders = [...(await store.binders(id)).values()].sort();
    const shown =
      binders.length > BINDERS_SHOWN ? [...binders.slice(0, BINDERS_SHOWN), '…'] : binders;
    const changed = latest ? isoDay(dayOf(latest.at)) : '';
    printRow(id, isoDay(dayOf(created)), changed, formatCount(size), shown.join(', '));
  }
}

async function printLink(store: CollectionStore, id: string): Promise<void> {
  if ((await store.collections(id)).length === 0)
    throw new Error(`There is no collection ${id}. \`cardsift collections\` lists them.`);
  console.log(keyLink(siteUrl(), await store.addKey(id)));
  console.error('Whoever has this link can change the collection. Its other links still work.');
}

export async function showCollections({ link }: { link?: string }): Promise<void> {
  if (!isUncreated(collectionsLocation()))
    return withCollections((store) => (link === undefined ? list(store) : printLink(store, link)));
  if (link !== undefined) throw new Error(noCollections());
  console.log(noCollections());
}
