// Gives every line of a list one card: by the identifier, the list's game and the visitor's corrections.
import type { Catalogue } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { memoize } from '@/lib/format/memoize';
import { Identifier } from '@/lib/identify';
import { offersIn } from '@/lib/identify/offers';
import { contradicts, isSure } from '@/lib/identify/rank';
import { ANY_VARIANT } from '@/lib/identify/variants';
import { withName } from '@/lib/identify/wording';
import { findGameId } from '@/lib/lists/game';
import { hasCardmarket, IN_DOLLARS, otherMarket } from '@/lib/prices/pricing';
import type { Holding } from '@/types/holding';
import type { Candidate, CardDescription, Identification } from '@/types/identify';
import type { Choices, IdentifiedLine } from '@/types/list';
import type { Entry } from '@/types/list-file';
import type { Market, Pricing } from '@/types/money';
import {
  countLinesPerGame,
  linesOfSeveralGames,
  notesOnGame,
  strayLines,
  type Line,
} from './games';
import { ownKeys, sharedKeyOf } from './keys';
import { lineCardOf, type LineCard } from './line';

const LINES_AT_ONCE = 100;
const LINES_AN_IDENTIFIER = 5000;
const NOT_FOUND_YET: LineCard = { card: null, variant: ANY_VARIANT, games: [], notes: [] };

function countPrintings(cards: readonly Candidate[], market: Market): number {
  const printingsOf = (card: Candidate): number =>
    new Set(offersIn(card, market).map(({ printing }) => printing)).size;
  return cards.reduce((sum, card) => sum + Math.max(1, printingsOf(card)), 0);
}

/** An id outranks the line's set and number. But if those plainly name another card, a note says so. */
async function disagreement(
  identifier: Identifier,
  description: CardDescription,
  { fits: [best], isById }: Identification,
): Promise<string[]> {
  const { sets: [set] = [], number } = description;
  if (!best || !isById || !set || (best.set === 'named' && !contradicts(best, 'number'))) return [];
  const [other] = (await identifier.identify({ ...description, ids: undefined })).fits;
  const isSame =
    other?.card.set.slug === best.card.set.slug && other.card.number === best.card.number;
  if (!other || !isSure(other) || other.set !== 'named' || isSame) return [];
  return [`Found by its id, though “${[set, number].join(' ').trim()}” is another printing.`];
}

/** Gives each line its `card`, in batches to keep the number of queries low. Equal lines are identified once. */
async function identifyPart(
  identifier: Identifier,
  lines: readonly Line[],
  { names }: Choices,
  pricing: Pricing,
): Promise<void> {
  const other = hasCardmarket(pricing) ? otherMarket(pricing.market) : null;
  const known = new Map<string, LineCard>();
  const choiceCounts = new Map<string, number>();
  async function choiceCountOf(namesake: Candidate): Promise<number> {
    const name = `${namesake.game} ${namesake.baseKey}`;
    const count =
      choiceCounts.get(name) ??
      countPrintings(await identifier.versionsOf(namesake), pricing.market);
    choiceCounts.set(name, count);
    return count;
  }
  for (const some of chunks(lines, LINES_AT_ONCE)) {
    const asked = some.map((line) => {
      const { description } = line.entry;
      const name = names.get(line.key) ?? names.get(line.sharedKey);
      const text = name ? withName(identifier.reader.read(description), name) : description.text;
      const corrected = name || line.game ? { ...description, text, game: line.game } : description;
      return { line, description: corrected, signature: JSON.stringify(corrected) };
    });
    await identifier.prepare(
      asked.flatMap((each) => (known.has(each.signature) ? [] : each.description)),
    );
    for (const { line, description, signature } of asked) {
      if (!known.has(signature)) {
        const found = await identifier.identify(description);
        const card = lineCardOf(found, other);
        card.notes.push(...(await disagreement(identifier, description, found)));
        known.set(signature, card);
      }
      line.card = known.get(signature) ?? line.card;
      line.choiceCount = line.card.namesake ? await choiceCountOf(line.card.namesake) : 0;
    }
  }
}

/**
 * An identifier keeps every card that it has looked at, which for a long list is most of the catalogue. So each
 * part gets a new one, and lines of one name go together, so that their cards are still fetched only once.
 */
async function identifyLines(
  catalogue: Catalogue,
  lines: readonly Line[],
  choices: Choices,
  pricing: Pricing,
): Promise<void> {
  const byText = lines.toSorted(
    ({ entry: a }, { entry: b }) => Number(a.text > b.text) - Number(a.text < b.text),
  );
  const withOffersOf = hasCardmarket(pricing) ? 'cardmarket' : 'tcgplayer';
  for (const part of chunks(byText, LINES_AN_IDENTIFIER))
    await identifyPart(
      await Identifier.open(catalogue, pricing.market, withOffersOf),
      part,
      choices,
      pricing,
    );
}

function holdingOf({ entry, card: found }: Line, doubts: string[]): Holding {
  const quantity = found.hasNoCount ? 1 : entry.quantity;
  return {
    cardId: found.card?.id ?? null,
    otherCardId: found.otherCard?.id ?? null,
    name: entry.text,
    quantity,
    variant: found.variant,
    printing: null,
    isSpecific: found.isSpecific ?? false,
    hasBlankFinish: entry.hasBlankFinish ?? false,
    isProxy: entry.isProxy ?? false,
    exclusion:
      entry.exclusion ?? found.exclusion ?? (quantity === 0 ? 'The line has no copies.' : null),
    paid: null,
    doubts,
  };
}

/** Matches every line to a card, and returns the game that most lines belong to. */
export async function matchEntries(
  catalogue: Catalogue,
  entries: readonly Entry[],
  choices: Choices,
  pricing: Pricing = IN_DOLLARS,
): Promise<{ lines: IdentifiedLine[]; game: string | null }> {
  const vocabulary = await catalogue.vocabulary();
  const gameCalled = memoize((text: string) => findGameId(vocabulary, text));
  const ownKeyOf = ownKeys();
  const lines = entries.map((entry): Line => {
    const game = (entry.game && gameCalled(entry.game)) || choices.game;
    const sharedKey = sharedKeyOf(entry);
    return {
      entry,
      key: ownKeyOf(entry, sharedKey),
      sharedKey,
      game,
      card: NOT_FOUND_YET,
      choiceCount: 0,
      otherGames: [],
    };
  });
  await identifyLines(catalogue, lines, choices, pricing);
  await identifyLines(catalogue, choices.game ? [] : strayLines(lines), choices, pricing);
  const lineCounts = countLinesPerGame(lines);
  await identifyLines(catalogue, linesOfSeveralGames(lines, lineCounts), choices, pricing);

  const onGame = notesOnGame(lines, lineCounts, choices.game, vocabulary);
  const identified = lines.map((line): IdentifiedLine => {
    const { entry, key, sharedKey, game, choiceCount } = line;
    const { namesake, notes, missed, isUsualChoice = false } = line.card;
    return {
      line: entry.line,
      anchor: entry.part ? `${entry.line}.${entry.part}` : String(entry.line),
      key,
      sharedKey,
      holding: holdingOf(line, [...entry.warnings, ...onGame(line), ...notes]),
      paid: entry.paid,
      kept: entry.kept,
      warnings: entry.warnings,
      game,
      namesakeId: namesake?.id ?? null,
      choiceCount,
      isChosen: false,
      isUsualChoice,
      missed,
    };
  });
  return { lines: identified, game: choices.game ?? [...lineCounts.keys()][0] ?? null };
}
