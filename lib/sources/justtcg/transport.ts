import 'server-only';
import type { IncomingMessage } from 'node:http';
import { createGunzip } from 'node:zlib';
import { codeOf, messageOf } from '@/lib/format/errors';
import { openRequest, PROXY_FAULT, type RequestOptions } from '@/lib/sources/request';
import type { Failure } from './contract';

export interface ClientOptions {
  baseUrl: string;
  apiKey: string;
  timeoutMs: number;
  maxReplyBytes: number;
}

export interface Call {
  path: string;
  query?: Record<string, string | number | undefined>;
  /** Makes the call a POST. */
  body?: unknown;
}

export interface HttpResponse {
  status: number;
  retryAfter: string | undefined;
  /** Undefined when the body is not JSON. */
  json: unknown;
}

function addressOf(baseUrl: string, { path, query = {} }: Call): URL {
  const url = new URL(baseUrl.replace(/\/+$/, '') + path);
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined && value !== '') url.searchParams.set(name, String(value));
  }
  return url;
}

/** A server may echo the key, so it is struck out here, before any other code sees the reply. */
function readJson(text: string, apiKey: string): unknown {
  const redactKey = (_name: string, value: unknown): unknown =>
    typeof value === 'string' ? value.replaceAll(apiKey, '[key]') : value;
  // A reviver is slow, and needed only if the key is there or an escape could be hiding it.
  const suspect = text.includes(apiKey) || text.includes('\\');
  try {
    return JSON.parse(text, suspect ? redactKey : undefined);
  } catch {
    return undefined;
  }
}

/**
 * Sends one request, and follows no redirect. Uses node:http and a single promise, because in
 * development Next shows the browser what a page fetched and awaited, which could leak the key.
 */
export function send(config: ClientOptions, call: Call): Promise<HttpResponse | Failure> {
  const { baseUrl, apiKey, timeoutMs, maxReplyBytes } = config;
  if (!/^[!-~]+$/.test(apiKey)) {
    return Promise.resolve({ cause: 'key', detail: 'The key is empty or has stray characters' });
  }

  return new Promise((resolve) => {
    const request = new AbortController();
    const timer = setTimeout(
      () => fail(`No complete reply within ${timeoutMs} ms`, true),
      timeoutMs,
    );

    function finish(outcome: HttpResponse | Failure): void {
      clearTimeout(timer);
      resolve(outcome);
      request.abort();
    }

    function fail(detail: string, isTooMuch = false): void {
      finish({ cause: 'outage', detail, ...(isTooMuch && { isTooMuch }) });
    }

    function onError(error: unknown): void {
      // The code alone, because another's message can quote the request.
      const reason = codeOf(error) === PROXY_FAULT ? messageOf(error) : codeOf(error);
      fail(`The request failed (${reason || 'unknown error'})`);
    }

    function receive(response: IncomingMessage): void {
      const { statusCode: status = 0, headers } = response;
      response.on('error', onError);
      const body =
        headers['content-encoding'] === 'gzip'
          ? response.pipe(createGunzip()).on('error', onError)
          : response;
      const chunks: Buffer[] = [];
      let size = 0;
      body.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size <= maxReplyBytes) return void chunks.push(chunk);
        fail(`The reply is larger than ${maxReplyBytes} bytes`, true);
        body.destroy();
      });
      body.on('end', () => {
        const json = readJson(new TextDecoder().decode(Buffer.concat(chunks)), apiKey);
        finish({ status, retryAfter: headers['retry-after'], json });
      });
    }

    const body = call.body === undefined ? undefined : JSON.stringify(call.body);
    const options: RequestOptions = {
      signal: request.signal,
      method: body ? 'POST' : 'GET',
      // A pooled connection can be closed just as it is reused, which would pass for an outage.
      agent: false,
      headers: {
        'x-api-key': apiKey,
        'user-agent': 'Cardsift',
        accept: 'application/json',
        'accept-encoding': 'gzip',
        ...(body && { 'content-type': 'application/json' }),
      },
    };
    try {
      openRequest(addressOf(baseUrl, call), options)
        .on('response', receive)
        .on('error', onError)
        .end(body);
    } catch (error) {
      onError(error);
    }
  });
}
