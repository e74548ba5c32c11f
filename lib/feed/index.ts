// A search as a feed of price alerts. It is made from the catalogue alone, and nothing is kept about who asks.
import 'server-only';
import { createHash } from 'node:crypto';
import type { Catalogue } from '@/lib/catalogue';
import { formatCount } from '@/lib/format/counts';
import { formatDay, isoDay } from '@/lib/format/days';
import { formatMoney } from '@/lib/format/money';
import { inOwnCurrency } from '@/lib/prices/bounds';
import { atRate, Converter } from '@/lib/prices/convert';
import { percentChange } from '@/lib/prices/history';
import { describeSeries } from '@/lib/prices/offers';
import { labelsOf, runSearch } from '@/lib/search/run';
import { NO_LISTINGS, type SearchRun } from '@/lib/search/attempts';
import { siteUrl } from '@/lib/settings';
import type { Site } from '@/lib/site/site';
import { describePrice, describeSearch } from '@/lib/url/describe';
import { cardPath, feedHref, searchHref } from '@/lib/url/links';
import { viewOf, withPriceView } from '@/lib/url/price-view';
import type { Card } from '@/types/card';
import type { Pricing } from '@/types/money';
import type { Search } from '@/types/search';
import type { Feed, FeedEntry } from './atom';
import { crossingsOf, movesOf, type DailyBounds, type PriceEvent } from './events';
import { MOST_WATCHED, watchedCards } from './watch';

/** Few enough that a feed is no export. */
export const MOST_ENTRIES = 50;

async function dailyBounds(catalogue: Catalogue, run: SearchRun): Promise<DailyBounds[]> {
  const { market } = run.pricing;
  const daily: DailyBounds[] = [];
  for (const bounds of run.bounds) {
    const converter = new Converter(await catalogue.pricing({ market, currency: bounds.currency }));
    daily.push({ ...bounds, rateOn: (day) => converter.rateOn(day) });
  }
  return daily;
}

const nameOf = ({ name, set, number }: Card): string =>
  `${name} (${[set.name, number].filter(Boolean).join(' ')})`;

function describeEvent(
  card: Card,
  { day, variant, from, to }: PriceEvent,
  bounds: readonly DailyBounds[],
  pricing: Pricing,
): Pick<FeedEntry, 'title' | 'summary'> {
  const converter = new Converter(pricing);
  const { currency } = converter;
  const rate = converter.rateOn(day - 1);
  const [before, now] = [from[1], to].map((cents) =>
    formatMoney(atRate(cents, rate, currency), currency),
  );
  const [verb, percent] = [to > from[1] ? 'rose' : 'fell', Math.abs(percentChange(from[1], to))];
  const inside = bounds.map((each) => describePrice(each, each.currency)).join(' and ');
  return {
    title: `${nameOf(card)} ${verb} to ${now}`,
    summary: [
      `It ${verb} by ${percent.toFixed(percent < 10 ? 1 : 0)}%, from ${before} on ${formatDay(from[0])} to ${now} on ${formatDay(day)}.`,
      inside && `That is inside your limit: ${inside}.`,
      `${describeSeries(variant)}.`,
      converter.isConverting &&
        `Both are converted at the European Central Bank’s rate as of ${formatDay(day - 1)}.`,
    ]
      .filter(Boolean)
      .join(' '),
  };
}

function subtitleOf({ results, bounds, corrected }: SearchRun): string {
  return [
    bounds.length > 0
      ? 'An entry each time a card’s price comes inside the limit.'
      : 'An entry each time a card’s price makes a large move that lasts.',
    corrected !== null && `Searched for ${corrected}.`,
    results.total === 0 && 'No card fits this search at present, at any price.',
    results.total > MOST_WATCHED &&
      `The search has over ${formatCount(MOST_WATCHED)} cards, so only those likeliest to have news are watched.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** `unusable` says why there is no feed: a limit that cannot be held would give alerts about something else. */
export async function feedOf(
  { catalogue, isDemo }: Site,
  asked: Search,
): Promise<Feed | { unusable: string }> {
  const search: Search = { ...asked, sort: null, unique: 'prints', view: 'grid', page: 1 };
  const options = { mayLoosen: false, withoutBounds: true };
  const run = await runSearch(catalogue, search, NO_LISTINGS, options);
  const { pricing } = run;
  const [refused] = [...pricing.ignored, ...run.unconverted];
  const foreign = run.bounds.find((each) => !inOwnCurrency(each, pricing));
  if (refused) return { unusable: `${refused.text}: ${refused.reason.replace(/, so .*/, '')}` };
  if (foreign) return { unusable: `this site has no exchange rate for ${foreign.currency}` };

  const bounds = await dailyBounds(catalogue, run);
  const selection = { ...run.selection, unique: 'prints' as const };
  const cards = await watchedCards(catalogue, { ...run, selection });
  const events = cards.flatMap((card) => {
    const own = bounds.length > 0 ? crossingsOf(card, bounds) : movesOf(card);
    const byDay = new Map(own.map((event) => [event.day, event]));
    return [...byDay.values()].map((event) => ({ card, event }));
  });
  events.sort((a, b) => b.event.day - a.event.day || (a.card.id < b.card.id ? -1 : 1));

  const path = feedHref(search);
  const hash = createHash('sha256').update(path).digest('hex').slice(0, 16);
  const id = `urn:cardsift:${isDemo ? 'sample' : 'feed'}:${hash}`;
  const [only] = run.address && cards.length === 1 ? cards : [];
  const named = { ...search, q: only ? nameOf(only) : search.q };
  const sample = (text: string): string => (isDemo ? `Sample: ${text}` : text);
  return {
    id,
    title: sample(`${describeSearch(named, await labelsOf(catalogue))} · Cardsift`),
    subtitle: `${isDemo ? 'These are sample prices from a demo. ' : ''}${subtitleOf(run)}`,
    url: siteUrl() + path,
    pageUrl: siteUrl() + searchHref(search),
    entries: events.slice(0, MOST_ENTRIES).map(({ card, event }) => {
      const { title, summary } = describeEvent(card, event, bounds, pricing);
      return {
        id: `${id}:${card.id}:${isoDay(event.day)}`,
        day: event.day,
        title: sample(title),
        summary,
        url: siteUrl() + withPriceView(cardPath(card.id), viewOf(pricing)),
      };
    }),
  };
}
