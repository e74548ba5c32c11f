// Picks the offer closest to the finish, condition and language that a description asks for.
import { memoize } from '@/lib/format/memoize';
import { fullSlug } from '@/lib/format/slug';
import { CURRENT_DAYS } from '@/lib/prices/history';
import { isFoil } from '@/lib/prices/offers';
import { wordsOf } from '@/lib/query/fold';
import { CONDITION_NAMES, isPlayed, MAX_CENTS } from '@/types/card';
import type { Candidate, Edition, Fit, OfferSummary, WantedVariant } from '@/types/identify';
import type { Market } from '@/types/money';
import { readPrinting } from './variants';

/** A `finishDistance` up to this counts as the same finish. */
const SAME_FINISH_DISTANCE = 1;
const REVERSE_UNASKED = 0.75;

/** `1st Edition Rainbow Foil` is an edition and a finish. */
const partsOf = memoize((printing: string) => readPrinting(printing));

/** TCGplayer keeps some finishes in the name: `Sol Ring (Foil Etched)` is printed "Foil". */
function finishDistance(finish: string | null, printing: string, name: string): number {
  const offered = partsOf(printing).finish ?? 'normal';
  const isReverse = offered.includes('reverse') && !finish?.includes('reverse');
  // With no finish named, a holo rare is the holo, and not the cheaper reverse.
  if (finish === null) return isReverse ? REVERSE_UNASKED : 0;
  if (finish === offered) return 0;
  if (finish === 'normal') return isFoil(offered) ? 3 + Number(isReverse) : 1;
  const isAlike = isFoil(finish) === isFoil(offered);
  const known = wordsOf(`${offered} ${/[([].*/.exec(name)?.[0] ?? ''}`);
  const said = finish.split(' ').filter((word) => !/^(?:foil|holofoil|normal)$/.test(word));
  const hasWords = said.every((word) => known.includes(word));
  if (hasWords && (isAlike || !/foil|etched|normal/.test(finish))) {
    return isReverse && finish.includes('holofoil') ? 2 : isReverse ? 1 : 0.5;
  }
  return isAlike ? 2 : 3;
}

/** A card that was never printed as a first edition is unlimited, though no source says so. */
function hasEdition(edition: Edition | null, printing: string): boolean {
  return edition === null || edition === (partsOf(printing).edition ?? 'unlimited');
}

export const isFirstEdition = (printing: string): boolean =>
  partsOf(printing).edition === '1st edition';

/** Below this, in cents, the gap between two editions is not worth a doubt. */
const LEAST_EDITION_GAP = 100;

/**
 * The unlimited offer beside a first edition, if it costs over twice as much. A first edition is as a
 * rule the dearer one, so its price then rests on a freak sale, or the unlimited card is the scarce one.
 */
export function farDearerUnlimited<T extends OfferSummary>(
  offer: T,
  quotes: readonly T[],
): T | undefined {
  const { printing, condition, language, cents } = offer;
  if (!isFirstEdition(printing) || cents === null) return undefined;
  return quotes.find(
    (each) =>
      !isFirstEdition(each.printing) &&
      (partsOf(each.printing).finish ?? 'normal') === (partsOf(printing).finish ?? 'normal') &&
      each.condition === condition &&
      each.language === language &&
      each.isCurrent &&
      (each.cents ?? 0) > Math.max(2 * cents, cents + LEAST_EDITION_GAP),
  );
}

/** Whether an offer's printing is the finish and the edition that were asked for. */
export function hasPrinting(
  wanted: Pick<WantedVariant, 'finish' | 'edition'>,
  printing: string,
  name: string,
): boolean {
  return (
    finishDistance(wanted.finish, printing, name) <= SAME_FINISH_DISTANCE &&
    hasEdition(wanted.edition, printing)
  );
}

/** Whether a card was printed so, as far as its offers tell. Any card comes in any condition. */
export function comesAs(card: Candidate, said: Partial<WantedVariant>): boolean {
  const { finish = null, edition = null, language, condition } = said;
  if (condition === 'sealed') return card.kind === 'sealed';
  if (!(finish ?? edition ?? language)) return true;
  // Dreamborn marks an enchanted card as Moxfield does an etched one.
  if (card.quotes.length === 0 || (finish === 'etched' && card.rarity === 'Enchanted')) return true;
  return card.quotes.some(
    (offer) =>
      hasPrinting({ finish, edition }, offer.printing, card.name) &&
      (!language || fullSlug(offer.language) === fullSlug(language)),
  );
}

