import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { chromium } from '@playwright/test';
import { z } from 'zod';
import { CHROMIUM_ARGS, findChromium } from '@/__tests__/support/chromium';
import { freePort } from '@/__tests__/support/ports.mjs';
import { cardHref } from '@/lib/url/card';
import { serveBare } from './bare';
import { race, say, spreadOf } from './figures';
import { fetchPage, pageOn, serveSite } from './servers';
import type { Bench } from './setup';

const RUNS = 5;
const CATEGORIES = ['performance', 'accessibility', 'best-practices'];

const reportSchema = z.object({
  categories: z.record(z.string(), z.object({ score: z.number() })),
});
type Scores = z.infer<typeof reportSchema>['categories'];

/** Lighthouse is large, so npx fetches it for this part alone. */
async function audit(url: string, browserPort: number): Promise<Scores> {
  const options = [
    `--port=${browserPort}`,
    `--only-categories=${CATEGORIES.join()}`,
    '--output=json',
    '--quiet',
    '--no-enable-error-reporting',
  ];
  const { stdout } = await promisify(execFile)('npx', ['--yes', 'lighthouse@12', url, ...options], {
    maxBuffer: 1e8,
  });
  return reportSchema.parse(JSON.parse(stdout)).categories;
}

function describeScores(runs: Scores[]): string {
  return CATEGORIES.map((category) => {
    const scores = runs.map((run) => Math.round((run[category]?.score ?? 0) * 100));
    return `${category} ${spreadOf(scores).p50} (${Math.min(...scores)} to ${Math.max(...scores)})`;
  }).join(', ');
}

export async function benchLighthouse(bench: Bench): Promise<void> {
  const [site, bare] = [await serveSite({ DATA_DIR: bench.dataDir }), await serveBare(bench)];
  await race(bench.warmUp, [pageOn(site), pageOn(bare)]);
  const [card] = (await bench.catalogue.cardsAfter(0))
    .map(({ card }) => card)
    .toSorted((a, b) => b.variants.length - a.variants.length);
  const pages = Object.entries({
    'A bare Next page': bare.url,
    Home: site.url,
    Results: `${site.url}/?q=charizard`,
    Card: site.url + cardHref(card?.id ?? ''),
  }).map(([label, url]) => ({ label, url, runs: [] as Scores[] }));
  for (const { url } of pages) await fetchPage(url);

  // One browser for all, since a browser's own start would count as the page's blocking time.
  // Lighthouse empties its cache before each run.
  const port = await freePort();
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [...CHROMIUM_ARGS, `--remote-debugging-port=${port}`],
  });
  for (let run = 0; run < RUNS; run++) {
    for (const { url, runs } of pages) runs.push(await audit(url, port));
  }
  await Promise.all([browser.close(), site.stop(), bare.stop()]);
  for (const { label, runs } of pages) say(label, describeScores(runs));
}
