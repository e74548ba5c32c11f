// The two files are of version 1, and never change. A new version adds its own.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { day } from '@/__tests__/support/cards';
import { scratchFolder } from '@/__tests__/support/folders';
import { openCatalogue } from '@/lib/catalogue';
import { readAndSearch } from '@/lib/search/reading';
import { readSnapshot } from '@/lib/sources/snapshot';
import { EMPTY_SEARCH } from '@/lib/url/keys';

const here = (name: string) => join(import.meta.dirname, name);

test('a catalogue of version 1 opens whole, is searched, and holds what its snapshot does', async () => {
  const file = join(scratchFolder(), 'catalogue.sqlite');
  writeFileSync(file, gunzipSync(readFileSync(here('version-1.sqlite.gz'))));
  const catalogue = await openCatalogue(file);

  const search = { ...EMPTY_SEARCH, q: 'mosse 4/90' };
  const { results } = await readAndSearch(catalogue, search, { offset: 0, limit: 20 });
  expect(results.listings.map(({ card, offer }) => [card.id, offer?.price])).toEqual([
    ['1001', { cents: 1250, day: day('2026-01-05'), weekChange: 25 }],
  ]);

  const cards = [];
  for await (const item of readSnapshot(here('version-1.ndjson'))) cards.push(item.card);
  expect(cards).toHaveLength(2);
  expect(await catalogue.store(cards, 'import')).toEqual({ added: 0, changed: 0 });
  await catalogue.close();
});
