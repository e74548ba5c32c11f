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

/** A set's value in a URL: `base-set-2-pokemon`. */
export function setSlug(setName: string, game: string): string {
  return `${slug(setName)}-${game}`;
}

/** A readable stand-in for a slug whose proper spelling is unknown. */
export function unslug(value: string): string {
  return value.replace(/-+/g, ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}
