import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { inventGroups, type StandInGroup } from './tcgcsv-data';

/** An HTTP status, a way to break the connection, or a body to send with a 200. */
export type TcgcsvFault = number | 'cut-off' | 'reset' | 'hang' | { body: string };

export interface TcgcsvRequest {
  path: string;
  headers: IncomingHttpHeaders;
  /** By `performance.now()`. */
  start: number;
  /** When the reply was sent; null until then. */
  end: number | null;
  status?: number;
}

export interface TcgcsvStandIn {
  readonly url: string;
  requests: TcgcsvRequest[];
  /** Epoch milliseconds, served to the second. */
  build: number;
  groups: StandInGroup[];
  delayMs: number;
  /** By path, or `*` for every path. A fault stays until it is deleted. */
  faults: Map<string, TcgcsvFault>;
  close(): Promise<void>;
}

export async function startTcgcsv(): Promise<TcgcsvStandIn> {
  const server = createServer(async ({ url: path = '', headers }, response) => {
    const request: TcgcsvRequest = { path, headers, start: performance.now(), end: null };
    standIn.requests.push(request);
    if (standIn.delayMs > 0) await sleep(standIn.delayMs);
    const fault = standIn.faults.get(path) ?? standIn.faults.get('*');
    if (fault === 'hang') return;
    request.end = performance.now();
    send(response, bodyAt(standIn, path), fault);
    request.status = response.statusCode;
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const standIn: TcgcsvStandIn = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests: [],
    build: Date.parse('2025-09-08T20:07:14Z'),
    groups: inventGroups(),
    delayMs: 0,
    faults: new Map(),
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
  return standIn;
}

function send(
  response: ServerResponse,
  body: string | null,
  fault?: Exclude<TcgcsvFault, 'hang'>,
): void {
  if (fault === 'reset') {
    response.destroy();
  } else if (typeof fault === 'object') {
    response.end(fault.body);
  } else if (typeof fault === 'number' || body === null) {
    response.writeHead(typeof fault === 'number' ? fault : 404, { 'Content-Type': 'text/html' });
    response.end('<html><body>Error</body></html>');
  } else if (fault === 'cut-off') {
    response.writeHead(200, { 'Content-Length': Buffer.byteLength(body) });
    response.write(body.slice(0, body.length / 2), () => response.destroy());
  } else {
    const etag = `"${createHash('md5').update(body).digest('hex')}"`;
    response.writeHead(response.req.headers['if-none-match'] === etag ? 304 : 200, { etag });
    response.end(body);
  }
}

function bodyAt({ build, groups }: TcgcsvStandIn, path: string): string | null {
  if (path === '/last-updated.txt') return `${new Date(build).toISOString().slice(0, 19)}+0000`;
  const [, category, groupId, list] =
    /^\/tcgplayer\/(\d+)\/(?:groups|(\d+)\/(products|prices))$/.exec(path) ?? [];
  if (!category) return null;
  const ofGame = groups.filter((group) => group.categoryId === Number(category));
  if (!list)
    return listOf(ofGame.map((group) => ({ ...group, products: undefined, prices: undefined })));
  const group = ofGame.find((candidate) => candidate.groupId === Number(groupId));
  if (!group) return null;
  if (list === 'products') return listOf(group.products);
  // The other prices differ from the market price, so that reading the wrong one shows.
  return listOf(
    group.prices.map((price) => ({ lowPrice: 0.01, midPrice: 5, highPrice: 999, ...price })),
  );
}

function listOf(results: object[]): string {
  return JSON.stringify({ success: true, errors: [], results });
}
