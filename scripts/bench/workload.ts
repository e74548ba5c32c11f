import { yearOf } from '@/lib/format/days';
import { setSlug, slug } from '@/lib/format/slug';
import { knownGame } from '@/lib/games';
import { baseName, fold, wordsOf } from '@/lib/query/fold';
import { EMPTY_SEARCH } from '@/lib/url/keys';
import type { Card } from '@/types/card';
import type { CardFace } from '@/types/facts';
import { PAGE_SIZE, SORTS, type Search } from '@/types/search';

export interface Random {
  below(limit: number): number;
  pick<T>(items: readonly T[]): T;
}

export function seeded(seed: number): Random {
  let state = (Math.abs(seed) % 2_147_483_646) + 1;
  const below = (limit: number): number => (state = (state * 48_271) % 2_147_483_647) % limit;
  return {
    below,
    pick(items) {
      const item = items[below(items.length)];
      if (item === undefined) throw new Error('The snapshots have too few cards for a benchmark.');
      return item;
    },
  };
}

interface Draw {
  card: Card;
  random: Random;
  /** How many cards its game has. */
  gameSize: number;
}

function withTypo({ card, random }: Draw): string {
  return fold(card.name).replace(/[a-z]{5,}/, (word) => {
    const at = 1 + random.below(word.length - 2);
    const [head, letter, next, tail] = [
      word.slice(0, at),
      word[at],
      word[at + 1],
      word.slice(at + 2),
    ];
    return head + random.pick([`${next}`, `${next}${letter}`, `${letter}${letter}${next}`]) + tail;
  });
}

function withSyntax({ card, random }: Draw): string {
  const [word = 'a', other = 'dragon'] = fold(card.name).split(' ');
  return random.pick([
    `${word} game:${card.game} price>${1 + random.below(5)}`,
    `(${word} or ${other}) -r:common`,
    `!"${card.name.replaceAll('"', '')}" is:foil`,
    `set:"${card.set.name}" usd<${2 + random.below(20)}`,
    `"${word}" year>=${2000 + random.below(25)}`,
  ]);
}

function asShorthand({ card, random }: Draw): string {
  const name = fold(baseName(card.name));
  const [game = card.game] = knownGame(card.game)?.aliases ?? [];
  return random.pick([
    `${game} ${name}`,
    `${name} ${card.variants.at(-1)?.printing ?? 'foil'} nm`,
    `${name} ${card.rarity ?? 'alt art'} price`,
    `4x ${name} under $${1 + random.below(50)}`,
    `${name} ${card.set.code ?? card.set.name} psa 10`,
  ]);
}

/** A seller's title. Two in three have words that fit no card. */
function asTitle({ card, random }: Draw): string {
  const { name, set, number, rarity, game } = card;
  const year = set.released === null ? '' : yearOf(set.released);
  const finish = card.variants.at(-1)?.printing;
  const praise = random.pick(['GEM MINT', 'Trusted Seller!', 'Centered Beauty L@@K']);
  const words = [year, knownGame(game)?.name, set.name, baseName(name), number && `#${number}`];
  return [...words, rarity, finish, 'PSA 10', praise].filter(Boolean).join(' ');
}

/** Each asks for something of a card that was drawn at random, so common values come up most. */
export const FACT_SEARCHES: Record<string, (face: CardFace, random: Random) => string> = {
  type: ({ type }, random) => `t:${random.pick(wordsOf(type || 'card'))}`,
  colour: ({ colors = [] }, random) => `c:${random.pick(colors.length > 0 ? colors : ['c'])}`,
  stat: ({ stats }, random) =>
    stats?.power
      ? `pow${random.pick(['=', '>='])}${parseInt(stats.power) || 0}`
      : `mv=${stats?.cost ?? 0}`,
  'rules text': ({ text = 'draw a card' }, random) => {
    const words = text.match(/[a-z]+ [a-z]+/g) ?? ['draw'];
    return `o:"${random.pick(words)}"`;
  },
  'all four': (face, random) =>
    ['type', 'colour', 'stat', 'rules text']
      .map((kind) => FACT_SEARCHES[kind]?.(face, random))
      .join(' '),
};

function byFacts({ card, random }: Draw): string {
  return random.pick(Object.values(FACT_SEARCHES))(card.facts?.faces[0] ?? { type: '' }, random);
}

/** Each kind is an equal share of the workload. `isCommon` marks those that the peers can do too. */
const KINDS = {
  'whole name': { isCommon: true, make: ({ card }) => ({ q: card.name }) },
  'two letters': {
    isCommon: true,
    make: ({ card }) => ({ q: fold(card.name).slice(0, 2).trim() }),
  },
  'three letters': {
    isCommon: true,
    make: ({ card }) => ({ q: fold(card.name).slice(0, 3).trim() }),
  },
  typo: { isCommon: true, make: (draw) => ({ q: withTypo(draw) }) },
  'query language': { isCommon: false, make: (draw) => ({ q: withSyntax(draw) }) },
  shorthand: { isCommon: false, make: (draw) => ({ q: asShorthand(draw) }) },
  title: { isCommon: false, make: (draw) => ({ q: asTitle(draw) }) },
  'card facts': { isCommon: false, make: (draw) => ({ q: byFacts(draw) }) },
  'on Cardmarket': {
    isCommon: false,
    make: ({ card, random }) => ({
      ...random.pick([{ q: card.name }, { game: [card.game], max: 100 + random.below(2000) }]),
      market: 'cardmarket',
      currency: random.pick([null, 'GBP']),
    }),
  },
  'a game': { isCommon: true, make: ({ card }) => ({ game: [card.game] }) },
  'a set': {
    isCommon: false,
    make: ({ card, random }) => ({
      set: [setSlug(card.set.name, card.game)],
      sort: random.pick(SORTS),
    }),
  },
  'price range': {
    isCommon: true,
    make: ({ card, random }) => ({
      game: [card.game],
      min: 5 + random.below(500),
      max: 600 + random.below(9000),
    }),
  },
  printing: {
    isCommon: false,
    make: ({ card }) => ({
      game: [card.game],
      printing: [slug(card.variants.at(-1)?.printing ?? 'Normal')],
    }),
  },
  'deep page': {
    isCommon: true,
    make: ({ card, random, gameSize }) => ({
      game: [card.game],
      page: 1 + random.below(Math.ceil(gameSize / PAGE_SIZE)),
    }),
  },
} satisfies Record<string, { isCommon: boolean; make(draw: Draw): Partial<Search> }>;

export interface Job {
  kind: string;
  isCommon: boolean;
  search: Search;
}

/** Searches for cards drawn evenly from the whole catalogue, so the largest game gets the most. */
export function makeWorkload(cards: readonly Card[], seed: number, size: number): Job[] {
  const random = seeded(seed);
  const gameSizes = new Map<string, number>();
  for (const { game } of cards) gameSizes.set(game, (gameSizes.get(game) ?? 0) + 1);

  const kinds = Object.entries(KINDS);
  return Array.from({ length: Math.ceil(size / kinds.length) }).flatMap(() =>
    kinds.map(([kind, { isCommon, make }]) => {
      const card = random.pick(cards);
      const draw = { card, random, gameSize: gameSizes.get(card.game) ?? 1 };
      return { kind, isCommon, search: { ...EMPTY_SEARCH, ...make(draw) } };
    }),
  );
}
