import type { Page } from '@playwright/test';
import { card } from '../support/cards';
import { box, link, open, results, total } from './browsing';
import { expect, test } from './fixtures';

const TEXTS = ['Ash Blossom & Joyous Spring', '+2 Mace', '100%', '#4'];

async function expectText(page: Page, text: string, shown: number) {
  await expect(results(page)).toHaveCount(shown);
  await expect(total(page)).toHaveText('25 cards');
  await expect(box(page)).toHaveValue(text);
  expect(new URL(page.url()).searchParams.get('q')).toBe(text);
}

test('texts with &, +, % and # survive reload, paging and a bookmark', async ({ page, launch }) => {
  const cards = TEXTS.flatMap((text) =>
    Array.from({ length: 25 }, () => (text === '#4' ? card('Mew', { number: '4' }) : card(text))),
  );
  const { url } = await launch({ cards });
  for (const text of TEXTS) {
    await test.step(text, async () => {
      await open(page, url);
      await box(page).fill(text);
      await expectText(page, text, 20);
      await page.reload();
      await expectText(page, text, 20);
      const href = await link(page, 'Next').getAttribute('href');
      await link(page, 'Next').click();
      await expectText(page, text, 5);
      for (const bookmark of [page.url(), url + href]) {
        await page.goto(bookmark);
        await expectText(page, text, 5);
      }
    });
  }
});

test('texts with &, +, % and # reach JustTCG as typed', async ({ page, launchLive }) => {
  const { url, justTcg } = await launchLive();
  await open(page, url);
  for (const text of TEXTS) {
    await box(page).fill(text);
    await expect.poll(() => justTcg.requests.map(({ query }) => query.q)).toContain(text);
  }
});
