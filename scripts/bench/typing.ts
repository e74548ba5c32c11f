import { chromium, type Page } from '@playwright/test';
import { CHROMIUM_ARGS, findChromium } from '@/__tests__/support/chromium';
import { fold } from '@/lib/query/fold';
import { queryString } from '@/lib/url/links';
import { DEBOUNCE_MS, serveBare } from './bare';
import { describeSpread, race, ratio, say, spreadOf } from './figures';
import { fetchPage, pageOn, serveSite } from './servers';
import type { Bench } from './setup';

const [WARM_UP, TEXTS] = [5, 100];

/** Runs in the page: from the last key to the frame after the results for `q` are in the document. */
function timeToResults(q: string): Promise<number> {
  let lastKey = 0;
  addEventListener('input', () => (lastKey = performance.now()));
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector('h1')?.textContent?.endsWith(` ${q}`)) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - lastKey)));
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  });
}

async function timeTyping(page: Page, q: string): Promise<number> {
  const shown = page.evaluate(timeToResults, q);
  await page.getByLabel('Search cards').fill(q);
  const time = (await shown) - DEBOUNCE_MS;
  await page.waitForTimeout(200);
  return time;
}

export async function benchTyping(bench: Bench): Promise<void> {
  const [bare, site] = [await serveBare(bench), await serveSite({ DATA_DIR: bench.dataDir })];
  const bareUrl = `${bare.url}/typing`;
  await race(bench.warmUp, [
    ({ search }) => fetchPage(bareUrl + queryString(search)),
    pageOn(site),
  ]);
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
  const [barePage, sitePage] = [await browser.newPage(), await browser.newPage()];
  await barePage.goto(`${bareUrl}?q=a`, { waitUntil: 'networkidle' });
  await sitePage.goto(`${site.url}/?q=a`, { waitUntil: 'networkidle' });

  const texts = bench.jobs
    .filter(({ kind }) => ['whole name', 'three letters'].includes(kind))
    .map(({ search }) => fold(search.q));
  const [bareTimes, siteTimes]: [number[], number[]] = [[], []];
  for (const q of [...new Set(texts)].filter(Boolean).slice(0, WARM_UP + TEXTS)) {
    bareTimes.push(await timeTyping(barePage, q));
    siteTimes.push(await timeTyping(sitePage, q));
  }
  await Promise.all([browser.close(), bare.stop(), site.stop()]);
  const [theirs, ours] = [spreadOf(bareTimes.slice(WARM_UP)), spreadOf(siteTimes.slice(WARM_UP))];
  say('A bare page, beyond the debounce', describeSpread(theirs));
  say('Cardsift', `${describeSpread(ours)}: ${ratio(ours.p95, theirs.p95)} at p95`);
}
