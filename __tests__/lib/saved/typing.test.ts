/** @jest-environment jsdom */
import { jest } from '@jest/globals';
import { clearRecents, recentsOf } from '@/lib/saved/recents';
import { readRecords } from '@/lib/saved/storage';
import { followTyping } from '@/lib/saved/typing';
import { fillStorage, store, stored } from './browser';
import { STORED, STORED_RECENT } from './version-1';

const recents = () => recentsOf(readRecords('cardsift:recent:') ?? []);

/** `<` is Backspace, `*` selects all, `!` is Enter, `^` is Escape, and `.` leaves the box. */
function press(keys: string) {
  const typing = followTyping();
  let [text, isSelected] = ['', false];
  for (const key of keys) {
    jest.advanceTimersByTime(100);
    if (key === '!') typing.commit(text);
    else if (key === '^') typing.commit((text = ''));
    else if (key === '.') typing.leave();
    else if (key !== '*') {
      const kept = isSelected ? '' : text;
      typing.type((text = key === '<' ? kept.slice(0, -1) : kept + key));
    }
    isSelected = key === '*';
  }
}

beforeEach(() => {
  jest.useFakeTimers();
  localStorage.clear();
});

test.each([
  ['charizard.', ['charizard']],
  ['charizard!.', ['charizard']],
  ['charizard^', ['charizard']],
  ['char.izard.', ['charizard']],
  ['char!izard!', ['charizard', 'char']],
  ['charz<izard exx<.', ['charizard ex']],
  ['sol ring<<<<<<<<mew.', ['mew', 'sol ring']],
  ['sol ring!<<<<<<<<', ['sol ring']],
  ['sol ring.<<<<<<<<', ['sol ring']],
  ['sol ring*<', ['sol ring']],
  ['charizard*cloyster.', ['cloyster', 'charizard']],
  ['mew.*mewtwo.', ['mewtwo', 'mew']],
  ['mew.^mewtwo.', ['mewtwo', 'mew']],
  ['mew!^mew.two.', ['mewtwo', 'mew']],
  ['mew!^abra!^MEW!', ['MEW', 'abra']],
  ['c.', []],
  ['N!', ['N']],
  ['龍.', ['龍']],
  ['a!^b!^c!^d!^e!^f!^g!', ['g', 'f', 'e', 'd', 'c', 'b']],
])('after the keys %s the recent searches are %j', (keys, shown) => {
  press(keys);
  expect(recents()).toEqual(shown);
});

test('a chosen suggestion is recorded, and the letters that led to it are not', () => {
  const typing = followTyping();
  typing.type('zard');
  typing.commit('Dark Charizard');
  typing.leave();
  expect(recents()).toEqual(['Dark Charizard']);
});

test('version 1 recents show beside a damaged one, and clearing spares saved searches', () => {
  store({ ...STORED, ...STORED_RECENT, 'cardsift:recent:x': '{' });
  expect(recents()).toEqual(['Sol Ring']);
  clearRecents();
  expect(stored()).toEqual(STORED);
});

test('with full storage, searching goes on and the earlier recents stay', () => {
  store(STORED_RECENT);
  fillStorage();
  press('mew!');
  expect(recents()).toEqual(['Sol Ring']);
});
