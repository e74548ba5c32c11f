// What the middleware tells a page, in request headers.
import { randomUUID } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { processWide } from '@/lib/process-wide';
import type { Visitor } from '@/types/live';

/** A page cannot read a POST, so the middleware reads the list and passes it on in this header. */
export const LIST_HEADER = 'x-cardsift-list';
/** Nor does a page have a signal for a visitor who leaves. This header leads to the middleware's. */
export const SENDER_HEADER = 'x-cardsift-sender';

const senders = (): LRUCache<string, Visitor> =>
  processWide('senders', () => new LRUCache({ max: 1000, ttl: 60_000, ttlAutopurge: true }));

export function handOver(sender: Visitor): string {
  const id = randomUUID();
  senders().set(id, sender);
  return id;
}

/** Undefined where the middleware runs in another process, as on a serverless host. */
export function takeOver(headers: Headers): Visitor | undefined {
  const id = headers.get(SENDER_HEADER) ?? '';
  const sender = senders().get(id);
  senders().delete(id);
  return sender;
}
