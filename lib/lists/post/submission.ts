import { tidy } from '@/lib/lists/read/lines';
import { isRefusal, refusal, TOO_LARGE, type Refusal } from '@/lib/lists/refusal';
import { readListView, tidyCards, wholeNumber } from '@/lib/url/list';
import { MOST_LIST_BYTES, type ListView } from '@/types/list';
import { collect } from './body';
import { unpack } from './packing';

/** A list as it arrived, by link or by form. */
export interface Submission {
  /** Pasted text, or the bytes of a file. */
  source: string | Uint8Array;
  fileName: string | null;
  /** What the box held, which a file sets aside but must not lose. */
  text: string;
  view: ListView;
  /** The line that the page should open at. */
  at: number | null;
}

/** Room for the form's other fields beside a list of the largest size. */
const MOST_BODY_BYTES = MOST_LIST_BYTES + 64 * 1024;
const MOST_FIELDS = 5000;

const UNREADABLE = refusal('The upload was cut short or is damaged. Send it again.', 400);

export function linkedSubmission(params: URLSearchParams): Submission {
  const text = tidyCards(params.getAll('cards').join('\n'));
  return {
    source: text,
    fileName: null,
    text,
    view: readListView(params),
    at: wholeNumber(params, 'at'),
  };
}

async function formSubmission(
  form: FormData,
  query: URLSearchParams,
): Promise<Submission | Refusal> {
  const fields = [...form]
    .slice(0, MOST_FIELDS)
    .flatMap(([name, value]) => (typeof value === 'string' ? [[name, value]] : []));
  const params = new URLSearchParams([...fields, ...query]);
  const pasted = linkedSubmission(params);
  const [file, packed] = [form.get('file'), params.get('packed')];
  if (file !== null && typeof file !== 'string' && (file.name || file.size > 0)) {
    const source = new Uint8Array(await file.arrayBuffer());
    return { ...pasted, source, fileName: tidy(file.name) || 'Upload' };
  }
  if (!packed) return pasted;
  const source = await unpack(packed);
  if (isRefusal(source)) return source;
  const fileName = tidy(params.get('file-name') ?? '') || null;
  if (fileName) return { ...pasted, source, fileName };
  const text = new TextDecoder().decode(source);
  return { ...pasted, source: text, text };
}

/** Reads a POST: the site's own form, or a file as the whole body, with its keys in the URL. */
export async function readSubmission(
  request: { type: string; length: string | null | undefined; query: URLSearchParams },
  stream: AsyncIterable<Uint8Array>,
): Promise<Submission | Refusal> {
  if (Number(request.length) > MOST_BODY_BYTES) return TOO_LARGE;
  const body = await collect(stream, MOST_BODY_BYTES).catch(() => UNREADABLE);
  if (isRefusal(body)) return body;

  // curl calls any body a form, so only its first field can tell.
  const isForm =
    /^multipart\//i.test(request.type) ||
    (/urlencoded/i.test(request.type) &&
      /^(?:cards|packed|game)=/.test(body.toString('latin1', 0, 10)));
  if (!isForm) return { ...linkedSubmission(request.query), source: body, fileName: 'Upload' };
  const form = await new Response(new Uint8Array(body), {
    headers: { 'content-type': request.type },
  })
    .formData()
    .catch(() => null);
  return form ? formSubmission(form, request.query) : UNREADABLE;
}
