import { useEffect, useState } from 'react';
import type { Suggestion } from '@/types/answer';

const PAUSE_MS = 100;

/** Suggestions for a text. The last ones stay until the next arrive, so that the row never flickers. */
export function useSuggestions(text: string, isWanted: boolean): Suggestion[] {
  const [suggestions, setSuggestions] = useState<Suggestion[]>([]);
  const q = text.trim();

  useEffect(() => {
    if (!q) return setSuggestions([]);
    if (!isWanted) return;
    const request = new AbortController();
    const timer = setTimeout(async () => {
      try {
        const response = await fetch(`/api/suggest?${new URLSearchParams({ q })}`, {
          signal: request.signal,
        });
        const [, texts, descriptions]: [string, string[], string[]] = await response.json();
        setSuggestions(
          texts.map((each, at) => ({ text: each, description: descriptions[at] ?? '' })),
        );
      } catch {
        // The search itself works without them.
        if (!request.signal.aborted) setSuggestions([]);
      }
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [q, isWanted]);

  return suggestions;
}
