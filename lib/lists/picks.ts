// The cards and printings that a visitor has picked for a list's lines.
import type { Catalogue } from '@/lib/catalogue';
import { fullSlug } from '@/lib/format/slug';
import { Identifier } from '@/lib/identify';
import { readPrinting } from '@/lib/identify/variants';
import { hasCardmarket } from '@/lib/prices/pricing';
import type { Holding } from '@/types/holding';
import type { Candidate } from '@/types/identify';
import type { Choices, IdentifiedLine } from '@/types/list';
import type { Pricing } from '@/types/money';
import { UNGRADED_PRICE } from './read/answers';
import { isAboutChoice } from './read/table/own-notes';

export const pickOf = (id: string, printing: string | null): string =>
  printing ? `${id}/${fullSlug(printing)}` : id;

const partsOf = (pick: string): [id: string, printing?: string] => {
  const [id = '', printing] = pick.split('/');
  return [id, printing];
};

export async function cardsOfName(
  catalogue: Catalogue,
  identifier: Identifier,
  { namesakeId }: IdentifiedLine,
): Promise<Candidate[]> {
  const [namesake] = namesakeId
    ? await catalogue.findCandidates({ by: 'id', values: [namesakeId] })
    : [];
  return namesake ? identifier.versionsOf(namesake) : [];
}

/** The finish and edition are stated too, for a market that has another name for the printing. */
export function inPrinting(holding: Holding, printing?: string): Holding {
  const specific = { ...holding, isSpecific: true };
  if (!printing) return specific;
  const variant = { ...holding.variant, ...readPrinting(printing) };
  return { ...specific, variant, printing: fullSlug(printing), hasBlankFinish: false };
}

function withPick(
  line: IdentifiedLine,
  cardId: string,
  printing: string | undefined,
  pricing: Pricing,
): IdentifiedLine {
  const { holding, warnings } = line;
  const doubts = [
    ...warnings.filter((warning) => !isAboutChoice(warning)),
    ...holding.doubts.filter((doubt) => doubt === UNGRADED_PRICE),
  ];
  const otherCardId = hasCardmarket(pricing) ? cardId : null;
  return {
    ...line,
    holding: inPrinting({ ...holding, cardId, otherCardId, doubts }, printing),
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
  const moved = await catalogue.redirects(Array.from(picks.values(), (pick) => partsOf(pick)[0]));
  const picked: IdentifiedLine[] = [];
  for (const line of lines) {
    const [pick, printing] = partsOf(picks.get(line.key) ?? picks.get(line.sharedKey) ?? '');
    const id = pick && (moved.get(pick) ?? pick);
    const isOffered =
      id && (await cardsOfName(catalogue, identifier, line)).some((card) => card.id === id);
    picked.push(isOffered ? withPick(line, id, printing, pricing) : line);
  }
  return picked;
}
