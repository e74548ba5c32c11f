import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { chromium } from '@playwright/test';
import { z } from 'zod';
import { CHROMIUM_ARGS, findChromium } from '@/__tests__/support/chromium';
import { fold } from '@/lib/query/fold';
import { cardHref } from '@/lib/url/card';
import { describeSpread, race, say, spreadOf } from './figures';
import { pageOn, serveSite } from './servers';
import type { Bench } from './setup';

const DEBOUNCE_MS = 200;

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
  for (const q of [...new Set(texts)].filter(Boolean).slice(0, 45)) {
    const shown = page.evaluate(timeToResults, q);
    await page.getByRole('combobox', { name: 'Search cards' }).fill(q);
    times.push((await shown) - DEBOUNCE_MS);
    await page.waitForTimeout(200);
  }
  await Promise.all([browser.close(), site.stop()]);
  say('Beyond the debounce', describeSpread(spreadOf(times.slice(5))));
}

const reportSchema = z.object({
  categories: z.record(z.string(), z.object({ title: z.string(), score: z.number() })),
});

/** Lighthouse is large, so npx fetches it for this part alone. */
export async function benchLighthouse({ dataDir, catalogue, warmUp }: Bench): Promise<void> {
  const site = await serveSite({ DATA_DIR: dataDir });
  await race(warmUp, [pageOn(site)]);
  const [card] = (await catalogue.cardsFrom(0, 500)).toSorted(
    (a, b) => b.variants.length - a.variants.length,
  );
  const pages = { Home: '/', Results: '/?q=charizard', Card: cardHref(card?.id ?? '') };
  for (const [label, path] of Object.entries(pages)) {
    await fetch(site.url + path).then((response) => response.text());
    const flags = [
      '--headless',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ...CHROMIUM_ARGS.map((flag) => flag.replace(/=(.*)/, '="$1"')),
    ];
    const { stdout } = await promisify(execFile)(
      'npx',
      [
        '--yes',
        'lighthouse@12',
        site.url + path,
        '--output=json',
        '--quiet',
        '--no-enable-error-reporting',
        '--only-categories=performance,accessibility,best-practices',
        `--chrome-flags=${flags.join(' ')}`,
      ],
      { env: { ...process.env, CHROME_PATH: findChromium() }, maxBuffer: 1e8 },
    );
    const scores = Object.values(reportSchema.parse(JSON.parse(stdout)).categories);
    say(label, scores.map(({ title, score }) => `${title} ${Math.round(score * 100)}`).join(', '));
  }
  await site.stop();
}
