import { numberKey } from '@/lib/query/numbers';
import type { Candidate } from '@/types/list';

interface NumberParts {
  /** Before the slash. */
  own: string;
  /** Riftbound's signed `301*` is another card than `301`. */
  isStarred: boolean;
  /** The size of the set, after it. */
  outOf: string | null;
}

function partsOf(number: string): NumberParts {
  const [own = '', outOf] = number.includes('//') ? [number] : number.split('/');
  return {
    own: numberKey(own),
    isStarred: own.trim().endsWith('*'),
    outOf: outOf ? numberKey(outOf) : null,
  };
}

const partsCache = new WeakMap<Candidate, NumberParts>();

/** Cached, because Forest has 750 printings and a collection has many Forest lines. */
function cachedPartsOf(printing: Candidate): NumberParts {
  const parts = partsCache.get(printing) ?? partsOf(printing.number ?? '');
  partsCache.set(printing, parts);
  return parts;
}

/** The printings with this number: `86` is `086/198`, but `4/102` is not `4/130`, nor `7` `7a`. */
export function withNumber(printings: readonly Candidate[], number: string): Candidate[] {
  const { own, outOf, isStarred } = partsOf(number);
  const found = printings.filter((printing) => {
    const stored = cachedPartsOf(printing);
    if (stored.isStarred !== isStarred) return false;
    return own !== '' && stored.own === own && (!outOf || !stored.outOf || stored.outOf === outOf);
  });
  const whole = outOf ? found.filter((printing) => cachedPartsOf(printing).outOf) : [];
  return whole.length > 0 ? whole : found;
}

/** Within one set, programs differ on a prefix: `DDC-49` and `49`, `GG06` and `6`. */
export function withUnprefixedNumber(printings: readonly Candidate[], number: string): Candidate[] {
  const { own } = partsOf(number);
  const ends = (long: string, short: string): boolean =>
    /^\d+$/.test(short) && long.endsWith(`·${short}`);
  return printings.filter((printing) => {
    const stored = cachedPartsOf(printing).own;
    return ends(stored, own) || ends(own, stored);
  });
}

/** `OP01` of `OP01-016`, which is the set that first printed it. */
export function setCodeIn(number: string): string | null {
  return (
    /^([a-z\d]*[a-z][a-z\d]*)-/i.exec(number)?.[1] ??
    /^([a-z\d][a-z]{2})\d{3}$/i.exec(number)?.[1] ??
    null
  );
}
