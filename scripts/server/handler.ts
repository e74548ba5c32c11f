import type { IncomingMessage, RequestListener } from 'node:http';
import { giveWay } from '@/lib/lists/pace';
import { withPostedList } from '@/lib/lists/post/handover';
import { answering } from '@/lib/response-status';
import { settings } from '@/lib/settings';
import { LIST_PATH } from '@/lib/url/list';
import type { Handler } from './build';
import { compressWhole } from './compress';
import { refuseIfTooMany } from './limit';

/** Puts into the headers what a page needs to know and Next would not tell it. */
function annotate({ headers, socket, method }: IncomingMessage): void {
  if (!settings().TRUST_PROXY || !headers['x-forwarded-for']) {
    headers['x-forwarded-for'] = socket.remoteAddress;
  }
  // Next hides its own prefetch header from pages, and a prefetch must not spend the budget.
  if (headers['next-router-prefetch'] || method === 'HEAD') headers.purpose = 'prefetch';
}

/** What every request passes through on its way to Next. */
export function around(next: Handler): RequestListener {
  return async (request, response) => {
    annotate(request);
    if (await refuseIfTooMany(request, response)) return;
    compressWhole(request, response);
    const render = (): Promise<void> => answering(response, () => next(request, response));
    if (request.url?.startsWith(LIST_PATH)) return withPostedList(request, response, render);
    response.once('close', giveWay());
    return render();
  };
}
