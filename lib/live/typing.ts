import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';

/** Longer than the gap between a slow typist's keys. */
const DEBOUNCE_MS = 700;
/** A search that follows another more slowly than this is a new one. */
const TYPING_GAP_MS = 1500;
const MIN_COMPLETE_LENGTH = 3;

function continues(text: string, earlier: string): boolean {
  return text !== earlier && (text.startsWith(earlier) || earlier.startsWith(text));
}

/** Detects search-as-you-type, so that only the text at which a visitor stops is fetched. */
export class TypingDetector {
  private readonly latest = new LRUCache<string, string>({ max: 10_000, ttl: TYPING_GAP_MS });

  /** Records a search, and returns whether the visitor seems to be still typing. */
  record(visitor: string, text: string): boolean {
    const earlier = this.latest.get(visitor);
    this.latest.set(visitor, text);
    if (text === '') return false;
    return text.length < MIN_COMPLETE_LENGTH || (!!earlier && continues(text, earlier));
  }

  /** Waits a moment, and says whether the visitor stayed with this text. */
  async hasStopped(visitor: string, text: string): Promise<boolean> {
    await sleep(DEBOUNCE_MS);
    return !continues(this.latest.get(visitor) ?? text, text);
  }
}
