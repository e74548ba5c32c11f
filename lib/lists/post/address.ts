// Every list has an address: its text in a link, or else the id under which it is kept.
import type { Notes } from '@/lib/catalogue';
import { escapeXml } from '@/lib/format/xml';
import { EXPIRED, isProblem, type ListProblem } from '@/lib/lists/problem';
import { fitsInLink, listFields, listHref, readListView } from '@/lib/url/list';
import { viewOf } from '@/lib/url/price-view';
import { pack } from './packing';
import { withPacked, type Submission } from './submission';
import { keepUpload, readUpload } from './uploads';

/** nginx answers 502 when the headers of a response pass 4 kB. */
const LONGEST_LOCATION = 3000;
/** As long as a real id, to tell whether a link with one will fit. */
const ANY_ID = '0'.repeat(32);

/** Fills in the list, if only its id was sent. */
export async function withUpload(
  notes: Notes,
  sent: Submission | ListProblem,
): Promise<Submission | ListProblem> {
  if (isProblem(sent) || !sent.view.upload) return sent;
  const upload = await readUpload(notes, sent.view.upload);
  if (!upload) return EXPIRED;
  const fields = [...new URLSearchParams(upload.choices), ...listFields(sent.view)];
  const view = readListView(new URLSearchParams(fields));
  return withPacked({ ...sent, view, text: upload.typed }, upload);
}

/** Keeps the list, unless a link can hold it. A file never goes in a link, since it may be private. */
export async function addressFor(
  notes: Notes,
  posted: Submission,
  sender: string,
): Promise<string | ListProblem> {
  // The picker sends even the market's own currency, which a link leaves out.
  const sent = { ...posted, view: { ...posted.view, ...viewOf(posted.view) } };
  if (typeof sent.source === 'string' && fitsInLink(sent.source, sent.view))
    return listHref(sent.source, sent.view);
  const list = await withUpload(notes, sent);
  if (isProblem(list)) return list;

  const { source, fileName, text, view } = list;
  const { picks, names, ...others } = view;
  const choicesFit = fitsInLink('', { ...view, upload: ANY_ID });
  const choices = choicesFit ? [] : listFields({ picks, names });
  const kept = {
    packed: await pack(source),
    fileName,
    typed: fileName ? text : '',
    choices: String(new URLSearchParams(choices)),
  };
  const upload = await keepUpload(notes, kept, sender);
  return listHref('', { ...(choicesFit ? view : others), upload });
}

/** The middleware must give a whole address, and so passes `requestUrl`. */
export function redirectTo(href: string, requestUrl?: string): Response {
  const headers = { 'cache-control': 'no-store' };
  if (href.length <= LONGEST_LOCATION) {
    const location = requestUrl ? String(new URL(href, requestUrl)) : href;
    return new Response(null, { status: 303, headers: { ...headers, location } });
  }
  const link = escapeXml(href);
  const page = `<!doctype html><html lang="en"><meta name="color-scheme" content="light dark"><meta http-equiv="refresh" content="0;url=${link}"><title>Pricing your list</title><a href="${link}">See the prices</a></html>`;
  return new Response(page, {
    headers: { ...headers, 'content-type': 'text/html; charset=utf-8' },
  });
}
