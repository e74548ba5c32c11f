import { setTimeout as sleep } from 'node:timers/promises';

/** Longer than the gap between a slow typist's keys. */
const SETTLE_MS = 700;
/** A search that follows another more slowly than this is a new one. */
const SAME_BREATH_MS = 1500;
const SHORTEST_WHOLE_TEXT = 3;

function continues(text: string, earlier: string): boolean {
  return text !== earlier && (text.startsWith(earlier) || earlier.startsWith(text));
}

/** Notices search-as-you-type, so that only the text on which a visitor comes to rest is fetched. */
export class Typing {
  private readonly latest = new Map<string, { text: string; at: number }>();

  /** Notes a search, and says whether it looks like one keystroke of many. */
  note(visitor: string, text: string): boolean {
    const now = performance.now();
    // A Map iterates oldest first, so this stops at the first entry that still matters.
    for (const [name, { at }] of this.latest) {
      if (now - at < SAME_BREATH_MS) break;
      this.latest.delete(name);
    }
    const earlier = this.latest.get(visitor)?.text;
    this.latest.delete(visitor);
    this.latest.set(visitor, { text, at: now });
    if (text === '') return false;
    return text.length < SHORTEST_WHOLE_TEXT || (!!earlier && continues(text, earlier));
  }

  /** Waits a moment, and says whether the visitor stayed with this text. */
  async settles(visitor: string, text: string): Promise<boolean> {
    await sleep(SETTLE_MS);
    return !continues(this.latest.get(visitor)?.text ?? text, text);
  }
}
