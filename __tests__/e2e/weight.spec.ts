import { gzipSync } from 'node:zlib';
import { expect, test } from './fixtures';

const BUDGET_BYTES = 140_000;

test('the search page loads at most 140 kB of JavaScript, gzipped', async ({ page, request }) => {
  const scripts = new Set<string>();
  page.on('request', (sent) => sent.resourceType() === 'script' && scripts.add(sent.url()));
  await page.goto('/?q=pikachu', { waitUntil: 'networkidle' });

  let bytes = 0;
  for (const url of scripts) bytes += gzipSync(await (await request.get(url)).body()).length;
  console.log(`${scripts.size} scripts, ${bytes} bytes gzipped`);
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThanOrEqual(BUDGET_BYTES);
});
