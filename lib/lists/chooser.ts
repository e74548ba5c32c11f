// The cards that a line may be changed to, and the visitor's picks among them.
import type { Catalogue } from '@/lib/catalogue';
import { unslug } from '@/lib/format/slug';
import { isOrdinary } from '@/lib/games/treatments';
import { wantedOf } from '@/lib/holdings/offer';
import { Identifier } from '@/lib/identify';
import { closestOffer, currentAmong, offersIn } from '@/lib/identify/offers';
import { Converter } from '@/lib/prices/convert';
import { hasCardmarket } from '@/lib/prices/pricing';
import type { Candidate } from '@/types/identify';
import type { CardChoice, Choices, IdentifiedLine } from '@/types/list';
import type { Pricing } from '@/types/money';
import { UNGRADED_PRICE } from './read/answers';
import { isAboutChoice } from './read/table/own-notes';

async function cardsOfName(
  catalogue: Catalogue,
  identifier: Identifier,
  { namesakeId }: IdentifiedLine,
): Promise<Candidate[]> {
  const [namesake] = namesakeId
    ? await catalogue.findCandidates({ by: 'id', values: [namesakeId] })
    : [];
  return namesake ? identifier.printingsOf(namesake) : [];
}

function withPick(line: IdentifiedLine, cardId: string, pricing: Pricing): IdentifiedLine {
  const { holding, warnings } = line;
  const doubts = [
    ...warnings.filter((warning) => !isAboutChoice(warning)),
    ...holding.doubts.filter((doubt) => doubt === UNGRADED_PRICE),
  ];
  const otherCardId = hasCardmarket(pricing) ? cardId : null;
  return {
    ...line,
    holding: { ...holding, cardId, otherCardId, isSpecific: true, doubts },
    isChosen: true,
    isUsualChoice: false,
  };
}

/** A pick counts only if it is a card of the line's name. */
export async function withPicks(
  catalogue: Catalogue,
  lines: readonly IdentifiedLine[],
  picks: Choices['picks'],
  pricing: Pricing,
): Promise<readonly IdentifiedLine[]> {
  if (picks.size === 0) return lines;
  const identifier = await Identifier.open(catalogue, pricing.market);
  const moved = await catalogue.redirects([...picks.values()]);
  const picked: IdentifiedLine[] = [];
  for (const line of lines) {
    const pick = picks.get(line.key);
    const id = pick && (moved.get(pick) ?? pick);
    const isOffered =
      id && (await cardsOfName(catalogue, identifier, line)).some((card) => card.id === id);
    picked.push(isOffered ? withPick(line, id, pricing) : line);
  }
  return picked;
}

/** The cards of a line's name with their prices. Ordinary, current and cheap ones come first. */
export async function cardChoices(
  catalogue: Catalogue,
  line: IdentifiedLine,
  pricing: Pricing,
): Promise<CardChoice[]> {
  const cards = await cardsOfName(
    catalogue,
    await Identifier.open(catalogue, pricing.market),
    line,
  );
  const converter = new Converter(pricing);
  const isCurrent = currentAmong(cards, pricing.market);
  const choices = cards.map((card): CardChoice => {
    const { id, name, set, number } = card;
    const closest = closestOffer(
      offersIn(card, pricing.market),
      wantedOf(line.holding.variant, true, card),
      name,
    );
    const printing = closest ? unslug(closest.printing) : null;
    return {
      id,
      name,
      set,
      number,
      printing,
      cents: closest?.cents ? converter.now(closest.cents) : null,
      lastSeen: closest && !isCurrent(closest) ? closest.day : null,
      isOrdinary: isOrdinary(card),
    };
  });
  return choices.sort(
    (a, b) =>
      Number(b.isOrdinary) - Number(a.isOrdinary) ||
      Number(a.cents === null) - Number(b.cents === null) ||
      Number(a.lastSeen !== null) - Number(b.lastSeen !== null) ||
      (a.cents ?? 0) - (b.cents ?? 0),
  );
}
