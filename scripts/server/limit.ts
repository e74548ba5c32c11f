import type { IncomingMessage, ServerResponse } from 'node:http';
import { unescape } from 'node:querystring';
import { addressOf } from '@/lib/live/visitor';
import { countRequest } from '@/lib/search/rate-limit';
import { realSite } from '@/lib/search/site';

const COSTLY_ROUTE = /^\/+(export|list)/i;
/** An upload counts once more for each of these that it holds. */
const BYTES_A_REQUEST = 500_000;
const MOST_WEIGHT = 20;

function weightOf({ headers }: IncomingMessage): number {
  const bytes = Number(headers['content-length'] ?? 0);
  if (headers['transfer-encoding']) return MOST_WEIGHT;
  return Math.min(1 + Math.floor(bytes / BYTES_A_REQUEST), MOST_WEIGHT);
}

/** Answers 429 to a visitor who has had too many exports or lists, and says whether it did. */
export async function refuseIfTooMany(
  request: IncomingMessage,
  response: ServerResponse,
): Promise<boolean> {
  let wait: number;
  try {
    const { pathname } = new URL(request.url ?? '/', 'http://localhost');
    const route = COSTLY_ROUTE.exec(unescape(pathname))?.[1]?.toLowerCase();
    if (!route) return false;
    const address = addressOf(String(request.headers['x-forwarded-for']));
    const { catalogue } = await realSite();
    wait = await countRequest(catalogue.notes, { route, address, weight: weightOf(request) });
  } catch {
    // A bad address or a database that is away: the page says so itself.
    return false;
  }
  if (wait === 0) return false;
  response.writeHead(429, {
    'retry-after': String(wait),
    'content-type': 'text/plain; charset=utf-8',
  });
  response.end(`That is too many requests in a minute. Try again in ${wait} seconds.\n`);
  return true;
}
