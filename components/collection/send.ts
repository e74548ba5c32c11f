import { CHANGE_PATH } from '@/lib/url/collection';
import type { Outcome } from '@/types/collection';

export type Reply = Outcome | { error: string };

const NO_ANSWER =
  'The site did not answer, so this may not be saved. Try again: nothing is added twice.';
let queue: Promise<unknown> = Promise.resolve();

/** `crypto.randomUUID` is missing on a plain HTTP address, such as a phone has on the local network. */
export const newToken = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** Sends changes one after another, so that the second has the cookie that the first may bring. */
export function send(fields: URLSearchParams, token: string): Promise<Reply> {
  const headers = { accept: 'application/json', 'idempotency-key': token };
  const reply: Promise<Reply> = queue
    .then(() => fetch(CHANGE_PATH, { method: 'POST', headers, body: fields }))
    .then((response) => response.json())
    .catch(() => ({ error: NO_ANSWER }));
  queue = reply;
  return reply;
}
