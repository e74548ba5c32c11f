// A holding of any game as a row for TCGplayer's app, or as a line of text.
import type { NamedCells } from '@/lib/format/csv';
import { isEdition } from '@/lib/identify/variants';
import { baseName } from '@/lib/query/fold';
import { CONDITION_NAMES } from '@/types/card';
import type { Entry } from '@/types/collection';
import { cardOf } from './own-csv';

export const TCGPLAYER_COLUMNS =
  'Quantity,Name,Simple Name,Set,Card Number,Set Code,Printing,Condition,Language,Rarity,Product ID'.split(
    ',',
  );

export function tcgplayerRow(entry: Entry): NamedCells | string {
  const { stored, valued } = entry;
  const card = cardOf(entry);
  // A card's id is its product's, where it has one.
  const product = valued.card?.ids.tcgplayer ?? /^\d+$/.exec(card.id)?.[0];
  if (!product) return 'No product of TCGplayer’s is known for it.';
  return {
    Quantity: stored.quantity,
    Name: card.name,
    'Simple Name': baseName(card.name),
    Set: card.set,
    'Card Number': card.number,
    'Set Code': card.setCode,
    Printing: stored.printing,
    Condition: stored.condition === 'sealed' ? 'Unopened' : CONDITION_NAMES[stored.condition],
    Language: stored.language,
    Rarity: valued.card?.rarity,
    'Product ID': product,
  };
}

export const TEXT_COLUMNS = ['count', 'name', 'set', 'number', 'printing', 'condition', 'language'];

/** `2x Charizard (Base Set) 4/102 Holofoil Lightly Played Japanese` */
export function textRow(entry: Entry): NamedCells {
  const { quantity, printing, condition, language } = entry.stored;
  const { name, set, setCode, number } = cardOf(entry);
  return {
    // A bare 151 would be read as a set.
    count: `${quantity}x`,
    name,
    // Magic’s set Unlimited Edition would be read as a printing.
    set: set && `(${(isEdition(set) && setCode) || set})`,
    number,
    printing,
    condition: condition === 'nm' ? null : CONDITION_NAMES[condition],
    language: language === 'English' ? null : language,
  };
}
