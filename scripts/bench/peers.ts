// Orama and MiniSearch on the same cards, each by its quickest way that we know of. They are spared
// what they have no means for: the price rule under variant filters, and facet counts that leave out
// their own filter.
import { create, insertMultiple, search as searchOrama } from '@orama/orama';
import MiniSearch from 'minisearch';
import { rankOffers } from '@/lib/prices/offers';
import { fold } from '@/lib/query/fold';
import type { Card } from '@/types/card';
import { PAGE_SIZE, type Search } from '@/types/search';

interface Entry {
  id: string;
  name: string;
  place: string;
  game: string;
  set: string;
  rarity: string;
  printing: string;
  cents: number;
}

export type Peer = (search: Search) => Promise<{ total: number }>;

const FACETS = ['game', 'set', 'rarity', 'printing'] as const;

function entryOf(card: Card): Entry {
  const [offer] = rankOffers(card);
  return {
    id: card.id,
    name: fold(card.name),
    place: fold(`${card.set.name} ${card.set.code ?? ''} ${card.number ?? ''}`),
    game: card.game,
    set: card.set.name,
    rarity: card.rarity ?? '',
    printing: offer?.variant.printing ?? '',
    cents: offer?.price?.cents ?? 0,
  };
}

/** As in Cardsift, two letters are looked for in names only. */
const fieldsFor = (text: string): ('name' | 'place')[] =>
  text.length <= 2 ? ['name'] : ['name', 'place'];

export async function openOrama(cards: readonly Card[]): Promise<Peer> {
  const db = create({
    schema: {
      name: 'string',
      place: 'string',
      game: 'enum',
      set: 'enum',
      rarity: 'enum',
      printing: 'enum',
      cents: 'number',
    } as const,
    sort: { unsortableProperties: ['name', 'place'] },
  });
  await insertMultiple(db, cards.map(entryOf));

  return async ({ q, game, min, max, page }) => {
    const term = fold(q);
    const run = async (tolerance: number): Promise<{ total: number }> => {
      const { count } = await searchOrama(db, {
        term,
        properties: fieldsFor(term),
        threshold: 0,
        tolerance,
        where: {
          ...(game.length > 0 && { game: { in: game } }),
          ...(min !== null && max !== null && { cents: { between: [min, max] } }),
        },
        facets: { game: {}, set: {}, rarity: {}, printing: {} },
        ...(!term && { sortBy: { property: 'cents', order: 'DESC' } }),
        offset: (page - 1) * PAGE_SIZE,
        limit: PAGE_SIZE,
      });
      return { total: count };
    };
    // As in Cardsift, a typo is looked for only when nothing matches as typed.
    const found = await run(0);
    return found.total > 0 || !term ? found : run(1);
  };
}

export function openMiniSearch(cards: readonly Card[]): Peer {
  const entries = cards.map(entryOf);
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  const index = new MiniSearch<Entry>({ fields: ['name', 'place'] });
  index.addAll(entries);

  return async ({ q, game, min, max, page }) => {
    const term = fold(q);
    const run = (fuzzy: number | false): Entry[] =>
      index
        .search(term || MiniSearch.wildcard, {
          fields: fieldsFor(term),
          boost: { name: 2 },
          prefix: true,
          combineWith: 'AND',
          fuzzy,
        })
        .flatMap(({ id }) => byId.get(id) ?? []);
    const typed = run(false);
    const matches = (typed.length > 0 ? typed : run(2)).filter(
      (entry) =>
        (game.length === 0 || game.includes(entry.game)) &&
        entry.cents >= (min ?? 0) &&
        entry.cents <= (max ?? Infinity),
    );
    if (!term) matches.sort((a, b) => b.cents - a.cents);

    const facets = FACETS.map((facet) => {
      const counts = new Map<string, number>();
      for (const entry of matches) counts.set(entry[facet], (counts.get(entry[facet]) ?? 0) + 1);
      return counts;
    });
    return {
      total: matches.length,
      facets,
      page: matches.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
    };
  };
}
