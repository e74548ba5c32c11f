// The one rule by which a source's reply is held back, so that a bad one loses nothing.
//
// A set has 200 prices. Monday's build lacks 10 of them, and one card is 20 times dearer: it is taken.
// In Tuesday's, 190 are 100 times dearer: it is held back, however often it is fetched. If Wednesday's
// is as Monday's, it is taken and the doubt is forgotten. If Wednesday's and Thursday's are as
// Tuesday's, the set has really moved, and Thursday's is taken.
import { z } from 'zod';
import type { Notes } from '@/lib/catalogue';
import { countOf, formatCount } from '@/lib/format/counts';

/** A reply is doubted if more than this share of the held prices are gone, or have jumped one way. */
const MOST_SHARE = 1 / 4;
/** Fewer prices than this may be one card's, whose spike is real. */
export const FEWEST_PRICES = 3;
const JUMP_FACTOR = 5;
/** In the month of its release, most of one real set's prices fell about eightfold. */
const RELEASE_FALL_FACTOR = 30;
const BUILDS_TO_BELIEVE = 3;
/** Two builds say the same if the sizes of their doubts are within this factor. */
const SAME_FACTOR = 1.5;

/** By any key that both sides share, in any one unit. Zero is listed, but without a price. */
export type Prices = ReadonlyMap<string, number>;

export interface Reply {
  /** What is judged as a whole, unique among the sources: `tcgcsv:pokemon:604`. */
  subject: string;
  /** The same for as long as the service has built nothing new. */
  build: string | number;
  held: Prices;
  incoming: Prices;
  /** What the message calls a price. */
  noun?: string;
  /** Doubts even a single price that is gone or has jumped. */
  isStrict?: boolean;
  /** The held prices are a presale's or a first week's, and so may fall much further. */
  isNewRelease?: boolean;
}

export interface HeldBack {
  /** A sentence to follow the subject's name and a colon. */
  reason: string;
  /** Whether this very build was held back before. */
  isRepeat: boolean;
}

const noteSchema = z.object({
  kind: z.enum(['gone', 'jumped']),
  /** How many prices are gone and how many are left, or a typical jump's factor and its new price. */
  sizes: z.array(z.number()),
  /** Those that have said so, one after another. */
  builds: z.array(z.string()),
});
type Doubt = Omit<z.infer<typeof noteSchema>, 'builds'>;

function doubtAbout(reply: Reply): (Doubt & { finding: string }) | null {
  const { held, incoming, noun = 'price', isStrict, isNewRelease } = reply;
  const changes = [...held]
    .filter(([, before]) => before > 0)
    .map(([key, before]) => {
      const price = incoming.get(key) ?? 0;
      return { key, price, factor: price / before };
    });
  const isMany = ({ length }: typeof changes): boolean =>
    isStrict ? length > 0 : length >= FEWEST_PRICES && length > changes.length * MOST_SHARE;
  const describe = (some: typeof changes): string =>
    `${formatCount(some.length)} of ${countOf(changes.length, noun)} (such as ${some[0]?.key})`;

  const higher = changes.filter(({ factor }) => factor >= JUMP_FACTOR);
  const fall = isNewRelease ? RELEASE_FALL_FACTOR : JUMP_FACTOR;
  const lower = changes.filter(({ factor }) => factor > 0 && factor <= 1 / fall);
  const jumped = [higher, lower].find(isMany);
  if (jumped) {
    const factor = middleOf(jumped.map((change) => change.factor));
    const [times, way] = factor > 1 ? [factor, 'higher'] : [1 / factor, 'lower'];
    return {
      kind: 'jumped',
      sizes: [factor, middleOf(jumped.map(({ price }) => price))],
      finding: `${describe(jumped)} would be about ${formatCount(Math.round(times))} times ${way}`,
    };
  }
  const gone = changes.filter(({ price }) => price === 0);
  const isEmptied = incoming.size === 0 && gone.length > 0;
  if (!isMany(gone) && !isEmptied) return null;
  const sizes = [gone.length, changes.length - gone.length];
  return { kind: 'gone', sizes, finding: `${describe(gone)} would be lost` };
}

function middleOf(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? 0;
}

function isSame(a: Doubt, b: Doubt): boolean {
  const isNear = (size: number, other = 0): boolean =>
    Math.max(size, other) <= Math.min(size, other) * SAME_FACTOR;
  return a.kind === b.kind && a.sizes.every((size, at) => isNear(size, b.sizes[at]));
}

/** Null if the reply may be stored. Otherwise store none of it, and report the reason as a fault. */
export async function holdBack(notes: Notes, reply: Reply): Promise<HeldBack | null> {
  const [key, now] = [`doubt:${reply.subject}`, Date.now()];
  const earlier = noteSchema.safeParse((await notes.read([key], now)).get(key)).data;
  const doubt = doubtAbout(reply);
  if (!doubt) {
    if (earlier) await notes.write([{ key, value: null, expires: now }], now);
    return null;
  }
  const { kind, sizes, finding } = doubt;
  const agreeing = earlier && isSame(earlier, doubt) ? earlier.builds : [];
  const builds = [...new Set([...agreeing, String(reply.build)])];
  await notes.write([{ key, value: { kind, sizes, builds }, expires: null }], now);
  const left = BUILDS_TO_BELIEVE - builds.length;
  if (left <= 0) return null;
  return {
    reason: `held back, as ${finding}. It is taken after ${countOf(left, 'more build')} like it.`,
    isRepeat: builds.length === agreeing.length,
  };
}
