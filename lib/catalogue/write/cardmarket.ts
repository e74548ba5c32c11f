// Gives the linked cards a day's prices from Cardmarket's guide.
import { sql } from 'kysely';
import { BATCH_SIZE, loadCards } from '@/lib/catalogue/cards';
import type { Writer } from '@/lib/catalogue/engine';
import { isFoil, isPlayedSeries } from '@/lib/prices/offers';
import type { Card, PriceGuide, Variant } from '@/types/card';
import { isUnchanged, mergeCardmarket } from './merge';
import { storeOffers } from './offers';
import { nextRevision, writeCardRows } from './rows';
import { withNoPrice } from './variants';

/**
 * The guide has a plain and a foil column, also for finishes that were never printed. So only the card's
 * own printings are priced, and none if two would share a column.
 */
function pricedPrintings(card: Card, product: string, { day, trends }: PriceGuide): Variant[] {
  const printings = [...new Set(card.variants.map(({ printing }) => printing))];
  return printings.flatMap((printing) => {
    const cents = trends.get(product)?.[isFoil(printing) ? 'foil' : 'plain'];
    const isSole = printings.filter((each) => isFoil(each) === isFoil(printing)).length === 1;
    const languages = card.variants.flatMap((each) => (isPlayedSeries(each) ? [] : each.language));
    const language = languages.includes('English') ? 'English' : (languages[0] ?? 'English');
    const prices = [[day, cents ?? 0] as const];
    return cents && isSole
      ? { printing, condition: null, language, source: 'cardmarket', prices }
      : [];
  });
}

/** A series that the guide leaves out, or whose link is gone, has no price from that day. */
function withGuide(card: Card, product: string | undefined, guide: PriceGuide): Card {
  const id = product ?? card.cardmarket?.id;
  const variants = product ? pricedPrintings(card, product, guide) : [];
  if (!id || (!card.cardmarket && variants.length === 0)) return card;
  const merged = mergeCardmarket(card.cardmarket, { id, variants }).cardmarket?.variants ?? [];
  const isListed = ({ printing }: Variant): boolean =>
    variants.some((each) => each.printing === printing);
  const ended = merged.map((variant) =>
    isListed(variant) ? variant : withNoPrice(variant, guide.day),
  );
  return { ...card, cardmarket: { id, variants: ended } };
}

/** Prices the next batch of a game's cards. Null once there are no more. */
export async function storeGuide(
  writer: Writer,
  guide: PriceGuide,
  afterKey: number,
): Promise<{ lastKey: number; count: number } | null> {
  const { db, isIn } = writer;
  const held = await loadCards(
    writer,
    sql`cards.key in (
      select key from cards where key > ${afterKey}
        and set_id + 0 in (select id from sets where game = ${guide.game})
        and (cardmarket_id is not null or exists (
          select 1 from market_links where market = 'cardmarket' and tcgplayer_id = cards.tcgplayer_id))
      order by key limit ${BATCH_SIZE})`,
  );
  const lastKey = held.at(-1)?.key;
  if (lastKey === undefined) return null;
  const links = await db
    .selectFrom('market_links')
    .select(['tcgplayer_id', 'product'])
    .where('market', '=', 'cardmarket')
    .where(
      isIn(
        sql`tcgplayer_id`,
        held.flatMap(({ card }) => card.ids.tcgplayer ?? []),
      ),
    )
    .execute();
  const products = new Map(links.map((link) => [link.tcgplayer_id, link.product]));

  let count = 0;
  const changed = held.flatMap((before) => {
    const card = withGuide(before.card, products.get(before.card.ids.tcgplayer ?? ''), guide);
    if (card.cardmarket?.variants.some(({ prices }) => prices.at(-1)?.[1])) count++;
    return isUnchanged(before, { ...before, card }) ? [] : { ...before, card };
  });
  if (changed.length > 0)
    await storeOffers(writer, await writeCardRows(writer, changed), [], await nextRevision(writer));
  return { lastKey, count };
}
