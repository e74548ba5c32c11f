import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { openCatalogue } from '@/lib/catalogue';
import { answering } from '@/lib/response-status';
import { readAndSearch } from '@/lib/search/reading';
import { EMPTY_SEARCH } from '@/lib/url/keys';
import { withSlowLane } from '@/scripts/server/slow-lane';
import { threadOn } from '@/scripts/threads/searches';
import { card } from '../support/cards';
import { scratchFolder } from '../support/folders';
import { ROOT } from '../support/processes';

const SCRIPT = join(ROOT, 'dist/search-thread.js');

async function lanes() {
  const file = join(scratchFolder(), 'catalogue.sqlite');
  const catalogue = await openCatalogue(file);
  await catalogue.store([card('Charizard'), card('Moss Drake'), card('Pikachu')], 'import');
  const ask = jest.fn(threadOn(SCRIPT, file));
  const routed = withSlowLane(catalogue, ask);
  async function namesFor(q: string) {
    const { results } = await answering({} as ServerResponse, () =>
      readAndSearch(routed, { ...EMPTY_SEARCH, q }, { offset: 0, limit: 20 }),
    );
    return results.listings.map(({ card }) => card.name).sort();
  }
  return { namesFor, asked: () => ask.mock.calls.map(([reading]) => reading) };
}

afterEach(() => jest.restoreAllMocks());

test('a costly search is answered by the other thread, and a plain one is not', async () => {
  const { namesFor, asked } = await lanes();
  expect(await namesFor('pikachu')).toEqual(['Pikachu']);
  expect(asked()).toEqual([]);
  expect(await namesFor('moss or char')).toEqual(['Charizard', 'Moss Drake']);
  expect(asked()).toEqual(['search']);
});

test('a request that has used its time goes on there, and the next one starts afresh', async () => {
  const { namesFor, asked } = await lanes();
  let now = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  expect(await namesFor('charizrad')).toEqual(['Charizard']);
  expect(new Set(asked())).toEqual(new Set(['weighWords', 'search']));
  const before = asked().length;
  expect(await namesFor('pikachu')).toEqual(['Pikachu']);
  expect(asked()).toHaveLength(before);
});

test('a thread that cannot open the catalogue fails its callers with the cause, each time', async () => {
  const ask = threadOn(SCRIPT, scratchFolder());
  for (const text of ['moss', 'drake']) {
    await expect(ask('weighWords', [text])).rejects.toThrow('Cannot open the catalogue');
  }
});
