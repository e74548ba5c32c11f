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
