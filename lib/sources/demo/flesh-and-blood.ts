import { z } from 'zod';
import { readIsoDay } from '@/lib/format/days';
import { slug } from '@/lib/format/slug';
import { PITCH_COLORS } from '@/lib/games/facts';
import type { CardSet, Cents } from '@/types/card';
import type { Rules } from '@/types/facts';
import { fleshAndBloodPackage } from './packages';
import type { Product } from './prices';

const printSchema = z.object({
  identifier: z.string(),
  print: z.string(),
  set: z.string(),
  rarity: z.string(),
  artists: z.array(z.string()).default([]),
  edition: z.string().optional(),
  foiling: z.string().optional(),
  treatments: z.array(z.string()).default([]),
  tcgplayer: z.object({ productId: z.string().optional() }).optional(),
});

const cardSchema = z.object({
  name: z.string(),
  printings: z.array(printSchema),
  typeText: z.string().default(''),
  types: z.array(z.string()).default([]),
  functionalText: z.string().optional(),
  keywords: z.array(z.string()).optional(),
  legalFormats: z.array(z.string()).optional(),
  bannedFormats: z.array(z.string()).optional(),
  pitch: z.number().optional(),
  cost: z.number().optional(),
  power: z.number().optional(),
  defense: z.number().optional(),
  life: z.number().optional(),
});

const packageSchema = z.object({
  cards: z.array(cardSchema),
  releases: z.array(
    z.object({ release: z.string(), releaseDate: z.string(), setIdentifiers: z.array(z.string()) }),
  ),
});
type Package = z.infer<typeof packageSchema>;
type Print = z.infer<typeof printSchema> & { name: string; rules: Rules };

const TYPICAL: Record<string, Cents> = {
  Basic: 12,
  Common: 12,
  Token: 18,
  Rare: 30,
  'Super Rare': 110,
  Promo: 160,
  Majestic: 260,
  Marvel: 1400,
  Legendary: 1900,
  Fabled: 5500,
};

const STAPLES = /^(Command and Conquer|Enlightened Strike|Art of War|Fyendal's Spring Tunic)/;
const FOIL_PREMIUMS: Record<string, number> = { Rainbow: 2.2, Cold: 5, Gold: 30 };

function printingOf({ edition, foiling }: Print): [name: string, premium: number] {
  const first = edition === 'First' || edition === 'Alpha';
  const name = [first ? '1st Edition' : edition, foiling && `${foiling} Foil`].filter(Boolean);
  return [name.join(' ') || 'Normal', (first ? 1.6 : 1) * (FOIL_PREMIUMS[foiling ?? ''] ?? 1)];
}

function rulesOf(card: z.infer<typeof cardSchema>): Rules {
  const { types, typeText, pitch, cost, power, defense, life } = card;
  const details = types
    .reduce((line, type) => line.replace(type, ''), typeText)
    .replace(/ - |\s+/g, ' ')
    .trim();
  const stats = Object.entries({ cost, pitch, power, defense, life }).flatMap(([stat, value]) =>
    value === undefined ? [] : [[stat, String(value)]],
  );
  const color = PITCH_COLORS.get(String(pitch));
  const face = {
    type: [types.join(', '), details.replace(/ +/g, ' ')].filter(Boolean).join(' — '),
    text: card.functionalText?.replaceAll('*', '').replace(/\n+/g, '\n'),
    colors: color ? [color] : undefined,
    stats: Object.fromEntries(stats),
  };
  return {
    faces: [face],
    lists: { keyword: card.keywords, legal: card.legalFormats, banned: card.bannedFormats },
  };
}

/** Fronts before backs. A name that comes in several pitches gets its colour, as shops write it. */
function namedPrints(cards: Package['cards']): Print[] {
  const uses = new Map<string, number>();
  for (const { name } of cards) uses.set(name, (uses.get(name) ?? 0) + 1);
  const isBack = ({ print }: Print): number => Number(print.endsWith('-Back'));
  return cards
    .flatMap((card) => {
      const colour = uses.get(card.name) === 1 ? undefined : PITCH_COLORS.get(String(card.pitch));
      const [name, rules] = [colour ? `${card.name} (${colour})` : card.name, rulesOf(card)];
      return card.printings.map((print) => ({ ...print, name, rules }));
    })
    .sort((a, b) => isBack(a) - isBack(b));
}

/** The package lists each face, edition and foiling apart, where a shop sells one product. */
function printsByProduct(prints: readonly Print[]): Map<string, [Print, ...Print[]]> {
  const products = new Map<string, [Print, ...Print[]]>();
  for (const print of prints) {
    const productId = print.tcgplayer?.productId;
    // An id that turns up in a second set is a mistake in the data.
    const usable = productId && (products.get(productId)?.[0] ?? print).set === print.set;
    const id = usable ? productId : slug(['fab', print.identifier, ...print.treatments].join(' '));
    const siblings = products.get(id);
    if (siblings) siblings.push(print);
    else products.set(id, [print]);
  }
  return products;
}

function setNamed(name: string, releases: Package['releases']): CardSet {
  const release = releases.find(({ release }) => release === name);
  return {
    name,
    code: release?.setIdentifiers[0]?.toUpperCase() ?? null,
    released: readIsoDay(release?.releaseDate.slice(0, 10) ?? ''),
  };
}

export function fleshAndBloodProducts(): Product[] {
  const { cards, releases } = packageSchema.parse(fleshAndBloodPackage());

  return Array.from(printsByProduct(namedPrints(cards)), ([id, prints]) => {
    const [front] = prints;
    const faces = [...new Set(prints.map(({ name }) => name))].join(' // ');
    const art = front.treatments.findLast((treatment) =>
      prints.every(({ treatments }) => treatments.includes(treatment)),
    );
    return {
      card: {
        id,
        game: 'flesh-and-blood-tcg',
        name: art ? `${faces} (${art})` : faces,
        set: setNamed(front.set, releases),
        number: front.identifier,
        rarity: front.rarity,
        kind: 'single',
        ids: id === front.tcgplayer?.productId ? { tcgplayer: id } : {},
        facts: { source: 'demo', ...front.rules, artist: front.artists.join(', ') || undefined },
      },
      typical: (TYPICAL[front.rarity] ?? 100) * (art ? 1.8 : 1) * (STAPLES.test(faces) ? 6 : 1),
      printings: new Map(prints.map(printingOf)),
    };
  });
}
