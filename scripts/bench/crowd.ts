import { startNginx } from '@/__tests__/support/nginx.mjs';
import { searchHref } from '@/lib/url/links';
import { ratio, say } from './figures';
import { fetchPage, serveSite } from './servers';
import { ROOT, type Bench } from './setup';

const CONNECTIONS = 12;
const ROUNDS = 3;
const ROUND_MS = 6000;

/** Pages a second, with the connections all kept busy. */
async function rateOf(urls: readonly string[]): Promise<number> {
  const start = performance.now();
  let sent = 0;
  async function visit(): Promise<void> {
    while (performance.now() - start < ROUND_MS) await fetchPage(urls[sent++ % urls.length] ?? '');
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, visit));
  return (sent * 1000) / (performance.now() - start);
}

/** The two take turns, and the first two rounds only warm them up. */
async function compare(
  names: [string, string],
  sites: [string, string],
  paths: string[],
): Promise<void> {
  const sums = [0, 0];
  for (let round = -2; round < ROUNDS; round++) {
    for (const [at, site] of sites.entries()) {
      const rate = await rateOf(paths.map((path) => site + path));
      if (round >= 0) sums[at] = (sums[at] ?? 0) + rate / ROUNDS;
    }
  }
  const [first = NaN, second = NaN] = sums;
  say(names[0], `${first.toFixed(0)} pages a second`);
  say(names[1], `${second.toFixed(0)} pages a second: ${ratio(second, first)}`);
}

export async function benchWorkers({ dataDir: DATA_DIR, jobs }: Bench): Promise<void> {
  const [one, two] = [
    await serveSite({ DATA_DIR }),
    await serveSite({ DATA_DIR }, '--workers', '2'),
  ];
  const paths = jobs.map(({ search }) => searchHref(search));
  await compare(['One worker', 'Two workers'], [one.url, two.url], paths);
  await Promise.all([one.stop(), two.stop()]);
}

export async function benchNginx({ dataDir: DATA_DIR }: Bench): Promise<void> {
  const site = await serveSite({ DATA_DIR });
  const nginx = await startNginx(ROOT, site.url);
  await compare(
    ['Without nginx', 'Behind its cache'],
    [site.url, nginx.url],
    [searchHref({ q: 'charizard' })],
  );
  await Promise.all([nginx.stop(), site.stop()]);
}
