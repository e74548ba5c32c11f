// A process that makes the changes in a file one after the other, and prints how each went.
import { readFileSync, writeSync } from 'node:fs';
import { CollectionStore } from '@/lib/collection/store';
import { explain } from '@/lib/format/errors';

const { at, id, changes } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const store = await CollectionStore.open(at);
for (const change of changes) {
  const outcome = await store
    .apply(id, change, { value: change.label })
    .then(() => 'confirmed', explain);
  writeSync(1, `${outcome}\n`);
}
await store.close();
