import { cleanText } from '@/lib/lists/read/lines';
import { isProblem, problem, TOO_LARGE, type ListProblem } from '@/lib/lists/problem';
import {
  listFields,
  readListView,
  tidyCards,
  anchorIn,
  fitsInLink,
  listHref,
} from '@/lib/url/list';
import type { ListView } from '@/types/list';
import { MOST_LIST_BYTES } from '@/types/list-file';
import { readLimited } from './body';
import { pack, unpack } from './packing';
import { escapeXml } from '@/lib/format/xml';

/** A list as it arrived, by link or by form. */
export interface Submission {
  /** Pasted text, or the bytes of a file. */
  source: string | Uint8Array;
  fileName: string | null;
  /** The text box's content. A file is priced instead of it, but the text is shown again. */
  text: string;
  view: ListView;
  /** The line that the page should open at. */
  at: string | null;
}

/** Room for the form's other fields beside a list of the largest size. */
const MOST_BODY_BYTES = MOST_LIST_BYTES + 64 * 1024;
const MOST_FIELDS = 5000;

const UNREADABLE = problem('The upload was cut short or is damaged. Send it again.', 400);

export function submissionFromParams(params: URLSearchParams): Submission {
  const text = tidyCards(params.getAll('cards').join('\n'));
  return {
    source: text,
    fileName: null,
    text,
    view: readListView(params),
    at: anchorIn(params, 'at'),
  };
}

async function formSubmission(
  form: FormData,
  query: URLSearchParams,
): Promise<Submission | ListProblem> {
  const fields = [...form]
    .slice(0, MOST_FIELDS)
    .flatMap(([name, value]) => (typeof value === 'string' ? [[name, value]] : []));
  const params = new URLSearchParams([...fields, ...query]);
  const file = form.get('file');
  if (file !== null && typeof file !== 'string' && (file.name || file.size > 0)) {
    const source = new Uint8Array(await file.arrayBuffer());
    return { ...submissionFromParams(params), source, fileName: cleanText(file.name) || 'Upload' };
  }
  return packedSubmission(params);
}

/** Reads the list from the `packed` field if there is one, or else from the pasted text. */
async function packedSubmission(params: URLSearchParams): Promise<Submission | ListProblem> {
  const [pasted, packed] = [submissionFromParams(params), params.get('packed')];
  if (!packed) return pasted;
  const source = await unpack(packed);
  if (isProblem(source)) return source;
  const fileName = cleanText(params.get('file-name') ?? '') || null;
  if (fileName) return { ...pasted, source, fileName };
  const text = new TextDecoder().decode(source);
  return { ...pasted, source: text, text };
}

async function readBody({ body, headers }: Request): Promise<Buffer | ListProblem> {
  const reader = body?.getReader();
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
      yield next.value;
    }
  }
  const isTooLarge = Number(headers.get('content-length')) > MOST_BODY_BYTES;
  const bytes = isTooLarge
    ? TOO_LARGE
    : await readLimited(chunks(), MOST_BODY_BYTES).catch(() => UNREADABLE);
  // Drain the rest of a refused body, or the browser shows no reply.
  reader?.releaseLock();
  body?.pipeTo(new WritableStream()).catch(() => undefined);
  return bytes;
}

/** Reads a POST: the site's own form, or a file as the whole body, with its keys in the URL. */
export async function readSubmission(request: Request): Promise<Submission | ListProblem> {
  const type = request.headers.get('content-type') ?? '';
  const query = new URL(request.url).searchParams;
  const body = await readBody(request);
  if (isProblem(body)) return body;

  // curl labels every body as a form, so check the name of the first field.
  const isForm =
    /^multipart\//i.test(type) ||
    (/urlencoded/i.test(type) && /^(?:cards|packed|game)=/.test(body.toString('latin1', 0, 10)));
  if (!isForm) return { ...submissionFromParams(query), source: body, fileName: 'Upload' };
  const form = await new Response(new Uint8Array(body), {
    headers: { 'content-type': type },
  })
    .formData()
    .catch(() => null);
  return form ? formSubmission(form, query) : UNREADABLE;
}

/** Encodes a submission as ASCII, so that middleware.ts can pass it on in a header. */
export async function encodeSubmission(sent: Submission | ListProblem): Promise<string> {
  if (!isProblem(sent) && sent.source.length > MOST_LIST_BYTES) return encodeSubmission(TOO_LARGE);
  if (isProblem(sent))
    return String(new URLSearchParams({ problem: sent.message, status: String(sent.status) }));
  const { source, fileName, text, view } = sent;
  const file = fileName
    ? [
        ['file-name', fileName],
        ['cards', text],
      ]
    : [];
  return String(
    new URLSearchParams([['packed', await pack(source)], ...file, ...listFields(view)]),
  );
}

export async function decodeSubmission(encoded: string): Promise<Submission | ListProblem> {
  const params = new URLSearchParams(encoded);
  const message = params.get('problem');
  return message ? problem(message, Number(params.get('status'))) : packedSubmission(params);
}

/** nginx answers 502 when the headers of a response pass 4 kB. */
const LONGEST_LOCATION = 3000;

/** Redirects a pasted list to its shareable URL. Never a file, which may be private. */
export function redirectToLink(
  submission: Submission | ListProblem,
  requestUrl: string,
): Response | null {
  if (isProblem(submission)) return null;
  const { source, view, at } = submission;
  if (typeof source !== 'string' || !fitsInLink(source, view)) return null;
  const href = listHref(source, view) + (at ? `#line-${at}` : '');
  if (href.length <= LONGEST_LOCATION) {
    return new Response(null, {
      status: 303,
      headers: { location: String(new URL(href, requestUrl)) },
    });
  }
  const link = escapeXml(href);
  const page = `<!doctype html><html lang="en"><meta name="color-scheme" content="light dark"><meta http-equiv="refresh" content="0;url=${link}"><title>Pricing your list</title><a href="${link}">See the prices</a></html>`;
  return new Response(page, {
    headers: { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' },
  });
}
