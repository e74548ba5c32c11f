import type { Card } from '@/types/card';

/**
 * Lower case, without accents or apostrophes, each other run outside a-z and 0-9 as one hyphen.
 * Text that would leave nothing, such as a Japanese set name, is spelled by its code points.
 */
export function slug(text: string): string {
  if (/^[a-z0-9]+$/i.test(text)) return text.toLowerCase();
  const latin = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '');
  return latin || Array.from(text.trim(), (letter) => letter.codePointAt(0)?.toString(36)).join('');
}

const MARK_NAMES = new Map([
  ['+', 'plus'],
  ['*', 'asterisk'],
  ['★', 'star'],
  ['☆', 'white-star'],
]);

/** Letters of other scripts, and symbols. Trademark signs and punctuation tell no two names apart. */
const DROPPED_BY_SLUG = /(?![a-z0-9®©`´])[\p{L}\p{N}\p{S}*]/giu;

/**
 * As `slug`, but spells out the symbols that it drops, so that `RRR+` (`rrr-plus`) differs from
 * `RRR`. For Latin letters, digits and punctuation the two are the same.
 */
export function fullSlug(text: string): string {
  if (/^[\w '-]*$/.test(text)) return slug(text);
  const spelled = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(DROPPED_BY_SLUG, (mark) =>
      /^[a-z]/.test(mark.normalize('NFD'))
        ? mark
        : `-${MARK_NAMES.get(mark) ?? mark.codePointAt(0)?.toString(36)}-`,
    );
  // Without a Latin letter or digit, `slug` has spelled all of it already.
  return /[a-z0-9]/i.test(text.normalize('NFKD')) ? slug(spelled) : slug(text);
}

/** The value in a URL that a set's name gives it: `base-set-2-pokemon`. */
export function setSlug(setName: string, game: string): string {
  return `${slug(setName)}-${game}`;
}

export function setSlugOf({ game, set }: Pick<Card, 'game' | 'set'>): string {
  return set.slug ?? setSlug(set.name, game);
}

/** A readable stand-in for a slug whose proper spelling is unknown. */
export function unslug(value: string): string {
  return value.replace(/-+/g, ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}
