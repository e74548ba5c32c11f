// The cards and printings that a line may be changed to.
import type { Catalogue } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { isOrdinary } from '@/lib/games/treatments';
import { offerFor, shownOffer, summarizeOffer } from '@/lib/holdings/offer';
import { CARDS_AT_ONCE, withoutPrices } from '@/lib/holdings/value';
import { Identifier } from '@/lib/identify';
import { currentAmong, offersIn } from '@/lib/identify/offers';
import { Converter, inMarket } from '@/lib/prices/convert';
import { rankOffers } from '@/lib/prices/offers';
import { fold } from '@/lib/query/fold';
import { MAX_CENTS, type Card } from '@/types/card';
import type { Candidate } from '@/types/identify';
import { ALL_CARDS } from '@/types/list';
import type { CardChoice, Chooser, IdentifiedLine, PricedLine, PrintingPrice } from '@/types/list';
import type { Market, Pricing } from '@/types/money';
import { cardsOfName, inPrinting, pickOf } from './picks';

/** Until the visitor narrows them or asks for all. Forest has 750. */
const CARDS_SHOWN = 48;

type IsCurrent = ReturnType<typeof currentAmong>;

const wordsIn = (text: string): string[] =>
  fold(text.replaceAll('/', ' '))
    .replace(/\b0+(?=\d)/g, '')
    .split(' ');

/** A word may be begun, and a number must be whole. */
function hasWords(card: Candidate, words: readonly string[], market: Market): boolean {
  const { name, set, number, rarity } = card;
  const printings = offersIn(card, market).map(({ printing }) => printing);
  const own = wordsIn([name, set.name, set.code, number, rarity, ...printings].join(' '));
  return words.every((word) =>
    /^\d+$/.test(word) ? own.includes(word) : own.some((each) => each.startsWith(word)),
  );
}

/** The line's own card and those of its set and number, and then the ordinary, current and cheap ones. */
function inOrder(
  cards: readonly Candidate[],
  { card: own }: PricedLine,
  market: Market,
  isCurrent: IsCurrent,
): Candidate[] {
  const ranked = cards.map((card) => {
    const current = offersIn(card, market).filter(isCurrent);
    const cents = Math.min(MAX_CENTS, ...current.map((offer) => offer.cents ?? MAX_CENTS));
    const hasOwnNumber = card.number === own?.number && card.set.name === own.set.name;
    const groups = [card.id === own?.id, hasOwnNumber, isOrdinary(card), true];
    return { card, cents, group: groups.indexOf(true) };
  });
  return ranked.sort((a, b) => a.group - b.group || a.cents - b.cents).map(({ card }) => card);
}

/** Each at the price that the line would then have. */
function printingsOf(
  card: Card,
  line: PricedLine,
  pricing: Pricing,
  isCurrent: IsCurrent,
): PrintingPrice[] {
  const offers = rankOffers(inMarket(card, pricing.market));
  const names = [...new Set(offers.map(({ variant }) => variant.printing))];
  const isOwnCard = card.id === line.card?.id;
  return (names.length > 0 ? names : [null]).map((name) => {
    const found = offerFor(inPrinting(line.holding, name ?? undefined), card, pricing);
    const offer = shownOffer(found, new Converter(pricing));
    const price = offer?.price;
    return {
      name,
      pick: pickOf(card.id, name),
      cents: price?.cents ?? null,
      isEstimate: found.basis === 'estimate',
      lastSeen: offer && price && !isCurrent(summarizeOffer(offer)) ? price.day : null,
      isInList: isOwnCard && (names.length < 2 || name === line.offer?.variant.printing),
    };
  });
}

export async function chooserFor(
  catalogue: Catalogue,
  line: PricedLine,
  identified: IdentifiedLine,
  find: string,
  pricing: Pricing,
): Promise<Chooser> {
  const { market } = pricing;
  const all = await cardsOfName(catalogue, await Identifier.open(catalogue, market), identified);
  const words = find === ALL_CARDS ? [] : wordsIn(find);
  const isCurrent = currentAmong(all, market);
  const found = inOrder(
    all.filter((card) => hasWords(card, words, market)),
    line,
    market,
    isCurrent,
  );
  const cards: CardChoice[] = [];
  for (const some of chunks(find ? found : found.slice(0, CARDS_SHOWN), CARDS_AT_ONCE)) {
    const loaded = await catalogue.cards(some.map(({ id }) => id));
    for (const candidate of some) {
      const card = loaded.find(({ id }) => id === candidate.id);
      if (!card) continue;
      const printings = printingsOf(card, line, pricing, isCurrent);
      cards.push({ card: withoutPrices(card), isOrdinary: isOrdinary(candidate), printings });
    }
  }
  return { line, cards, total: all.length, found: found.length };
}
