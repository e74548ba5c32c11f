// A page of Next cannot read a POST, and a route handler cannot render a page. So `cardsift start`
// reads the body itself, and has `/list` rendered with it. It is gone when that request ends.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Refusal } from '@/lib/lists/refusal';
import { processWide } from '@/lib/process-wide';
import { LIST_PATH, LIST_POST_PATH } from '@/lib/url/list';
import { redirectToLink } from './link';
import { readSubmission, type Submission } from './submission';

/** Emptied afterwards, since timers and sockets made meanwhile keep hold of their context. */
interface Slot {
  posted: Submission | Refusal | null;
}

const slots = processWide('list-posts', () => new AsyncLocalStorage<Slot>());

/** Wraps the handling of a request to a list's route. `render` is Next. */
export async function withPostedList(
  request: IncomingMessage,
  response: ServerResponse,
  render: () => Promise<void>,
): Promise<void> {
  const [, path, search] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
  if (request.method !== 'POST' || (path !== LIST_POST_PATH && path !== LIST_PATH)) {
    return slots.run({ posted: null }, render);
  }
  const { headers } = request;
  const body = request.iterator({ destroyOnReturn: false });
  const query = new URLSearchParams(search);
  const posted = await readSubmission(
    { type: headers['content-type'] ?? '', length: headers['content-length'], query },
    body,
  );
  // A browser shows no answer until it has sent everything, so what was refused runs into nothing.
  await body.return?.();
  request.resume();

  const redirect = redirectToLink(posted);
  if (redirect) {
    response.writeHead(redirect.status, Object.fromEntries(redirect.headers));
    return void response.end(await redirect.text());
  }
  Object.assign(request, { method: 'GET', url: LIST_PATH });
  for (const name of ['content-type', 'content-length', 'transfer-encoding'])
    headers[name] = undefined;
  const slot: Slot = { posted };
  response.once('close', () => (slot.posted = null));
  return slots.run(slot, render);
}

export function postedList(): Submission | Refusal | null {
  return slots.getStore()?.posted ?? null;
}

/** False under any other server, such as `next dev` or a serverless host. */
export function canShowPostedLists(): boolean {
  return slots.getStore() !== undefined;
}
