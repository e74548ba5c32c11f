import type { Catalogue } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { formatDay } from '@/lib/format/days';
import { formatMoney } from '@/lib/format/money';
import { weekBefore } from '@/lib/prices/history';
import { conditionName, isFoil, rankOffers } from '@/lib/prices/offers';
import type { Card, Offer, Variant } from '@/types/card';
import type { Candidate, Entry, PricedLine, OfferSummary, WantedVariant } from '@/types/list';
import type { Match } from './match';
import { closestOffer, hasPrinting, isFirstEdition, substitutionNote } from './variant';

const CARDS_AT_ONCE = 100;

/** Keeps only the latest price and the one a week before, so a large list fits in memory. */
function trimHistory(variant: Variant): Variant {
  const last = variant.prices.at(-1);
  const before = last && weekBefore(variant.prices, last[0]);
  return { ...variant, prices: [before, last].filter((point) => point !== undefined) };
}

export async function loadTrimmedCards(
  catalogue: Catalogue,
  ids: Iterable<string>,
): Promise<Map<string, Card>> {
  const cards = new Map<string, Card>();
  for (const some of chunks([...new Set(ids)], CARDS_AT_ONCE)) {
    for (const card of await catalogue.cards(some)) {
      cards.set(card.id, { ...card, variants: card.variants.map(trimHistory) });
    }
  }
  return cards;
}

type Quote = OfferSummary & { offer: Offer };

function summarizeOffer(offer: Offer): Quote {
  const { variant, condition, price, asking } = offer;
  return {
    offer,
    printing: variant.printing,
    language: variant.language,
    condition,
    cents: price?.cents ?? null,
    day: price?.day ?? null,
    isCurrent: price?.isCurrent ?? false,
    asking: price ? null : (asking?.low ?? null),
  };
}

/** Deck builders mark only foils, so a specific printing with no finish is non-foil, or a holo rare's holo. */
export function wantedOf(
  wanted: WantedVariant,
  isSpecific: boolean,
  { quotes, rarity }: Pick<Candidate, 'quotes' | 'rarity'>,
): WantedVariant {
  if (!isSpecific || wanted.finish) return wanted;
  const comesAs = (test: (printing: string) => boolean): boolean =>
    quotes.some(({ printing }) => test(printing));
  const isHolo =
    /holo/i.test(rarity ?? '') && comesAs((each) => /(?<!reverse.)holofoil/i.test(each));
  const finish = isHolo ? 'holofoil' : comesAs((each) => !isFoil(each)) && 'normal';
  return finish ? { ...wanted, finish, isFinishImplied: true } : wanted;
}

/** What was taken for granted in pricing a line by this offer. */
function offerNotes(
  taken: Quote,
  quotes: readonly Quote[],
  wanted: WantedVariant,
  name: string,
): string[] {
  const { variant, price } = taken.offer;
  const hasOldPrice = quotes.some(
    (each) => each.cents && !each.isCurrent && hasPrinting(wanted, each.printing, name),
  );
  const isDearer = (test: (printing: string) => boolean): boolean =>
    test(taken.printing) &&
    quotes.some(
      (each) =>
        !test(each.printing) &&
        hasPrinting(wanted, each.printing, name) &&
        (each.cents ?? 0) < (taken.cents ?? 0),
    );
  const isUnasked =
    (!wanted.edition && isDearer(isFirstEdition)) ||
    (!wanted.finish && isDearer((printing) => /reverse/i.test(printing)));
  return [
    substitutionNote(taken, conditionName(variant), wanted, name, hasOldPrice),
    isUnasked && `The line does not say “${taken.printing}”, but only that has a current price.`,
    price?.isCurrent === false && `This price was last seen on ${formatDay(price.day)}.`,
  ].filter((note) => typeof note === 'string');
}

function priceOwned(
  match: Match,
  card: Card | undefined,
): Pick<PricedLine, 'status' | 'offer' | 'notes'> {
  const { entry, parse, isSpecific } = match;
  const notes = [...entry.warnings, ...match.notes];
  if (!card) return { status: 'not-found', offer: null, notes };

  const quotes = rankOffers(card).map(summarizeOffer);
  const wanted = wantedOf(parse, isSpecific || entry.hasBlankFinish === true, {
    quotes,
    rarity: card.rarity,
  });
  const closest = closestOffer(quotes, wanted, card.name);
  if (entry.isProxy || !closest || (closest.cents ?? closest.asking) === null) {
    notes.push(entry.isProxy ? 'It is marked as a proxy.' : 'This printing has no price.');
    return { status: 'unpriced', offer: null, notes };
  }
  const { offer } = closest;
  if (!offer.price) {
    const listing = `${formatMoney(closest.asking ?? 0)} (${offer.variant.printing})`;
    notes.push(`It has no market price. The lowest listing asks ${listing}.`);
    return { status: 'unpriced', offer, notes };
  }
  notes.push(...offerNotes(closest, quotes, wanted, card.name));
  const { printing } = closest;
  if (entry.hasBlankFinish && !wanted.finish && isFoil(printing) && !/holo/i.test(printing))
    notes.push(`No non-foil price: the ${printing} price stands in.`);
  return { status: notes.length > 0 ? 'assumed' : 'matched', offer, notes };
}

export const anchorOf = ({ line, part }: Entry): string =>
  part ? `${line}.${part}` : String(line);

export function priceLine(match: Match, card: Card | undefined): PricedLine {
  const { entry, key, parse, isChosen, suggestions } = match;
  const { line, text } = entry;
  const { quantity } = parse;
  const { status, offer, notes } = priceOwned(match, card);
  const exclusion = entry.exclusion ?? (quantity === 0 ? 'The line has no copies.' : null);
  const total = offer?.price ? offer.price.cents * quantity : null;
  return {
    line,
    anchor: anchorOf(entry),
    text,
    key,
    quantity,
    status: exclusion ? 'excluded' : status,
    card: card ?? null,
    offer,
    total: exclusion ? null : total,
    askingTotal: offer?.asking && !offer.price && !exclusion ? offer.asking.low * quantity : null,
    excludedTotal: exclusion ? total : null,
    notes: exclusion ? [exclusion, ...notes] : notes,
    printingCount: match.printings.length,
    isChosen,
    suggestions,
  };
}
