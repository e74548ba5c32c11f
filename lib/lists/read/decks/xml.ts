// MTGO's .dek and Cockatrice's .cod. The parser knows XML's five entities and expands no others.
import { SaxesParser } from 'saxes';
import { messageOf } from '@/lib/format/errors';
import { MAGIC } from '@/lib/games/magic';
import { problem, TOO_LONG, type ListProblem } from '@/lib/lists/problem';
import { exclusionUnder } from '@/lib/lists/read/headings';
import { cleanText } from '@/lib/lists/read/lines';
import { quantityWarning, readQuantity } from '@/lib/lists/read/quantity';
import { MOST_LIST_LINES, type Entry, type ReadList } from '@/types/list-file';

type Attributes = Partial<Record<string, string>>;

export function isXmlDeck(text: string): boolean {
  return /^\s*</.test(text) && /<(?:Deck|cockatrice_deck)[\s/>]/.test(text.slice(0, 4096));
}

function entryOf(line: number, attributes: Attributes, zone: string): Entry {
  const { Name, name = Name, Quantity, number = Quantity, uuid } = attributes;
  const [text, count] = [cleanText(name ?? ''), cleanText(number ?? '')];
  const set = cleanText(attributes.setShortName ?? '');
  const description = {
    text,
    sets: set ? [set] : [],
    number: cleanText(attributes.collectorNumber ?? '') || null,
    ids: uuid ? { scryfall: cleanText(uuid).toLowerCase() } : undefined,
  };
  const quantity = readQuantity(count);
  return {
    line,
    text,
    quantity: quantity ?? 1,
    description,
    exclusion: exclusionUnder(zone),
    warnings: quantity === null ? [quantityWarning(count)] : [],
  };
}

export function readXmlDeck(text: string): ReadList | ListProblem {
  const parser = new SaxesParser();
  const entries: Entry[] = [];
  let zone = '';
  parser.on('opentag', ({ name, attributes }) => {
    if (name === 'zone') zone = attributes.name ?? '';
    if ((name === 'Cards' || name === 'card') && entries.length <= MOST_LIST_LINES)
      entries.push(entryOf(parser.line, attributes, zone));
  });
  try {
    // Nothing may come before XML's declaration, though a pasted deck often has a blank line.
    parser.write(text.replace(/<\?xml[^>]*>/, '')).close();
  } catch (error) {
    const cause = messageOf(error).replace(/^\d+:\d+: |\.$/g, '');
    return problem(`This deck file is damaged at line ${parser.line}: ${cleanText(cause)}.`);
  }
  return entries.length > MOST_LIST_LINES ? TOO_LONG : { entries, skipped: [], game: MAGIC.id };
}
