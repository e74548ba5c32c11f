import { chromium } from '@playwright/test';
import { CHROMIUM_ARGS, findChromium } from '@/__tests__/support/chromium';
import { fold } from '@/lib/query/fold';
import { describeSpread, race, say, spreadOf } from './figures';
import { pageOn, serveSite } from './servers';
import type { Bench } from './setup';

const DEBOUNCE_MS = 200;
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

export async function benchTyping({ dataDir, jobs, warmUp }: Bench): Promise<void> {
  const site = await serveSite({ DATA_DIR: dataDir });
  await race(warmUp, [pageOn(site)]);
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
  const page = await browser.newPage();
  await page.goto(`${site.url}/?q=a`, { waitUntil: 'networkidle' });

  const texts = jobs
    .filter(({ kind }) => ['whole name', 'three letters'].includes(kind))
    .map(({ search }) => fold(search.q));
  const times: number[] = [];
  for (const q of [...new Set(texts)].filter(Boolean).slice(0, WARM_UP + TEXTS)) {
    const shown = page.evaluate(timeToResults, q);
    await page.getByRole('combobox', { name: 'Search cards' }).fill(q);
    times.push((await shown) - DEBOUNCE_MS);
    await page.waitForTimeout(200);
  }
  await Promise.all([browser.close(), site.stop()]);
  say('Beyond the debounce', describeSpread(spreadOf(times.slice(WARM_UP))));
}
