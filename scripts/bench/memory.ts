// The resident memory of one server that is started with no flags.
import { searchHref } from '@/lib/url/links';
import { megabytes, say } from './figures';
import { manyCards } from './lists';
import { fetchPage, memoryOf, serveSite, uploadList } from './servers';
import type { Bench } from './setup';
import { makeWorkload } from './workload';

const SEARCHES = 1000;
const SAMPLE_MS = 250;

export async function benchMemory(bench: Bench): Promise<void> {
  const site = await serveSite({ DATA_DIR: bench.dataDir });
  let peak = memoryOf(site.pid);
  say('After the start', megabytes(peak));
  const sampler = setInterval(() => (peak = Math.max(peak, memoryOf(site.pid))), SAMPLE_MS);

  for (const { search } of makeWorkload(bench.cards, bench.seed, SEARCHES))
    await fetchPage(site.url + searchHref(search));
  say('Peak over 1,000 searches', megabytes(peak));
  const lines = manyCards(bench).map(({ name }) => `1 ${name}`);
  await uploadList(site.url, lines.slice(0, 5000).join('\n'));
  say('And a list of 5,000 lines', megabytes(peak));
  await uploadList(site.url, lines.join('\n'));
  say('And a list of 50,000 lines', megabytes(peak));

  clearInterval(sampler);
  await site.stop();
}
