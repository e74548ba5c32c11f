import { z } from 'zod';
import { readIsoDay } from '@/lib/format/days';
import { slug } from '@/lib/format/slug';
import type { CardSet, Cents } from '@/types/card';
import type { Facts } from '@/types/facts';
import { pocketPackage } from './packages';
import type { Product } from './prices';

const setSchema = z.object({
  code: z.string(),
  releaseDate: z.string(),
  name: z.object({ en: z.string() }),
});

const detailSchema = z.object({
  set: z.string(),
  number: z.int(),
  type: z.string().nullish(),
  element: z.string().nullish(),
  stage: z.union([z.string(), z.number()]).nullish(),
  health: z.number().nullish(),
  retreatCost: z.number().nullish(),
});

const packageSchema = z.object({
  details: z.array(detailSchema),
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

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

function factsOf({
  type,
  element,
  stage,
  health,
  retreatCost,
}: z.infer<typeof detailSchema>): Facts | undefined {
  if (!type) return undefined;
  if (type !== 'pokemon')
    return { source: 'demo', faces: [{ type: `Trainer — ${capitalised(type)}` }] };
  const stages = stage
    ? [/^\d$/.test(String(stage)) ? `Stage ${stage}` : capitalised(String(stage))]
    : [];
  const face = {
    type: ['Pokémon', ...stages].join(' — '),
    colors: element ? [capitalised(element)] : undefined,
    stats: { hp: health?.toString(), retreat: retreatCost?.toString() },
  };
  return { source: 'demo', faces: [face], lists: { stage: stages } };
}

export function pocketProducts(): Product[] {
  const { cards, details, series, rarities } = packageSchema.parse(pocketPackage());
  const facts = new Map(details.map((each) => [`${each.set} ${each.number}`, factsOf(each)]));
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
      facts: facts.get(`${code} ${number}`),
    },
    typical:
      (TYPICAL[rarity] ?? 100) *
      (POPULARITY_PREMIUMS.find(([names]) => names.test(name))?.[1] ?? 1),
    printings: new Map([[rarity === 'C' || rarity === 'U' ? 'Normal' : 'Holofoil', 1]]),
  }));
}
