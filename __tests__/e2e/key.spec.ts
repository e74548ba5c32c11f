import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/folders';
import { startJustTcg } from '../support/justtcg-stand-in';
import { ROOT, startSite } from '../support/processes';
import { expect, test } from './fixtures';

function filesHolding(text: string, folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  expect(files.length).toBeGreaterThan(0);
  return files
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((file) => readFileSync(file).includes(text));
}

async function liveSite(env = {}) {
  const standIn = await startJustTcg({ plan: 'enterprise' });
  const site = await startSite({
    env: { JUSTTCG_API_KEY: standIn.key, JUSTTCG_BASE_URL: standIn.url, ...env },
  });
  return { standIn, site, stop: () => Promise.all([site.stop(), standIn.close()]) };
}

test('the key goes to JustTCG, and into no page, payload, script, log or database', async ({
  page,
  request,
}) => {
  const { standIn, site, stop } = await liveSite({ LOG_LEVEL: 'debug' });
  const seen: string[] = [];
  await page.route('**/*', async (route) => {
    if (!route.request().url().startsWith(site.url)) return route.abort();
    const response = await route.fetch();
    seen.push(JSON.stringify(response.headers()), await response.text());
    await route.fulfill({ response });
  });
  await page.goto(`${site.url}/?q=charizard`);
  await page.locator('[data-card-id] a').first().click();
  await expect(page.getByRole('heading', { name: 'Prices' })).toBeVisible();
  // This refusal repeats the key in its message.
  standIn.fault = '401';
  await page.goto(`${site.url}/?q=bolt`);
  await expect(page.locator('[data-notice=key]')).toBeVisible();
  for (const path of ['/api/health', '/export.csv?q=char', '/sets'])
    seen.push(await (await request.get(site.url + path)).text());
  await page.unrouteAll({ behavior: 'wait' });
  await stop();

  expect(new Set(standIn.requests.map(({ headers }) => headers['x-api-key']))).toEqual(
    new Set([standIn.key]),
  );
  expect(seen.some((text) => text.includes('text/x-component'))).toBe(true);
  expect(site.output.stderr.match(/"event":"justtcg-failed","cause":"key"/g)).toHaveLength(1);
  expect(
    [...seen, site.output.stdout, site.output.stderr].filter((text) => text.includes(standIn.key)),
  ).toEqual([]);
  expect(filesHolding(standIn.key, site.env.DATA_DIR)).toEqual([]);
});

test('a build made with the key at hand does not hold it', () => {
  test.setTimeout(300_000);
  const [key, copy] = ['tcg_only_for_this_build', scratchFolder()];
  for (const name of [
    'app',
    'components',
    'lib',
    'types',
    'public',
    'scripts',
    'next.config.ts',
    'middleware.ts',
    'instrumentation.ts',
    'package.json',
    'tsconfig.json',
  ]) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  writeFileSync(join(copy, '.env.local'), `JUSTTCG_API_KEY=${key}\n`);
  const env = { ...process.env, JUSTTCG_API_KEY: key };
  const build = spawnSync(process.execPath, ['scripts/next.mjs', 'build'], {
    cwd: copy,
    env,
    encoding: 'utf8',
  });
  expect(build.status, build.stderr).toBe(0);
  expect(build.stdout + build.stderr).not.toContain(key);
  expect(filesHolding(key, join(copy, '.next'))).toEqual([]);
  expect(readdirSync(copy)).not.toContain('.data');
});

test('prefetches, HEAD requests and link previews spend nothing', async ({ request }) => {
  const { standIn, site, stop } = await liveSite();
  const url = `${site.url}/?q=charizard`;
  await request.get(url, { headers: { rsc: '1', 'next-router-prefetch': '1' } });
  await request.get(url, { headers: { 'sec-purpose': 'prefetch' } });
  await request.get(url, { headers: { 'user-agent': 'Twitterbot/1.0' } });
  await request.head(url);
  const spent = standIn.requests.length;
  const html = await (await request.get(url, { headers: { 'user-agent': 'curl/8.5.0' } })).text();
  await stop();
  expect(spent).toBe(0);
  expect(html).toContain('data-card-id="910001"');
  expect(html).toContain('data-notice="partial"');
});
