// Cuts a JSON file that is too long for one string into pieces for JSON.parse. A streaming parser,
// @streamparser/json, takes 18 times as long as JSON.parse does on such a file.

const [QUOTE, BACKSLASH, COMMA, OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET] =
  Buffer.from('"\\,{}[]');
const ENTRY_DEPTH = 2;
/** A card with every shop's prices has some 40,000. */
const LONGEST_ENTRY = 5_000_000;

/**
 * The entries of the objects within the outermost one. `{"meta":{"a":1},"data":{"b":{},"c":2}}` gives
 * `["a", 1]`, `["b", {}]` and `["c", 2]`. Throws a SyntaxError for a file that is cut off or is no JSON.
 */
export async function* innerEntries(
  chunks: AsyncIterable<Buffer>,
): AsyncGenerator<[key: string, value: unknown]> {
  let [depth, isInString, isEscaped, hasEnded] = [0, false, false, false];
  let unfinished: Buffer = Buffer.alloc(0);

  // Not in the generator, where the loop runs several times slower.
  function entriesEndingIn(chunk: Buffer): string[] {
    const texts: string[] = [];
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (isInString) {
        isInString = isEscaped || byte !== QUOTE;
        isEscaped = !isEscaped && byte === BACKSLASH;
      } else if (byte === QUOTE) {
        isInString = true;
      } else if (byte === OPEN_BRACE || byte === OPEN_BRACKET) {
        if (++depth === ENTRY_DEPTH) start = at + 1;
      } else if (byte === COMMA || byte === CLOSE_BRACE || byte === CLOSE_BRACKET) {
        if (depth === ENTRY_DEPTH) {
          texts.push(Buffer.concat([unfinished, chunk.subarray(start, at)]).toString());
          [unfinished, start] = [Buffer.alloc(0), at + 1];
        }
        if (byte !== COMMA) hasEnded = --depth === 0;
      }
    }
    if (depth >= ENTRY_DEPTH) unfinished = Buffer.concat([unfinished, chunk.subarray(start)]);
    return texts;
  }

  for await (const chunk of chunks) {
    for (const text of entriesEndingIn(chunk)) yield* Object.entries(JSON.parse(`{${text}}`));
    if (unfinished.length > LONGEST_ENTRY) throw new SyntaxError('an entry has no end');
  }
  if (!hasEnded) throw new SyntaxError('it ends too soon');
}
