import { readShares, SHARES_RULE } from '@/lib/prices/conditions';
import { DEFAULT_SHARES } from '@/types/card';
import { MARKET_CURRENCIES, MARKETS, type Pricing, type PriceView } from '@/types/money';
import type { Ignored } from '@/types/query';
import { directoryFor, type Directory } from './directory';
import { overviewOf } from './overview';
import { loadRateHistory } from './rates';
import type { Context } from './search/conditions';

function cardmarketGamesOf(directory: Directory): Pricing['cardmarketGames'] {
  if (directory.shelvesByMarket.cardmarket.size === 0) return {};
  const { games } = overviewOf(directoryFor(directory, 'cardmarket'));
  const priced = games.filter(({ pricedOn }) => pricedOn !== null);
  return Object.fromEntries(priced.map(({ id, name }) => [id, name]));
}

/** `shares` is as in a URL. */
export type AskedPricing = PriceView & { shares?: string };

/** How prices are shown to someone who asks for this view. What the catalogue cannot do falls back, with the reason. */
export async function pricingOf(context: Context, asked: AskedPricing): Promise<Pricing> {
  const { rates } = context.directory;
  const cardmarketGames = cardmarketGamesOf(context.directory);
  const ignored: Ignored[] = [];
  let { market, currency } = asked;
  if (market === 'cardmarket' && Object.keys(cardmarketGames).length === 0) {
    const reason = 'this site has no prices from Cardmarket, so these are TCGplayer’s';
    ignored.push({ text: 'market=cardmarket', reason });
    // A bound in the link was meant in euros.
    [market, currency] = ['tcgplayer', currency ?? (rates && MARKET_CURRENCIES.cardmarket)];
  }
  const own = MARKET_CURRENCIES[market];
  if (currency && currency !== own && !rates?.perEuro[currency]) {
    const why = rates
      ? `the European Central Bank gives no rate for ${currency}`
      : 'this site has no exchange rates yet (“cardsift sync rates” brings them)';
    const reason = `${why}, so prices stay in ${own === 'USD' ? 'dollars' : 'euros'}`;
    ignored.push({ text: `currency=${currency.toLowerCase()}`, reason });
    currency = own;
  }
  currency ??= own;
  const shares = asked.shares ? readShares(asked.shares) : DEFAULT_SHARES;
  if (!shares)
    ignored.push({ text: `shares=${asked.shares}`, reason: `it must be ${SHARES_RULE}` });

  const histories: Record<string, Pricing['histories'][string]> = {};
  const markets = Object.keys(cardmarketGames).length > 0 ? MARKETS : [market];
  const used = new Set([currency, ...markets.map((each) => MARKET_CURRENCIES[each])]);
  for (const each of rates && used.size > 1 ? used : []) {
    if (rates && each !== 'EUR') histories[each] = await loadRateHistory(context, rates, each);
  }
  return {
    market,
    currency,
    rates,
    histories,
    cardmarketGames,
    shares: shares ?? DEFAULT_SHARES,
    ignored,
  };
}
