// Next gives a page only one way to answer 404 or 500: to throw, after which the HTML is empty until
// scripts run. Under `cardsift start` a page can set its status here and still render as usual.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { ServerResponse } from 'node:http';
import { processWide } from './process-wide';

const responses = processWide('responses', () => new AsyncLocalStorage<ServerResponse>());

export function answering<T>(response: ServerResponse, handle: () => T): T {
  return responses.run(response, handle);
}

export function currentResponse(): ServerResponse | undefined {
  return responses.getStore();
}

/** False under any other server, such as `next dev` or a serverless host. */
export function setStatus(status: number): boolean {
  const response = currentResponse();
  // Next's router meets a failed navigation with a full page load, which would lose what was typed.
  if (response && !response.req.headers.rsc) response.statusCode = status;
  return response !== undefined;
}
