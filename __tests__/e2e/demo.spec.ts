import { expectAccessible, expectNoSidewaysScroll, notice, open, PHONE, results } from './browsing';
import { expect, test } from './fixtures';

test('the demo finds Charizard, and every page owns up to sample prices and is noindex', async ({
  page,
  launch,
}) => {
  const { url } = await launch();
  await page.setViewportSize(PHONE);
  await open(page, `${url}/?q=charizard`);
  await expect(results(page).first().getByRole('heading')).toHaveText('Charizard');
  await expect(results(page).first()).toContainText(/\$\d/);
  await expectAccessible(page);
  const card = await results(page).first().getByRole('link').getAttribute('href');

  const searches = ['/', '/?q=charizard', '/?q=charizard&view=table', '/?q=zzzzqqq'];
  for (const path of [
    ...searches,
    card,
    '/sets',
    '/saved',
    '/syntax',
    '/filters/set',
    '/cards/nothing',
  ]) {
    await test.step(String(path), async () => {
      await page.goto(url + path);
      await expect(notice(page, 'demo')).toContainText(/sample prices.*--sync/);
      await expect(page.locator('head meta[name=robots]').first()).toHaveAttribute(
        'content',
        /noindex/,
      );
      await expectNoSidewaysScroll(page);
    });
  }
});
