// These run under jsdom and in a real browser alike, so each must stand alone.
export function store(records: Record<string, string>) {
  for (const [key, text] of Object.entries(records)) localStorage.setItem(key, text);
}

export const stored = (): Record<string, string> => ({ ...localStorage });

/** Uses up the real quota, to the last character. */
export function fillStorage() {
  let text = '';
  for (let size = 2 ** 23; size >= 1; size /= 2) {
    try {
      localStorage.setItem('filler', text + 'x'.repeat(size));
      text += 'x'.repeat(size);
    } catch {
      // Too much, so try half of it.
    }
  }
}
