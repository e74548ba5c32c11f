// The values under which a card's rules are indexed. `matching.ts` reads them back.
import { fold } from '@/lib/query/fold';
import type { Rules, ValueFact } from '@/types/facts';

/** Text as it is stored and searched: lower case, without accents, and with straight quotes. */
export function plainCase(text: string): string {
  return text
    .normalize('NFD')
    .replace(/(?<=\p{Script=Latin})\p{M}+/gu, '')
    .normalize('NFC')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/−/g, '-')
    .toLowerCase();
}

/** The number that a stat counts as. `*`, `X` and `?` are 0, so `1+*` is 1. */
export function statNumber(printed: string): number {
  return printed === '∞' ? Infinity : Number(/-?(?:\d*\.)?\d+/.exec(printed)?.[0] ?? 0);
}

/** Lists that are compared as a whole. Each word of any other is a value of its own. */
const COLOR_LISTS = ['identity', 'produces'];

const colorValue = (colors: readonly string[]): string => colors.map(fold).sort().join(',');

export function valuesOfRules(game: string, { faces, lists = {} }: Rules): [ValueFact, string][] {
  const values = faces.flatMap(({ type, colors, mana, stats = {} }) => {
    const { power, toughness } = stats;
    return Object.entries({
      // A word may be a whole type in one game and the start of one in another, as `legend` is.
      type: type ? `${game}:${plainCase(type)}` : undefined,
      color: colors && colorValue(colors),
      mana: mana?.toLowerCase() || undefined,
      body: power && toughness && `${power}/${toughness}`,
      ...stats,
    });
  });
  for (const [fact, words] of Object.entries(lists)) {
    const own = COLOR_LISTS.includes(fact) ? [colorValue(words)] : words.map(fold);
    values.push(...own.map((value): [string, string] => [fact, value]));
  }
  const distinct = new Map(values.map(([fact, value]) => [`${fact} ${value}`, [fact, value]]));
  // Object.entries forgets the keys' type.
  return [...distinct.values()].filter(([, value]) => value !== undefined) as [ValueFact, string][];
}

const ITSELF =
  /\bthis (?:creature|spell|land|card|artifact|enchantment|permanent|planeswalker|aura|equipment|vehicle|saga|class|token|character)\b/g;

/** A card's rules text: without reminders in brackets, whole, and with `~` for the card itself. */
export function textsOfRules(
  name: string,
  { faces }: Rules,
): Record<'text' | 'full' | 'self', string> {
  const full = plainCase(faces.flatMap(({ text }) => text ?? []).join('\n'));
  const text = full.replace(/ ?\([^()]*\)/g, '');
  const names = [...faces.flatMap((face) => face.name ?? []), name].filter(Boolean).map(plainCase);
  const self = [...names, ...names.map((each) => each.split(',')[0] ?? each)].reduce(
    (marked, each) => marked.replaceAll(each, '~'),
    text.replace(ITSELF, '~'),
  );
  return { text, full, self };
}
