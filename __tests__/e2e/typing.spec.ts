import {
  box,
  button,
  delayReplies,
  expectAddress,
  expectSearch,
  filter,
  hold,
  inNoTime,
  link,
  open,
  openWithClock,
  price,
  results,
  shownIds,
  sortMenu,
  total,
  watchRequests,
  historyLength,
} from './browsing';
import { expect, test } from './fixtures';

test('the box keeps every letter while replies take 900 ms', async ({ page }) => {
  await open(page, '/');
  await delayReplies(page, 900);
  await box(page).pressSequentially('char');
  await expectAddress(page, '/?q=char');
  let typed = 'char';
  // Slow enough that the reply to "char" lands among these letters.
  for (const letter of 'izard ex') {
    await page.keyboard.type(letter, { delay: 150 });
    expect(await box(page).inputValue()).toBe((typed += letter));
  }
  await expectSearch(page, '/?q=charizard+ex', 1);
  expect(await shownIds(page)).toEqual(['3']);
});

test('a reply for earlier letters leaves the later ones, and a last space, in the box', async ({
  page,
}) => {
  await openWithClock(page, '/');
  const release = await hold(page);
  await box(page).fill('char');
  await expectAddress(page, '/?q=char');
  await inNoTime(page, async () => {
    await page.keyboard.type('izard ');
    release();
    await expect(total(page)).toHaveText('6 cards');
  });
  await expect(total(page)).toHaveText('5 cards');
  await expect(box(page)).toHaveValue('charizard ');
});

for (const [when, pause] of [
  ['before', 0],
  ['just as', 200],
  ['after', 300],
] as const) {
  test(`a card clicked ${when} the typed text is sent opens and stays`, async ({ page }) => {
    await openWithClock(page, '/?q=char');
    await delayReplies(page, 800);
    await inNoTime(page, async () => {
      await box(page).press('End');
      await page.keyboard.type('i');
      await page.clock.runFor(pause);
      await page.locator('[data-card-id="4"] a').click();
    });
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Dark Charizard');
    const asked = watchRequests(page);
    await page.clock.runFor(2000);
    await expectAddress(page, '/cards/4');
    expect(asked).toEqual([]);
  });
}

test('a card clicked straight from a price field opens and stays', async ({ page }) => {
  await openWithClock(page, '/?q=char');
  await delayReplies(page, 800);
  await price(page, 'Minimum').fill('5');
  await inNoTime(page, () => page.locator('[data-card-id="4"] a').click());
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Dark Charizard');
  await page.clock.runFor(2000);
  await expectAddress(page, '/cards/4');
});

test('a filter ticked straight after typing applies along with the text', async ({ page }) => {
  await openWithClock(page, '/?q=char');
  await delayReplies(page, 600);
  await inNoTime(page, async () => {
    await box(page).fill('charizard');
    await filter(page, 'rarity:rare-holo').click();
  });
  await expectSearch(page, '/?q=charizard&rarity=rare-holo', 2);
});

test('a letter put in the middle of a word leaves focus and caret there', async ({ page }) => {
  await open(page, '/?q=chaizard');
  await box(page).press('Home');
  for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowRight');
  await page.keyboard.type('r');
  await expectSearch(page, '/?q=charizard', 5);
  await expect(box(page)).toBeFocused();
  await expect(box(page)).toHaveJSProperty('selectionStart', 4);
  await expect(box(page)).toHaveJSProperty('selectionEnd', 4);
});

test('text composed with an input method is searched once, when it is finished', async ({
  page,
}) => {
  await openWithClock(page, '/');
  const asked = watchRequests(page);
  const keyboard = await page.context().newCDPSession(page);
  await box(page).focus();
  for (const text of ['ぴ', 'ぴか', 'ぴかちゅう', 'ピカチュウ']) {
    const caret = { selectionStart: text.length, selectionEnd: text.length };
    await keyboard.send('Input.imeSetComposition', { text, ...caret });
    await expect(box(page)).toHaveValue(text);
    await page.clock.runFor(1000);
  }
  await expectAddress(page, '/');
  await keyboard.send('Input.insertText', { text: 'ピカチュウ' });
  const path = `/?${new URLSearchParams({ q: 'ピカチュウ' })}`;
  await expect.poll(() => shownIds(page)).toEqual(['jp-pikachu']);
  expect(new URL(page.url()).searchParams.get('q')).toBe('ピカチュウ');
  expect(asked).toEqual([path]);
});

