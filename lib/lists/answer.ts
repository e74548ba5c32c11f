import type { Catalogue } from '@/lib/catalogue';
import { fitsInLink } from '@/lib/url/list';
import type { CardRef } from '@/types/card';
import { LIST_PAGE_SIZE, type Carried, type ListAnswer, type ListView } from '@/types/list';
import { gameCalled } from './game';
import { pack } from './post/packing';
import type { Submission } from './post/submission';
import { priceList, refreshOrder } from './price';
import { printingChoices } from './printings';
import { readList } from './read';
import { isProblem } from './problem';
import { addSuggestions } from './suggestions';

/** A text box with more than this in it is too slow to open, let alone edit. */
const LONGEST_IN_BOX = 500_000;

async function carry({ source, fileName }: Submission, view: ListView): Promise<Carried> {
  const fits = typeof source === 'string' && fitsInLink(source, view);
  return fits ? { cards: source } : { packed: await pack(source), fileName };
}

/** Choices about lines that have since been edited away would only lengthen the link. */
function withLiveChoices(view: ListView, lines: readonly { key: string }[]): ListView {
  if (view.picks.size + view.names.size === 0) return view;
  const keys = new Set(lines.map(({ key }) => key));
  const kept = (choices: ListView['picks']): Map<string, string> =>
    new Map([...choices].filter(([key]) => keys.has(key)));
  return { ...view, picks: kept(view.picks), names: kept(view.names) };
}

/** Prices all of a list, and answers with the page of it that the view asks for. */
export async function listPage(
  catalogue: Catalogue,
  sent: Submission,
): Promise<Omit<ListAnswer, 'delay'> & { toRefresh: CardRef[] }> {
  const game = gameCalled(await catalogue.vocabulary(), sent.view.game ?? '');
  const form = {
    text: sent.text.length <= LONGEST_IN_BOX ? sent.text : '',
    games: (await catalogue.overview()).games.filter(({ id, cards }) => cards > 0 || id === game),
    view: { ...sent.view, game },
    ignoredGame: game ? null : sent.view.game,
    toRefresh: [],
  };
  if (sent.source === '') return { ...form, problem: null, priced: null };
  const list = readList(sent.source);
  if (isProblem(list)) return { ...form, problem: list, priced: null };

  const { matches, ...priced } = await priceList(catalogue, list, form.view);
  const { show, choose } = form.view;
  const shown = priced.lines.filter(({ status }) => !show || status === show);
  const lastPage = Math.max(1, Math.ceil(shown.length / LIST_PAGE_SIZE));
  const page = Math.min(form.view.page, lastPage);
  const lines = shown.slice((page - 1) * LIST_PAGE_SIZE, page * LIST_PAGE_SIZE);

  const at = priced.lines.findIndex(({ line, card }) => line === choose && card);
  const [line, match] = [priced.lines[at], matches[at]];
  const choosing = line && match ? { line, printings: printingChoices(match) } : null;
  if (!choosing) await addSuggestions(catalogue, lines, matches, game);

  const view = withLiveChoices({ ...form.view, page }, priced.lines);
  const carried = await carry(sent, view);
  return {
    ...form,
    view,
    problem: null,
    toRefresh: refreshOrder(priced.lines),
    priced: { ...priced, lines, carried, lastPage, choosing },
  };
}
