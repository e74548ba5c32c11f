import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { cached } from '@/lib/format/cached';
import type { Vocabulary } from '@/lib/catalogue';

export interface WrittenFeed {
  xml: string;
  etag: string;
}

const MOST_KEPT = 500;

/** A vocabulary is replaced whenever the catalogue changes, and its feeds go with it. */
const feedsOf = cached<Vocabulary, LRUCache<string, WrittenFeed>>(
  () => new LRUCache({ max: MOST_KEPT }),
);

export function keptFeed(vocabulary: Vocabulary, key: string): WrittenFeed | undefined {
  return feedsOf(vocabulary).get(key);
}

/** The ETag follows the content, so a sync that brought this feed no news still ends in a 304. */
export function keepFeed(vocabulary: Vocabulary, key: string, xml: string): WrittenFeed {
  const feed = { xml, etag: `"${createHash('sha256').update(xml).digest('base64url')}"` };
  feedsOf(vocabulary).set(key, feed);
  return feed;
}
