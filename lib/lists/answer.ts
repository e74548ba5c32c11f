import { createHash } from 'node:crypto';
import type { Catalogue } from '@/lib/catalogue';
import { historyOf } from '@/lib/holdings/history';
import { IN_DOLLARS } from '@/lib/prices/pricing';
import { choiceFields } from '@/lib/url/list';
import { viewOf } from '@/lib/url/price-view';
import type { CardRef } from '@/types/card';
import { LIST_PAGE_SIZE } from '@/types/list';
import type { ListAnswer, ListPayload, ListView } from '@/types/list';
import type { Pricing } from '@/types/money';
import { identifiedList } from './cache';
import { chooserFor } from './chooser';
import { findGameId } from './game';
import { isBareAmount } from './paid';
import { pack } from './post/packing';
import type { Submission } from './post/submission';
import { refreshOrder, valueList } from './price';
import { buyLinks } from './buy';
import { isProblem } from './problem';
import { sorted } from './sort';
import { addSuggestions } from './suggestions';

/** A longer list is left out of the text box, which would be too slow to edit. */
const LONGEST_IN_BOX = 500_000;

async function toPayload({ source, fileName }: Submission, view: ListView): Promise<ListPayload> {
  const fits = typeof source === 'string' && !view.upload;
  return fits ? { cards: source } : { packed: await pack(source), fileName };
}

function idOf(source: Submission['source'], view: ListView): string {
  const hash = createHash('sha256')
    .update(source)
    .update(JSON.stringify(choiceFields({ ...view, paidCurrency: null })));
  return hash.digest('hex').slice(0, 16);
}

/** Drops choices for lines that are no longer in the list, to keep the link short. */
function withoutStaleChoices(
  view: ListView,
  lines: readonly { key: string; sharedKey: string }[],
): ListView {
  if (view.picks.size + view.names.size === 0) return view;
  const keys = new Set(lines.flatMap(({ key, sharedKey }) => [key, sharedKey]));
  const kept = (choices: ListView['picks']): Map<string, string> =>
    new Map([...choices].filter(([key]) => keys.has(key)));
  return { ...view, picks: kept(view.picks), names: kept(view.names) };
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
  const list = await identifiedList(catalogue, sent.source, form.view, pricing);
  if (isProblem(list)) return { ...form, problem: list, priced: null };

  const priced = await valueList(catalogue, list, form.view, pricing);
  const { show, sort, choose } = form.view;
  const shown = sorted(
    priced.lines.filter(({ status }) => !show || status === show),
    sort,
  );
  const lastPage = Math.max(1, Math.ceil(shown.length / LIST_PAGE_SIZE));
  const page = Math.min(form.view.page, lastPage);
  const lines = shown.slice((page - 1) * LIST_PAGE_SIZE, page * LIST_PAGE_SIZE);

  const at = list.lines.findIndex(
    ({ anchor, choiceCount }) => anchor === choose && choiceCount > 0,
  );
  const [line, identified] = [priced.lines[at], list.lines[at]];
  const choosing =
    line && identified
      ? await chooserFor(catalogue, line, identified, form.view.find, pricing)
      : null;
  if (!choosing) await addSuggestions(catalogue, lines, list.lines);

  // Fixed from here on, so that another currency for the prices leaves what was paid alone.
  const hasPaid = list.lines.some(({ paid }) => paid);
  const paidCurrency = hasPaid ? (form.view.paidCurrency ?? pricing.currency) : null;
  const view = withoutStaleChoices({ ...form.view, page, paidCurrency }, priced.lines);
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
      hasBareAmounts: list.lines.some(({ paid }) => paid && isBareAmount(paid)),
      lines,
      payload,
      lastPage,
      choosing,
      buyLinks: buyLinks(toBuy),
    },
  };
}
