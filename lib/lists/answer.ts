import { createHash } from 'node:crypto';
import type { Catalogue } from '@/lib/catalogue';
import { unslug } from '@/lib/format/slug';
import { Converter } from '@/lib/prices/convert';
import { IN_DOLLARS } from '@/lib/prices/pricing';
import { choiceFields, fitsInLink } from '@/lib/url/list';
import { viewOf } from '@/lib/url/price-view';
import type { CardRef } from '@/types/card';
import { LIST_PAGE_SIZE } from '@/types/list';
import type {
  ListAnswer,
  ListPayload,
  ListSort,
  ListView,
  PricedLine,
  PrintingChoice,
} from '@/types/list';
import type { Pricing } from '@/types/money';
import { findGameId } from './game';
import { historyOf } from './history';
import { pack } from './post/packing';
import type { Submission } from './post/submission';
import { openList, priceList, refreshOrder } from './price';
import { wantedOf } from './lines';
import type { Match } from './match';
import { isOrdinary } from '@/lib/games/treatments';
import { closestOffer, currentAmong, offersIn } from '@/lib/identify/offers';
import { buyLinks } from './buy';
import { isProblem } from './problem';
import { addSuggestions } from './suggestions';

/** A longer list is left out of the text box, which would be too slow to edit. */
const LONGEST_IN_BOX = 500_000;

async function toPayload({ source, fileName }: Submission, view: ListView): Promise<ListPayload> {
  const fits = typeof source === 'string' && fitsInLink(source, view);
  return fits ? { cards: source } : { packed: await pack(source), fileName };
}

function idOf(source: Submission['source'], view: ListView): string {
  const hash = createHash('sha256')
    .update(source)
    .update(JSON.stringify(choiceFields(view)));
  return hash.digest('hex').slice(0, 16);
}

/** Drops choices for lines that are no longer in the list, to keep the link short. */
function withoutStaleChoices(view: ListView, lines: readonly { key: string }[]): ListView {
  if (view.picks.size + view.names.size === 0) return view;
  const keys = new Set(lines.map(({ key }) => key));
  const kept = (choices: ListView['picks']): Map<string, string> =>
    new Map([...choices].filter(([key]) => keys.has(key)));
  return { ...view, picks: kept(view.picks), names: kept(view.names) };
}

/** A line's printings with their prices. Ordinary, current and cheap ones come first. */
function printingChoices({ printings, card }: Match, pricing: Pricing): PrintingChoice[] {
  const converter = new Converter(pricing);
  const isCurrent = currentAmong(printings, pricing.market);
  const choices = printings.map((printing): PrintingChoice => {
    const { id, name, set, number } = printing;
    const closest = closestOffer(
      offersIn(printing, pricing.market),
      wantedOf(card.variant, true, printing),
      name,
    );
    const variant = closest ? unslug(closest.printing) : null;
    return {
      id,
      name,
      set,
      number,
      variant,
      cents: closest?.cents ? converter.now(closest.cents) : null,
      lastSeen: closest && !isCurrent(closest) ? closest.day : null,
      isOrdinary: isOrdinary(printing),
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

const changeOf = ({ offer }: PricedLine): number | null => offer?.price?.weekChange ?? null;

/** By what each sort ranks a line, the highest first. A line without it comes last. */
const RANKS: Record<ListSort, (line: PricedLine) => number | null> = {
  line: () => null,
  value: ({ total, excludedTotal }) => total ?? excludedTotal,
  gainers: changeOf,
  losers: (line) => (changeOf(line) === null ? null : -Number(changeOf(line))),
};

function sorted(lines: PricedLine[], sort: ListSort): PricedLine[] {
  const rank = (line: PricedLine): number => RANKS[sort](line) ?? -Number.MAX_SAFE_INTEGER;
  const isExcluded = ({ status }: PricedLine): number =>
    Number(sort !== 'line' && status === 'excluded');
  return lines.sort((a, b) => isExcluded(a) - isExcluded(b) || rank(b) - rank(a));
}

/** Prices the whole list and returns the requested page of it. */
export async function listPage(
  catalogue: Catalogue,
  { pricing = IN_DOLLARS, ...sent }: Submission & { pricing?: Pricing },
): Promise<Omit<ListAnswer, 'delay'> & { toRefresh: CardRef[] }> {
  const game = findGameId(await catalogue.vocabulary(), sent.view.game ?? '');
  const form = {
    text: sent.text.length <= LONGEST_IN_BOX ? sent.text : '',
    games: (await catalogue.overview()).games.filter(({ id, cards }) => cards > 0 || id === game),
    view: { ...sent.view, game, ...viewOf(pricing) },
    pricing,
    ignoredGame: game ? null : sent.view.game,
    toRefresh: [],
  };
  if (sent.source === '') return { ...form, problem: null, priced: null };
  const list = await openList(catalogue, sent.source, sent.view);
  if (isProblem(list)) return { ...form, problem: list, priced: null };

  const { matches, ...priced } = await priceList(catalogue, list, form.view, pricing);
  const { show, sort, choose } = form.view;
  const shown = sorted(
    priced.lines.filter(({ status }) => !show || status === show),
    sort,
  );
  const lastPage = Math.max(1, Math.ceil(shown.length / LIST_PAGE_SIZE));
  const page = Math.min(form.view.page, lastPage);
  const lines = shown.slice((page - 1) * LIST_PAGE_SIZE, page * LIST_PAGE_SIZE);

  const at = priced.lines.findIndex(
    ({ anchor, printingCount }) => anchor === choose && printingCount > 0,
  );
  const [line, match] = [priced.lines[at], matches[at]];
  const choosing = line && match ? { line, printings: printingChoices(match, pricing) } : null;
  if (!choosing) await addSuggestions(catalogue, lines, matches);

  const view = withoutStaleChoices({ ...form.view, page }, priced.lines);
  const toBuy = shown.filter(({ status }) => status !== 'excluded' || show === 'excluded');
  const payload = await toPayload(sent, view);
  const history = choosing ? null : await historyOf(catalogue, priced.lines, view.range, pricing);
  const id = idOf(sent.source, view);
  return {
    ...form,
    view,
    problem: null,
    toRefresh: refreshOrder(priced.lines, pricing),
    priced: {
      ...priced,
      id,
      history,
      lines,
      payload,
      lastPage,
      choosing,
      buyLinks: buyLinks(toBuy),
    },
  };
}