/**
 * How an offer differs from the wanted variant, most important first. All zeros is an exact match.
 * What the line states outranks a current price; a finish that is only implied does not.
 */
function distances(
  offer: OfferSummary,
  wanted: WantedVariant,
  name: string,
  anySpelling = false,
): number[] {
  // A played copy is valued from its printing's own price, whichever played prices are known.
  const isWrongKind =
    wanted.condition !== null && (wanted.condition === 'sealed') !== (offer.condition === 'sealed');
  const finish = finishDistance(wanted.finish, offer.printing, name);
  return [
    Number(offer.cents === null),
    Number(wanted.isFinishImplied === true && !offer.isCurrent),
    Number(!hasEdition(wanted.edition, offer.printing)),
    anySpelling && finish <= SAME_FINISH_DISTANCE ? 0 : finish,
    Number(fullSlug(offer.language) !== fullSlug(wanted.language ?? 'english')),
    Number(isWrongKind),
    Number(!offer.isCurrent),
  ];
}

export function offersIn({ quotes, cardmarket = [] }: Candidate, market: Market): OfferSummary[] {
  return market === 'cardmarket' ? cardmarket : quotes;
}

/** Returns a test of whether an offer is current next to all these versions' prices. */
export function currentAmong(
  versions: readonly Candidate[],
  market: Market,
): (offer: OfferSummary) => boolean {
  let newest = 0;
  for (const version of versions)
    for (const { day } of offersIn(version, market)) newest = Math.max(newest, day ?? 0);
  return ({ isCurrent, day }) => isCurrent && newest - (day ?? 0) <= CURRENT_DAYS;
}

function compareDistances(a: readonly number[], b: readonly number[]): number {
  return a.reduce((order, value, at) => order || value - (b[at] ?? 0), 0);
}

/**
 * The price of the closest printing. Offers come in the order of the price rule, so the first wins a tie.
 * A played price is a printing's own only where it has no better.
 */
export function closestOffer<T extends OfferSummary>(
  quotes: readonly T[],
  wanted: WantedVariant,
  name: string,
): T | undefined {
  if (quotes.length < 2) return quotes[0];
  const hasBetter = ({ printing, condition }: T): boolean =>
    isPlayed(condition) &&
    quotes.some(
      (each) => each.printing === printing && each.isCurrent && !isPlayed(each.condition),
    );
  const measured = quotes
    .filter((offer) => !hasBetter(offer))
    .map((offer) => ({ offer, by: distances(offer, wanted, name) }));
  return measured.sort((a, b) => compareDistances(a.by, b.by))[0]?.offer;
}

/** Of cards that fit alike, the one whose offer is closest to the wanted variant, then the plainest, then the cheapest. */
export function cheapest(fits: readonly Fit[], asked: Market): Fit | undefined {
  if (fits.length < 2) return fits[0];
  const cards = fits.map(({ card }) => card);
  // If the market prices none of them, one must still be named.
  const market = cards.some((each) => offersIn(each, asked).length > 0) ? asked : 'tcgplayer';
  const isCurrent = currentAmong(cards, market);
  const measured = fits.map((fit) => {
    const { card, variant } = fit;
    const offer = closestOffer(offersIn(card, market), variant, card.name);
    if (!offer) return { fit, by: [2] };
    const by = distances({ ...offer, isCurrent: isCurrent(offer) }, variant, card.name, true);
    return { fit, by: [...by, fit.extras, offer.cents ?? offer.asking ?? MAX_CENTS + 1] };
  });
  return measured.sort((a, b) => compareDistances(a.by, b.by))[0]?.fit;
}

/** `No German price: the English price stands in.` Null if nothing was substituted. */
export function substitutionNote(
  offer: OfferSummary,
  grade: string,
  wanted: WantedVariant,
  name: string,
  hasOldPrice: boolean,
): string | null {
  const { finish, edition, condition, language } = wanted;
  const swaps: [asked: string, given: string][] = [];
  if (!hasPrinting(wanted, offer.printing, name)) {
    const words = [edition, finish === 'normal' ? 'non-foil' : finish];
    swaps.push([words.filter(Boolean).join(' '), offer.printing]);
  }
  if (condition && condition !== offer.condition) swaps.push([CONDITION_NAMES[condition], grade]);
  if (language && fullSlug(language) !== fullSlug(offer.language))
    swaps.push([language, offer.language]);
  if (swaps.length === 0) return null;
  const [asked, given] = [swaps.map(([one]) => one), swaps.map(([, other]) => other)];
  return `No ${hasOldPrice ? 'current ' : ''}${asked.join(', ')} price: the ${given.join(', ')} price stands in.`;
}
