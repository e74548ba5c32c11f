import { z } from 'zod';
import { readIsoDay } from '@/lib/format/days';
import { slug } from '@/lib/format/slug';
import type { CardSet, Cents } from '@/types/card';
import { pocketPackage } from './packages';
import type { Product } from './prices';

const setSchema = z.object({
  code: z.string(),
  releaseDate: z.string(),
  name: z.object({ en: z.string() }),
});

const packageSchema = z.object({
  cards: z.array(
    z.object({ set: z.string(), number: z.int(), name: z.string(), rarity: z.string() }),
  ),
  series: z.record(z.string(), z.array(setSchema)),
  rarities: z.record(z.string(), z.object({ label: z.string() })),
});

const TYPICAL: Record<string, Cents> = {
  C: 11,
  U: 19,
  R: 70,
  RR: 240,
  AR: 480,
  S: 650,
  SR: 1100,
  SSR: 2100,
  SAR: 3200,
  IM: 5500,
  UR: 9000,
};

const POPULARITY_PREMIUMS: [names: RegExp, times: number][] = [
  [/Charizard/, 14],
  [/\b(Pikachu|Mewtwo|Mew|Umbreon|Gengar|Lugia|Rayquaza)\b/, 4],
  [/\b(Blastoise|Venusaur|Eevee|Espeon|Sylveon|Gyarados|Dragonite|Snorlax|Greninja)\b/, 2],
];

function toSet({ code, name, releaseDate }: z.infer<typeof setSchema>): CardSet {
  return { name: name.en, code, released: readIsoDay(releaseDate) };
}

export function pocketProducts(): Product[] {
  const { cards, series, rarities } = packageSchema.parse(pocketPackage());
  const sets = Object.values(series).flat().map(toSet);

  return cards.map(({ set: code, number, name, rarity }) => ({
    card: {
      id: slug(`pocket ${code} ${number}`),
      game: 'pokemon-tcg-pocket',
      name,
      set: sets.find((set) => set.code === code) ?? { name: code, code, released: null },
      number: String(number).padStart(3, '0'),
      rarity: rarities[rarity]?.label ?? null,
      kind: 'single',
      ids: {},
    },
    typical:
      (TYPICAL[rarity] ?? 100) *
      (POPULARITY_PREMIUMS.find(([names]) => names.test(name))?.[1] ?? 1),
    printings: new Map([[rarity === 'C' || rarity === 'U' ? 'Normal' : 'Holofoil', 1]]),
  }));
}
