import { faceOf } from '@/components/card/face';
import { card } from '../../support/cards';

const moss = card('Moss', {
  id: '7',
  ids: { tcgplayer: '7' },
  facts: { source: 'tcgplayer', faces: [{ type: 'Land', text: 'Grows.' }] },
});

test('a drawn card shows its type and text, unless a picture covers it', () => {
  expect(faceOf(moss, false).art).toEqual({ type: 'Land', text: 'Grows.' });
  expect(faceOf(moss, true).art).toEqual({ initial: 'M' });
});

test('a card without text gets the art with its initial, not a nearly empty box', () => {
  const plain = { ...moss, facts: { source: 'tcgplayer', faces: [{ type: 'Land' }] } };
  expect(faceOf(plain, false).art).toEqual({ initial: 'M' });
});
