// Says in a sentence how a card differs from its description, for a search's notice and a list's notes.
import { yearOf } from '@/lib/format/days';
import type { Candidate, Contradiction } from '@/types/identify';
import { textOf } from './words';

const NOT_THE_CARD = { imitation: 'an imitation', lot: 'several cards', accessory: 'an accessory' };

export function describeContradiction(said: Contradiction, card: Candidate): string {
  const [text, { name, number, set, rarity }] = [textOf(said.words), card];
  switch (said.type) {
    case 'spelling':
    case 'name':
      return `Its name is ${name}, without “${text}”.`;
    case 'number':
      return number
        ? `Its number is ${number}, not ${text}.`
        : `It is not listed with the number ${text}.`;
    case 'set':
      return said.values.length === 0
        ? `The catalogue has no set “${text}”.`
        : `It is from ${set.name}, not “${text}”.`;
    case 'year':
      return `Its set is from ${yearOf(set.released ?? 0)}, not ${text}.`;
    case 'rarity':
      return `Its rarity is ${rarity}, not “${text}”.`;
    case 'game':
      return `It is of another game than “${text}”.`;
    case 'not-the-card':
      return `“${text}” means ${NOT_THE_CARD[said.kind]}, and not this card.`;
    default:
      return `It is not listed as “${text}”.`;
  }
}
