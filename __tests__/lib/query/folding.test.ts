import fc from 'fast-check';
import { baseName, fold, keyOf } from '@/lib/query/fold';
import { numberKey, numberOrder } from '@/lib/query/numbers';

test.each([
  ['Flabébé', 'flabebe'],
  ['Æther Vial', 'aether vial'],
  ['Urza’s Saga', 'urzas saga'],
  ['Urza´s\u00a0\u2009Saga', 'urzas saga'],
  ['ＰＩＫＡＣＨＵ　ｅｘ', 'pikachu ex'],
  ['Monkey.D.Luffy', 'monkey d luffy'],
  ['Light\u200bning ﬁre', 'lightning fire'],
  ['Mew ★ δ', 'mew star delta'],
  ['Nidoran♀', 'nidoran female'],
  ['Nidoran F', 'nidoran female'],
  ['Pokémon™ GO', 'pokemon go'],
  ['ピカチュウ', 'ピカチュウ'],
  ['ﾋﾟｶﾁｭｳ', 'ピカチュウ'],
  ['피카츄', '피카츄'],
])('%s folds to %s', (text, folded) => expect(fold(text)).toBe(folded));

test('folding twice changes nothing', () => {
  const tricky = fc.constantFrom(
    ..."æÆǽǣßẞİıΔδάήΣς★♀´'ŉ™ﾟﾋピ゙ーf m-.",
    'nidoran',
    '\u0301',
    '\u0345',
    '\u200b',
    '\ufe0f',
    '𝐀',
    'ℌ',
    '㎒',
  );
  const anyText = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: 'grapheme' }),
    fc.string({ unit: tricky }),
  );
  fc.assert(
    fc.property(anyText, (text) => fold(fold(text)) === fold(text)),
    { seed: 4, numRuns: 30_000 },
  );
});

test('every single character folds the same a second time', () => {
  const unstable = [];
  for (let code = 0; code < 0x20000; code++) {
    const once = fold(`a${String.fromCodePoint(code)}b`);
    if (fold(once) !== once) unstable.push(code.toString(16));
  }
  expect(unstable).toEqual([]);
});

test('words run together or split share a key', () => {
  expect(new Set(['Ho-Oh', 'ho oh', 'HOOH'].map(keyOf))).toEqual(new Set(['hooh']));
});

test.each([
  ['Sol Ring (Borderless)', 'Sol Ring'],
  ['Zapdos - 133/128', 'Zapdos'],
  ['Unown [A]', 'Unown'],
  ['Stitch - Rock Star', 'Stitch - Rock Star'],
])('%s is a printing of %s', (name, base) => expect(baseName(name)).toBe(base));

test('padding and a # make no difference to a number, but its digits do', () => {
  expect(numberKey('#004/102')).toBe(numberKey('4/102'));
  expect(new Set(['4/102', '14/102', '4/130', '41/02'].map(numberKey)).size).toBe(4);
});

test('numbers sort naturally', () => {
  const sorted = ['2', '002/102', '10', '10a', '100', 'OP01-009', 'OP01-010', 'TG2', 'TG10'];
  const byOrder = (a, b) => (numberOrder(a) < numberOrder(b) ? -1 : 1);
  expect(sorted.toReversed().sort(byOrder)).toEqual(sorted);
});
