import { cleanText } from '@/lib/lists/read/lines';
import { DAMAGED, isProblem, TOO_LARGE, type ListProblem } from '@/lib/lists/problem';
import { readAnchor, readListView, tidyCards } from '@/lib/url/list';
import type { ListView } from '@/types/list';
import { MOST_LIST_BYTES } from '@/types/list-file';
import { readLimited } from './body';
import { unpack } from './packing';

/** A list as it arrived, by link or by form. */
export interface Submission {
  /** Pasted text, or the bytes of a file. Empty if only an upload's id was sent: see `withUpload`. */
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

export function submissionFromParams(params: URLSearchParams): Submission {
  const text = tidyCards(params.getAll('cards').join('\n'));
  const view = readListView(params);
  // A list that is sent along takes the place of a kept one.
  if (text || params.get('packed')) view.upload = null;
  return { source: text, fileName: null, text, view, at: readAnchor(params) };
}

function withFile(sent: Submission, source: Uint8Array, name: string): Submission | ListProblem {
  if (source.length > MOST_LIST_BYTES) return TOO_LARGE;
  const fileName = cleanText(name) || 'Upload';
  return { ...sent, source, fileName, view: { ...sent.view, upload: null } };
}

export async function withPacked(
  sent: Submission,
  { packed, fileName }: { packed: string; fileName: string | null },
): Promise<Submission | ListProblem> {
  const source = await unpack(packed);
  if (isProblem(source)) return source;
  if (fileName) return { ...sent, source, fileName };
  const text = new TextDecoder().decode(source);
  return { ...sent, source: text, text };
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
    return withFile(submissionFromParams(params), source, file.name);
  }
  // The choices that were made for the text hold when it is edited, but not for a file.
  const textChoices = new URLSearchParams(params.get('text-choices') ?? '');
  const sent = submissionFromParams(new URLSearchParams([...textChoices, ...params]));
  const packed = params.get('packed');
  if (Buffer.byteLength(sent.text) > MOST_LIST_BYTES) return TOO_LARGE;
  const fileName = cleanText(params.get('file-name') ?? '') || null;
  return packed ? withPacked(sent, { packed, fileName }) : sent;
}

export async function readBody(
  { body, headers }: Request,
  mostBytes = MOST_BODY_BYTES,
): Promise<Buffer | ListProblem> {
  const reader = body?.getReader();
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
      yield next.value;
    }
  }
  const isTooLarge = Number(headers.get('content-length')) > mostBytes;
  const bytes = isTooLarge
    ? TOO_LARGE
    : await readLimited(chunks(), mostBytes).catch(() => DAMAGED);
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
    (/urlencoded/i.test(type) &&
      /^(?:cards|packed|upload|game)=/.test(body.toString('latin1', 0, 10)));
  if (!isForm) return withFile(submissionFromParams(query), body, '');
  const form = await new Response(new Uint8Array(body), {
    headers: { 'content-type': type },
  })
    .formData()
    .catch(() => null);
  return form ? formSubmission(form, query) : DAMAGED;
}
