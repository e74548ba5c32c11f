import 'server-only';
import type { Site } from '@/lib/search/site';
import { fitsInLink } from '@/lib/url/list';
import { LIST_PAGE_SIZE, type Carried, type ListAnswer, type ListView } from '@/types/list';
import type { Visitor } from '@/types/live';
import { gameCalled } from './game';
import { inTurn } from './pace';
import { pack } from './post/packing';
import { linkedSubmission, type Submission } from './post/submission';
import { priceList } from './price';
import { printingChoices } from './printings';
import { readList } from './read';
import { isRefusal, type Refusal } from './refusal';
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

async function answer(
  site: Site,
  sent: Submission | Refusal,
  visitor: Visitor,
): Promise<ListAnswer> {
  const { catalogue } = site;
  const submission = isRefusal(sent) ? linkedSubmission(new URLSearchParams()) : sent;
  const game = gameCalled(await catalogue.lexicon(), submission.view.game ?? '');
  const form = {
    text: submission.text.length <= LONGEST_IN_BOX ? submission.text : '',
    games: (await catalogue.overview()).games.filter(({ id, cards }) => cards > 0 || id === game),
    view: { ...submission.view, game },
    ignoredGame: game ? null : submission.view.game,
  };
  if (isRefusal(sent)) return { ...form, refusal: sent, priced: null };
  if (sent.source === '') return { ...form, refusal: null, priced: null };
  const list = await readList(sent.source);
  if (isRefusal(list)) return { ...form, refusal: list, priced: null };

  const { matches, ...priced } = await priceList(site, list, { choices: form.view, visitor });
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
    refusal: null,
    priced: { ...priced, lines, carried, lastPage, choosing },
  };
}

/** Prices all of a list, and answers with the page of it that the view asks for. */
export function answerList(
  site: Site,
  sent: Submission | Refusal,
  visitor: Visitor,
): Promise<ListAnswer> {
  return inTurn(isRefusal(sent) ? 0 : sent.source.length, () => answer(site, sent, visitor));
}
