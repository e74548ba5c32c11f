// Every form of a collection posts here. Its script gets JSON, and a plain form a page to go on to.
import { NextResponse, type NextRequest } from 'next/server';
import { tokenOf } from '@/app/api/collection/json';
import { unlessProblem } from '@/app/collection/import-file';
import {
  cookieIn,
  createCollection,
  KEY_COOKIE,
  noKey,
  openByKey,
  refusalAsJson,
  respondPrivately,
  setCookie,
} from '@/app/collection/owner';
import { refusalAsPage } from '@/app/collection/refusal-page';
import { Refusal } from '@/lib/collection/refusal';
import { readBody } from '@/lib/lists/post/submission';
import type { Site } from '@/lib/site/site';
import { CHANGE_PATH, COLLECTION_PATH, DONE_PATH, ENTER_PATH } from '@/lib/url/collection';
import type { Visitor } from '@/types/live';
import { ACTIONS, BEGINNING, type Done } from './actions';
import { KEY_ACTIONS, type KeyOutcome } from './key-actions';

const MOST_BYTES = 256 * 1024;
/** A plain form has no token, as its page is the same for everyone. The same form within this is a double press. */
const DOUBLE_PRESS_MS = 2000;
/** nginx answers 502 when the headers of a response pass 4 kB. */
const LONGEST_BACK = 1000;

async function act(
  request: NextRequest,
  form: URLSearchParams,
  site: Site,
  visitor: Visitor,
): Promise<Done & KeyOutcome> {
  const name = form.get('do') ?? '';
  const held = cookieIn(request.headers, KEY_COOKIE);
  const had = await openByKey(site, held);
  const onKeys = KEY_ACTIONS.get(name);
  if (onKeys) return onKeys({ open: had, form, site, request });

  const action = ACTIONS.get(name);
  if (!action) throw new Refusal('This form does not say what to do. Reload the page.');
  const key = !had && BEGINNING.includes(name) ? await createCollection(request) : held;
  const open = had ?? (await openByKey(site, key));
  if (!open) throw noKey();
  const given = request.headers.get('idempotency-key');
  const token = { ...tokenOf(given || String(form)), lastsMs: given ? undefined : DOUBLE_PRESS_MS };
  try {
    return {
      ...(await action({ open, form, token, site, visitor })),
      isFirst: !had,
      cookies: { [KEY_COOKIE]: key },
    };
  } catch (error) {
    // Nobody gets the key of a collection whose first change failed.
    if (!had) await open.store.delete(open.collection.id).catch(() => null);
    throw error;
  }
}

/** Without JavaScript, a change to holdings leads to a page with its Undo, and anything else back. */
function pageAfter({ revision, next }: Done, form: URLSearchParams, { headers }: Request): string {
  const referer = headers.get('referer') ?? '';
  const from = URL.canParse(referer) ? new URL(referer) : null;
  // A removed holding has no page to go back to.
  const isGone = form.get('do') === 'remove';
  const page = isGone
    ? ''
    : (next ?? form.get('back') ?? (from ? from.pathname + from.search : ''));
  const back =
    /^\/(?![/\\])[!-~]*$/.test(page) && page.length <= LONGEST_BACK ? page : COLLECTION_PATH;
  if (!revision || back.startsWith(ENTER_PATH)) return back;
  return `${DONE_PATH}?${new URLSearchParams({ change: String(revision), back })}`;
}

const redirect = (status: number, location: string): NextResponse =>
  new NextResponse(null, { status, headers: { location } });

export function POST(request: NextRequest): Promise<Response> {
  const wantsJson = request.headers.get('accept') === 'application/json';
  return respondPrivately(
    request,
    async (site, visitor) => {
      const form = new URLSearchParams(String(unlessProblem(await readBody(request, MOST_BYTES))));
      const { cookies = {}, needsConfirming, ...done } = await act(request, form, site, visitor);
      const response = needsConfirming
        ? redirect(307, `${CHANGE_PATH}?confirm`)
        : wantsJson
          ? NextResponse.json(done)
          : redirect(303, pageAfter(done, form, request));
      for (const [name, value] of Object.entries(cookies))
        setCookie(response, request, name, value);
      return response;
    },
    wantsJson ? refusalAsJson : refusalAsPage,
  );
}
