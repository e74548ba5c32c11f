// Values stored holdings, and notes what a search tests of each.
import type { Catalogue } from '@/lib/catalogue';
import { binderSlug } from '@/lib/collection/store';
import { groupBy } from '@/lib/format/group-by';
import { memoize } from '@/lib/format/memoize';
import { fullSlug, setSlug } from '@/lib/format/slug';
import { valueHoldings } from '@/lib/holdings/value';
import { readPrinting } from '@/lib/identify/variants';
import { UNGRADED_PRICE } from '@/lib/lists/read/answers';
import { Converter, leastShownAs } from '@/lib/prices/convert';
import type { Entry, StoredHolding } from '@/types/collection';
import type { Holding } from '@/types/holding';
import type { Pricing } from '@/types/money';

const slugOf = memoize(fullSlug);
const partsOf = memoize(readPrinting);

function holdingOf(stored: StoredHolding, cardId: string | null): Holding {
  const { card, quantity, printing, condition, language, paid, ownPrice, grade } = stored;
  const currency = stored.paidCurrency ?? 'USD';
  return {
    cardId,
    otherCardId: null,
    name: card.name,
    quantity,
    variant: { ...partsOf(printing ?? ''), condition, language },
    printing: printing && slugOf(printing),
    isSpecific: true,
    hasBlankFinish: false,
    isProxy: false,
    exclusion: null,
    paid: paid === null ? null : { cents: paid, copies: 1, currency, doubts: [] },
    ownPrice: ownPrice === null ? undefined : { cents: ownPrice, currency },
    doubts: grade && ownPrice === null ? [UNGRADED_PRICE] : [],
  };
}

/** Samples are valued only by the demo, and real holdings only by a real catalogue. */
export async function entriesOf(
  { catalogue, isDemo }: { catalogue: Catalogue; isDemo: boolean },
  stored: readonly StoredHolding[],
  pricing: Pricing,
): Promise<Entry[]> {
  const moved = await catalogue.redirects(stored.map(({ card }) => card.id));
  const idOf = ({ card }: StoredHolding): string => moved.get(card.id) ?? card.id;
  const indexed = groupBy(await catalogue.indexedCards(stored.map(idOf)), ({ id }) => id);
  const holdings = stored.map((each) =>
    each.isSample === isDemo
      ? holdingOf(each, idOf(each))
      : holdingOf({ ...each, ownPrice: null }, null),
  );
  const { rate, currency } = new Converter(pricing);
  const valuedAll = await valueHoldings(catalogue, holdings, pricing);
  return stored.flatMap((each, at) => {
    const valued = valuedAll[at];
    if (!valued) return [];
    const card = indexed.get(valued.holding.cardId ?? '')?.[0] ?? null;
    const { game, set } = each.card;
    const facets = {
      game: card?.facets.game ?? (slugOf(game) || null),
      set: card?.facets.set ?? (set ? setSlug(set, slugOf(game)) : null),
      rarity: card?.facets.rarity ?? null,
      kind: card?.facets.kind ?? null,
      printing: valued.holding.printing,
      condition: each.condition,
      language: slugOf(each.language),
      binder: binderSlug(each.binder),
    };
    const shown = valued.total === null ? null : valued.total / each.quantity;
    const price = shown === null ? null : leastShownAs(shown, rate, currency);
    return { stored: each, valued, card, facets, price };
  });
}
