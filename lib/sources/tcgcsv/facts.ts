import { decodeHTML } from 'entities';
import { factTable, type Field } from '@/lib/games/facts';
import type { CardFace, Facts } from '@/types/facts';
import type { WireProduct } from './wire';

/** A link goes with its words, which are a note such as "Errata" and no part of the card. */
function plainText(html: string): string {
  const text = html
    .replace(/<a\b[^>]*>.*?<\/a>/gis, '')
    .replace(/<\/?(?:br|p|div|li)\b[^>]*>/gi, '\n')
    // Lorcana parts two abilities by no more than a tag.
    .replace(/(?<=[\p{L}.)])(?:<\/?[a-z][^<>]*>)+(?=\p{Lu})/gu, ' ')
    .replace(/<\/?[a-z][^<>]*>/gi, '');
  return decodeHTML(text)
    .replace(/[^\S\n]+/g, ' ')
    .replace(/\s*\n\s*/g, '\n')
    .trim();
}

/** The games spell a key differently: `Card Type`, `CardType`. */
export function fieldsOf({ extendedData }: WireProduct): Map<string, string> {
  return new Map(
    extendedData?.map(({ name, value }) => [
      name.replaceAll(' ', '').toLowerCase(),
      String(value ?? ''),
    ]),
  );
}

/** Null if the product has neither a type nor a text, as when its set is new. */
export function factsOf(game: string, product: WireProduct): Facts | null {
  const fields = fieldsOf(product).set('name', product.name);
  const field: Field = (key) => plainText(fields.get(key) ?? '').replace(/^(?:None|-)$/, '');
  // A list comes in no fixed order.
  const list = (key = ''): string[] =>
    field(key)
      .split(';')
      .map((each) => each.trim())
      .filter(Boolean)
      .sort();
  const table = factTable(game);

  const [kinds = [], ...details] = table.type.map(list);
  const colors = list(table.color).map((color) => color[0] + color.slice(1).toLowerCase());
  const stats = Object.entries(table.stats ?? {}).flatMap(([stat, key]) => {
    // A card with two sides has `20 // 40`, or `// 4`.
    const value = field(key)
      .split('/')
      .map((side) => side.trim())
      .find(Boolean);
    return value ? [[stat, value]] : [];
  });
  const given: CardFace = {
    type: [kinds.join(', '), details.flat().join(', ')].filter(Boolean).join(' — '),
    text: table.text.map(field).filter(Boolean).join('\n') || undefined,
    colors: colors.length > 0 ? colors : undefined,
    stats: Object.fromEntries(stats),
  };
  const face = table.correct?.(given, field) ?? given;
  if (!face.type && !face.text) return null;
  const stage = field(table.stage ?? '');
  return {
    source: 'tcgcsv',
    faces: [face.colors?.length === 0 ? { ...face, colors: undefined } : face],
    lists: stage && face.stats?.hp ? { stage: [stage] } : undefined,
    flavor: field('flavortext') || undefined,
  };
}