test('Enter, Escape and the clear button do not wait for a pause in the typing', async ({
  page,
}) => {
  await openWithClock(page, '/?q=sol&game=pokemon');
  const steps = [
    [() => box(page).press('Enter'), '/?q=blastoise&game=pokemon'],
    [() => box(page).press('Escape'), '/?game=pokemon'],
    [() => box(page).press('Enter'), '/?q=blastoise&game=pokemon'],
    [() => button(page, 'Clear the search').click(), '/?game=pokemon'],
  ] as const;
  for (const [act, path] of steps) {
    await inNoTime(page, async () => {
      await box(page).fill('blastoise');
      await act();
      await page.clock.runFor(10);
      await expectAddress(page, path);
    });
    await expectSearch(page, path, path.includes('q=') ? 1 : 159);
    await expect(box(page)).toBeFocused();
  }
});

test('every change shows as busy at once, over the old results and in the same box', async ({
  page,
}) => {
  await open(page, '/?q=pikachu');
  const first = await box(page).elementHandle();
  const changes = [
    [() => link(page, 'Next').click(), '/?q=pikachu&page=2', 150],
    [() => filter(page, 'rarity:rare').click(), '/?q=pikachu&rarity=rare', 30],
    [() => sortMenu(page).selectOption('price-asc'), '/?q=pikachu&rarity=rare&sort=price-asc', 30],
    [() => box(page).fill('dark'), '/?q=dark&rarity=rare&sort=price-asc', 1],
  ] as const;
  await delayReplies(page, 1000);
  for (const [act, path, count] of changes) {
    const before = await shownIds(page);
    const release = await hold(page);
    await act();
    await expect(page.locator('.search-field[data-busy]')).toBeVisible();
    await expect(page.locator('[aria-busy=true]')).toHaveCSS('opacity', '0.6');
    await expect(results(page).first()).toBeVisible();
    expect(await shownIds(page)).toEqual(before);
    release();
    await expectSearch(page, path, count);
  }
  expect(await box(page).evaluate((now, first) => now === first, first)).toBe(true);
});

test('the box keeps the focus from the home page to results and back', async ({ page }) => {
  await open(page, '/');
  await box(page).fill('sol ring');
  await expectSearch(page, '/?q=sol+ring', 2);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('What is that card worth?');
  await expectAddress(page, '/');
  await expect(box(page)).toBeFocused();
});

test('the wordmark leads home with an empty box, even in the middle of typing', async ({
  page,
}) => {
  await openWithClock(page, '/?q=sol');
  await inNoTime(page, async () => {
    await box(page).fill('sol r');
    await link(page, 'Cardsift').click();
  });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('What is that card worth?');
  await page.clock.runFor(1000);
  await expectAddress(page, '/');
  await expect(box(page)).toHaveValue('');
});

test('on another page the box waits for Enter', async ({ page }) => {
  await openWithClock(page, '/cards/1');
  const entries = await historyLength(page);
  await box(page).fill('sol ring');
  await page.clock.runFor(1000);
  await expectAddress(page, '/cards/1');
  await page.keyboard.press('Enter');
  await expectSearch(page, '/?q=sol+ring', 2);
  expect(await historyLength(page)).toBe(entries + 1);
});

test('the slash key moves to the box, and inside it is just a slash', async ({ page }) => {
  await open(page, '/?q=sol');
  await page.keyboard.press('/');
  await expect(box(page)).toBeFocused();
  await page.keyboard.type('4/102');
  await expect(box(page)).toHaveValue('4/102');
  await expect(results(page)).toHaveCount(1);
  await expect(results(page)).toHaveAttribute('data-card-id', '1');
});
